"""Braced and sheathed walls, and the settings of the column-end checks."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated, Any, Literal

from tairyoku.codes.column_ends import STANDARD_JOINTS, Brace
from tairyoku.codes.sills import AnchorBolt
from tairyoku.codes.standard_walls import Sheathing
from tairyoku.errors import Problem
from tairyoku.project.base import Fraction, Model, Name, Positive, Prose, SeriesName, refers_to, setting
from tairyoku.project.hysteresis import DeclaredLaw, law_setting
from tairyoku.project.member_parts import CltSection, section_problems
from tairyoku.text import Text

LEAST_LENGTH_MM = {"braced": 900.0, "sheathed": 600.0}
_STANDARD_NAMES = [joint.name for joint in STANDARD_JOINTS]


class Backbone(Model):
    """The corners of a wall's load-drift curve after the origin, in its weaker sense. The last is its limit."""

    drift_rad: list[Fraction] = setting(
        ..., "各点の変形角", "Drift at each corner", min_length=2, max_length=20
    )
    shear_kn_per_m: list[Positive] = setting(
        ..., "各点の壁長 1 m あたりのせん断力", "Shear per metre at each corner"
    )
    reason: Prose = setting(..., "根拠", "Where it comes from")

    def problems(self, root: Any) -> Iterator[Problem]:
        if len(self.shear_kn_per_m) != len(self.drift_rad):
            yield self.problem(
                "shear_kn_per_m",
                Text("変形角とせん断力の数が違います。", "There are not as many shears as drifts."),
                Text("各点に一つずつ書いてください。", "Give one of each for every corner."),
            )
        if any(later <= earlier for earlier, later in pairwise(self.drift_rad)):
            yield self.problem(
                "drift_rad",
                Text("変形角が小さい順になっていません。", "The drifts do not increase."),
                Text(
                    "原点の次の点から順に書いてください。",
                    "List the corners in order, from the first after the origin.",
                ),
            )


class FrameWallType(Model):
    kind: Literal["braced", "sheathed"] = setting(..., "壁の形式", "Kind of wall")
    multiplier: Positive | None = setting(
        None,
        "壁倍率（併用する壁の合計）",
        "Wall multiplier, of all its layers together, instead of the standard one",
    )
    series: SeriesName | None = setting(None, "壁倍率を求めた試験", "Test series, instead of a multiplier")
    brace: Brace | None = setting(None, "筋かいの断面", "Section of the brace; a 9 mm bar counts as 15x90")
    crossed: bool = setting(False, "たすき掛け", "Two braces cross")
    sheathing: list[Sheathing] = setting(
        [],
        "告示の面材（各面に一つ）",
        "Standard sheathing of each face, which with the brace gives the multiplier",
        max_length=2,
    )
    brace_joint: Annotated[Name, refers_to("connections")] | None = setting(
        None,
        "筋かい端部の接合部（省略時は告示の仕様）",
        "Connection at the brace's ends, instead of the notice's",
    )
    drift_rad: Fraction = setting(
        1 / 150,
        "壁倍率による壁が許容耐力に達する変形角",
        "Drift at which a wall with a declared multiplier reaches Qa",
        ge=1 / 1000,
    )
    backbone: Backbone | None = setting(
        None,
        "保有水平耐力に用いる荷重変形関係（省略時は試験から）",
        "Load-drift curve for Qu, instead of that of the series",
    )
    hysteresis: DeclaredLaw | None = law_setting()
    least_length_mm: Positive | None = setting(
        None,
        "最小の壁長（既定は筋かい 900、面材 600）",
        "Least length; by default 900 if braced and 600 if sheathed",
    )
    greatest_aspect: Positive | None = setting(
        None,
        "高さと長さの比の上限（既定は筋かい 3.5、面材 5）",
        "Greatest height over length; by default 3.5 if braced and 5 if sheathed",
    )
    reason: Prose | None = setting(
        None, "既定より緩い値を用いる理由", "Why a value less safe than the default is used"
    )

    def problems(self, root: Any) -> Iterator[Problem]:
        given = [one for one in (self.multiplier, self.series, self.sheathing) if one]
        if len(given) > 1 or not (given or self.brace):
            yield self.problem(
                "",
                Text("壁の耐力が一つに決まりません。", "The wall type needs exactly one strength."),
                Text(
                    "`sheathing`、`multiplier`、`series` のどれか一つを書いてください。",
                    "Give one of `sheathing`, `multiplier` and `series`.",
                ),
            )
        if self.greatest_aspect and not self.reason:
            yield self.problem(
                "greatest_aspect",
                Text("高さと長さの比の指定には根拠が必要です。", "A ratio of your own needs its source."),
                Text("`reason` を書いてください。", "Give `reason`."),
            )
        if (self.kind == "braced") != (self.brace is not None) or (
            (self.crossed or self.brace_joint) and not self.brace
        ):
            yield self.problem(
                "brace",
                Text("筋かいの指定が壁の形式と合いません。", "The brace does not suit the kind of wall."),
                Text(
                    "`braced` には `brace` を書き、`sheathed` には `brace`・`crossed`・`brace_joint` を書かないでください。",
                    "Give `brace` for a `braced` wall, and no `brace`, `crossed` or `brace_joint` for a `sheathed` one.",
                ),
            )


