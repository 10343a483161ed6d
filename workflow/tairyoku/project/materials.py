"""CLT panels."""

import re
from collections.abc import Iterator
from typing import Any

from tairyoku.codes.clt import GRADES, LAYUPS, Axis, LaminaGrade
from tairyoku.errors import Problem
from tairyoku.project.base import Count, Model, Name, NonNegative, Positive, Prose, setting
from tairyoku.text import Text

# The letter after the number says how the laminae were graded, and changes no strength.
_GRADE = re.compile(r"((?:S|Mx)\d+)[AB]?-(\d-\d)")


class Ply(Model):
    thickness_mm: Positive = setting(..., "厚さ", "Thickness")
    lamina: LaminaGrade = setting(..., "ラミナの等級", "Lamina grade")
    axis: Axis = setting(..., "繊維の向き", "Panel axis along which its grain runs")


class DeclaredValues(Model):
    """Values that replace the calculated ones, for one axis."""

    reason: Prose = setting(..., "直接入力の理由", "Why the values are declared")
    fc_n_per_mm2: Positive | None = setting(None, "圧縮 Fc", "Compression Fc")
    ft_n_per_mm2: Positive | None = setting(None, "引張 Ft", "Tension Ft")
    fb_in_plane_n_per_mm2: Positive | None = setting(None, "面内曲げ Fb", "In-plane bending Fb")
    fs_in_plane_n_per_mm2: Positive | None = setting(None, "面内せん断 Fs", "In-plane shear Fs")
    e_in_plane_n_per_mm2: Positive | None = setting(None, "面内 E", "In-plane E")
    g_in_plane_n_per_mm2: Positive | None = setting(None, "面内 G", "In-plane G")
    fb_out_of_plane_n_per_mm2: Positive | None = setting(None, "面外曲げ Fb", "Out-of-plane bending Fb")
    fs_out_of_plane_n_per_mm2: Positive | None = setting(None, "面外せん断 Fs", "Out-of-plane shear Fs")
    e_out_of_plane_n_per_mm2: Positive | None = setting(None, "面外 E", "Out-of-plane E")
    g_out_of_plane_n_per_mm2: Positive | None = setting(None, "面外 G", "Out-of-plane G")
    fcv_n_per_mm2: Positive | None = setting(None, "めり込み Fcv", "Embedment Fcv")


class Panel(Model):
    grade: Name | None = setting(None, "強度等級と構成", "JAS grade and layup, such as S60-5-5")
    layers: list[Ply] = setting(
        [], "ラミナ構成", "Plies from one face to the other, instead of a grade", max_length=50
    )
    lamina_thickness_mm: Positive = setting(30.0, "ラミナの厚さ", "Thickness of each ply of a grade")
    lamina_width_mm: Positive = setting(120.0, "ラミナの幅", "Lamina width")
    laminae_across: Count = setting(
        3, "各層のラミナの幅方向の最小の数 m", "Least number m of laminae across a layer"
    )
    unit_weight_kn_per_m3: Positive = setting(4.0, "単位体積重量", "Unit weight")
    wall_finish_n_per_m2: NonNegative = setting(
        0.0, "壁に使うときの仕上げ重量", "Finishes on both faces, as a wall"
    )
    strong_axis: DeclaredValues | None = setting(
        None, "強軸の直接入力値", "Declared values for the strong axis"
    )
    weak_axis: DeclaredValues | None = setting(None, "弱軸の直接入力値", "Declared values for the weak axis")

    @property
    def plies(self) -> list[Ply]:
        """From one face to the other, however the panel was given."""
        if self.grade is None:
            return self.layers
        match = _GRADE.fullmatch(self.grade)
        if not match or match[1] not in GRADES:
            return []
        outer, inner = GRADES[match[1]]
        return [
            Ply.model_construct(
                thickness_mm=self.lamina_thickness_mm,
                lamina=outer if letter == "O" else inner,
                axis="weak" if letter == "X" else "strong",
            )
            for letter in LAYUPS.get(match[2], "")
        ]

    @property
    def thickness_mm(self) -> float:
        return sum(ply.thickness_mm for ply in self.plies)

    def problems(self, root: Any) -> Iterator[Problem]:
        if (self.grade is None) == (not self.layers):
            yield self.problem(
                "",
                Text("パネルの構成が一つに決まりません。", "The panel needs exactly one layup."),
                Text("`grade` か `layers` の一方を書いてください。", "Give either `grade` or `layers`."),
            )
        elif not self.plies:
            yield self.problem(
                "grade",
                Text(
                    "`{grade}` は JAS の等級と構成ではありません。", "`{grade}` is not a JAS grade and layup."
                ).format(grade=self.grade),
                Text(
                    "等級（{grades}）と構成（{layups}）を S60-5-5 のように書くか、`layers` を使ってください。",
                    "Join a grade ({grades}) and a layup ({layups}) as in S60-5-5, or give `layers`.",
                ).format(grades=", ".join(GRADES), layups=", ".join(LAYUPS)),
            )
        elif {ply.axis for ply in self.plies} != {"strong", "weak"}:
            yield self.problem(
                "layers",
                Text("直交する層がありません。", "No plies cross each other."),
                Text(
                    "`strong` と `weak` の両方の層を入れてください。", "Give both `strong` and `weak` plies."
                ),
            )
        if self.laminae_across < 2:
            yield self.problem(
                "laminae_across",
                Text(
                    "面内せん断の式は m ≥ 2 で成り立ちます。", "The in-plane shear formula holds for m ≥ 2."
                ),
                Text("2 以上にしてください。", "Give 2 or more."),
            )
