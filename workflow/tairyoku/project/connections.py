"""Connections whose strength is declared or tested, and the checks of connections against given forces."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated, Any, Literal

from pydantic import Field

from tairyoku.errors import Problem
from tairyoku.project.base import Fraction, Model, Positive, Prose, SeriesName, setting
from tairyoku.text import Text


class DeclaredConnection(Model):
    kind: Literal["declared"] = setting(..., "接合部の形式", "Kind of connection")
    allowable_kn: Positive = setting(..., "短期許容耐力", "Short-term allowable strength")
    governed_by: Literal["timber", "steel"] = setting(
        "timber", "耐力を決める材料（荷重継続期間の換算）", "What governs, for the other load durations"
    )
    ultimate_kn: Positive | None = setting(None, "終局耐力", "Ultimate strength")
    stiffness_kn_per_mm: Positive | None = setting(None, "剛性", "Stiffness")
    limit_mm: Positive | None = setting(None, "限界変形", "Deformation limit")
    elongation: Fraction | None = setting(None, "伸び率", "Ultimate strain of the bolt")
    spring_mm: list[Positive] = setting(
        [], "復元力特性の折れ点の変位", "Corners of the spring law: deformation"
    )
    spring_kn: list[Positive] = setting([], "復元力特性の折れ点の荷重", "Corners of the spring law: force")
    reason: Prose = setting("", "値の根拠", "Where the values come from")

    def problems(self, root: Any) -> Iterator[Problem]:
        if len(self.spring_mm) != len(self.spring_kn) or any(a >= b for a, b in pairwise(self.spring_mm)):
            yield self.problem(
                "spring_mm",
                Text("復元力特性の折れ点が正しくありません。", "These are not the corners of a spring law."),
                Text(
                    "spring_mm と spring_kn を同じ個数とし、変位の小さい順に並べてください。",
                    "Give as many spring_mm as spring_kn, in order of rising deformation.",
                ),
            )


class TestedConnection(Model):
    kind: Literal["tested"] = setting(..., "接合部の形式", "Kind of connection")
    series: SeriesName = setting(..., "試験シリーズ", "Test series")
    elongation: Fraction | None = setting(None, "伸び率", "Ultimate strain of the bolt")


ConnectionType = Annotated[DeclaredConnection | TestedConnection, Field(discriminator="kind")]


class ConnectionCheck(Model):
    pass