class ColumnJoint(Model):
    connection: Annotated[Name, refers_to("connections")] = setting(..., "接合部", "Connection, in tension")
    allowable_shear_kn: Positive | None = setting(
        None,
        "せん断も負担する金物の許容せん断耐力",
        "Allowable shear, of a joint that carries the column's shear too",
    )
    on_sill: bool = setting(
        False,
        "10 kN 以上でも基礎でなく土台に留める",
        "At level 1 it is fixed to the sill, though it has 10 kN or more",
    )
    anchor: Annotated[Name, refers_to("connections")] | None = setting(
        None,
        "この金物用のアンカーボルト",
        "Connection that anchors it at level 1, instead of the bolts of `sills`",
    )
    clt_anchor: Annotated[Name, refers_to("connections")] | None = setting(
        None,
        "この金物を下の CLT 壁に定着する接合部",
        "Connection that anchors it in a CLT wall under the column",
    )


class ColumnEnds(Model):
    method: Literal["formula", "n_value", "both"] = setting(
        "formula",
        "接合部を決める方法（式 5.3.5、N 値、両方）",
        "What decides the joints: eq. 5.3.5, the N-value or both",
    )
    standard_joints: bool = setting(True, "告示の仕様も候補にする", "Choose among the standard joints too")
    joints: list[ColumnJoint] = setting([], "候補に加える接合部", "Further joints to choose from")

    @property
    def joint_names(self) -> list[str]:
        return [*_STANDARD_NAMES, *(joint.connection for joint in self.joints)]

    def problems(self, root: Any) -> Iterator[Problem]:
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


class Sills(Model):
    """The sills (土台) under the columns and frame walls of level 1."""

    section: Name = setting(..., "土台の断面", "Section of the sills, from `members.sections`")
    bolt: AnchorBolt = setting("M12", "アンカーボルト", "Anchor bolt")
    spacing_mm: Positive = setting(
        2700.0, "耐力壁の下のボルトの最大間隔", "Greatest spacing of the bolts under a wall", ge=150
    )
    offset_mm: Positive = setting(
        200.0, "柱心からボルトまでの最大距離", "Greatest distance from a column's centre to its bolt", ge=75
    )
    embedded_mm: Positive = setting(250.0, "ボルトの埋込み長さ", "Length of a bolt in the concrete")
    hold_down_embedded_mm: Positive = setting(
        360.0, "ホールダウン用 M16 の埋込み長さ", "Length of a hold-down's M16 in the concrete"
    )

    def problems(self, root: Any) -> Iterator[Problem]:
        yield from section_problems(self, "section", root, bends=True)
        if root.members and isinstance(root.members.sections.get(self.section), CltSection):
            yield self.problem(
                "section",
                Text("CLT の断面は土台に使えません。", "A CLT section cannot be a sill."),
                Text("木材の断面を指定してください。", "Name a timber section."),
            )
