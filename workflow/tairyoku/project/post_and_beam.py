"""Braced and sheathed walls, and the settings of the column-end checks."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated, Literal

from tairyoku.codes.column_ends import STANDARD_JOINTS, Brace
from tairyoku.errors import Problem
from tairyoku.project.base import Fraction, Model, Name, Positive, SeriesName, refers_to, setting
from tairyoku.project.frame_plan import frame_plan_problems
from tairyoku.project.geometry import Wall
from tairyoku.text import Text

if TYPE_CHECKING:
    from tairyoku.project.building import Building

LEAST_LENGTH_MM = {"braced": 900.0, "sheathed": 600.0}
_STANDARD_NAMES = [joint.name for joint in STANDARD_JOINTS]


class FrameWallType(Model):
    kind: Literal["braced", "sheathed"] = setting(..., "壁の形式", "Kind of wall")
    multiplier: Positive | None = setting(
        None, "壁倍率（併用する壁の合計）", "Wall multiplier, of all its layers together"
    )
    series: SeriesName | None = setting(None, "壁倍率を求めた試験", "Test series, instead of a multiplier")
    brace: Brace | None = setting(None, "筋かいの断面", "Section of the brace; a 9 mm bar counts as 15x90")
    crossed: bool = setting(False, "たすき掛け", "Two braces cross")
    drift_rad: Fraction = setting(
        1 / 150,
        "壁倍率による壁が許容耐力に達する変形角",
        "Drift at which a wall with a declared multiplier reaches Qa",
        ge=1 / 1000,
    )
    least_length_mm: Positive | None = setting(
        None,
        "最小の壁長（既定は筋かい 900、面材 600）",
        "Least length; by default 900 if braced and 600 if sheathed",
    )

    def problems(self, root: "Building") -> Iterator[Problem]:
        if (self.multiplier is None) == (self.series is None):
            yield self.problem(
                "",
                Text("壁の耐力が一つに決まりません。", "The wall type needs exactly one strength."),
                Text(
                    "`multiplier` か `series` の一方を書いてください。",
                    "Give either `multiplier` or `series`.",
                ),
            )
        if (self.kind == "braced") != (self.brace is not None) or (self.crossed and not self.brace):
            yield self.problem(
                "brace",
                Text("筋かいの指定が壁の形式と合いません。", "The brace does not suit the kind of wall."),
                Text(
                    "`braced` には `brace` を書き、`sheathed` には `brace` と `crossed` を書かないでください。",
                    "Give `brace` for a `braced` wall, and neither `brace` nor `crossed` for a `sheathed` one.",
                ),
            )
        least = self.least_length_mm or LEAST_LENGTH_MM[self.kind]
        for wall in root.walls:
            if root.wall_types[wall.type] is not self:
                continue
            if wall.height_mm and any(
                wall.height_mm < level.height_mm / 2 for level in root.levels[wall.level - 1 : wall.level]
            ):
                yield wall.problem(
                    "height_mm",
                    Text(
                        "壁の高さが層の高さの半分未満です。",
                        "The wall is less than half as high as its level.",
                    ),
                    Text(
                        "腰壁・垂れ壁は耐力壁から外してください。高さは横架材の天端間で測ります。",
                        "Leave out a spandrel or a hanging wall. Heights are between the tops of the beams.",
                    ),
                )
            if wall.length_mm < least:
                yield wall.problem(
                    "length_mm",
                    Text(
                        "壁長が最小値 {least:g} mm 未満です。",
                        "The wall is shorter than the least length, {least:g} mm.",
                    ).format(least=least),
                    Text(
                        "耐力壁から外すか、根拠があれば壁の種類に `least_length_mm` を書いてください。",
                        "Leave it out, or give its type a `least_length_mm` that its approval supports.",
                    ),
                )


def frame_walls_of(building: "Building") -> list[tuple[Wall, FrameWallType]]:
    """By level and name, whatever the order in the config."""
    return [
        (wall, wall_type)
        for wall in sorted(building.walls, key=lambda wall: (wall.level, wall.name))
        if isinstance(wall_type := building.wall_types[wall.type], FrameWallType)
    ]


class ColumnJoint(Model):
    connection: Annotated[Name, refers_to("connections")] = setting(..., "接合部", "Connection, in tension")
    allowable_shear_kn: Positive | None = setting(
        None,
        "せん断も負担する金物の許容せん断耐力",
        "Allowable shear, of a joint that carries the column's shear too",
    )


class ColumnEnds(Model):
    method: Literal["formula", "n_value", "both"] = setting(
        "formula",
        "接合部を決める方法（式 5.3.5、N 値、両方）",
        "What decides the joints: eq. 5.3.5, the N-value or both",
    )
    standard_joints: bool = setting(True, "告示の仕様も候補にする", "Choose among the standard joints too")
    joints: list[ColumnJoint] = setting([], "候補に加える接合部", "Further joints to choose from")

    def problems(self, root: "Building") -> Iterator[Problem]:
        yield from frame_plan_problems([wall for wall, _ in frame_walls_of(root)], root.columns)
        names = list(_STANDARD_NAMES)
        for joint in self.joints:
            if joint.connection in names:
                yield joint.problem(
                    "connection",
                    Text(
                        "この名前の接合部はすでに候補にあります。",
                        "A joint of this name is already among the choices.",
                    ),
                    Text(
                        "重複を消すか、接合部の名前を変えてください。",
                        "Remove the repeat, or rename the connection.",
                    ),
                )
            names.append(joint.connection)
        if not self.standard_joints and not self.joints:
            yield self.problem(
                "joints",
                Text("接合部の候補がありません。", "There is no joint to choose from."),
                Text(
                    "接合部を挙げるか、`standard_joints` を消してください。",
                    "List a joint, or remove `standard_joints`.",
                ),
            )
        wall_names = {wall.name for wall in root.walls}
        for column in root.columns:
            if column.joint and column.joint not in names:
                yield column.problem(
                    "joint",
                    Text("接合部 `{name}` は候補にありません。", "`{name}` is not among the joints.").format(
                        name=column.joint
                    ),
                    Text(
                        "`column_ends.joints` に加えるか、次から選んでください：{names}",
                        "Add it to `column_ends.joints`, or use one of: {names}",
                    ).format(names=", ".join(names)),
                )
            if column.name in wall_names:
                yield column.problem(
                    "name",
                    Text("同じ名前の壁があります。", "A wall has the same name."),
                    Text("柱と壁には別の名前を付けてください。", "Give columns and walls different names."),
                )
