"""What each CLT pier owes: its panel, its foot and its head."""

from collections.abc import Iterator
from itertools import pairwise

from tairyoku.codes.references import ORDER, ROUTE_3
from tairyoku.codes.ultimate import CAPACITY
from tairyoku.model.bay_seats import BaySeat, fits_frames, over_clt
from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import ElementId
from tairyoku.model.geometry import REACH_MM
from tairyoku.model.requirements.base import JOINTS, STRESSES, Owed, Requirement
from tairyoku.model.wall_heads import head_joints, meets_floor, pier_above
from tairyoku.model.walls import is_under_slope, overhang_mm
from tairyoku.project.pushover import Pushover
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.topics import Topic

PANEL = Requirement(
    "wall_panel",
    Text("壁パネルの応力度", "Stresses in wall panels"),
    STRESSES,
    (Topic.WALL_PANELS,),
    ("buckling", "combined", "shear"),
    "walls",
)
FOOT = Requirement(
    "wall_foot",
    Text("壁パネルの接合部", "Joints of wall panels"),
    STRESSES,
    (Topic.PANEL_JOINTS,),
    ("joint_moment", "shear_connectors", "floor_bearing", "tie_down_tension", "toe_bearing"),
    "walls",
)
MECHANISM = Requirement(
    "mechanism",
    Text("メカニズム時の各部の耐力", "Strength of each part at the mechanism"),
    ROUTE_3,
    (Topic.MECHANISM,),
    key="connections",
)
HEAD = Requirement(
    "wall_head",
    Text("壁頭のせん断接合部", "Shear joint at a wall's head"),
    JOINTS,
    (Topic.PANEL_JOINTS,),
    ("head_shear",),
    "wall_types.*.head_connector",
)
HEAD_AT_MECHANISM = Requirement(
    "wall_head_mechanism",
    Text("メカニズム時の壁頭のせん断接合部", "Shear joint at a wall's head at the mechanism"),
    ROUTE_3,
    (Topic.PANEL_JOINTS,),
    ("head_mechanism",),
    "connections",
)
FACE = Requirement(
    "wall_face",
    Text("壁面に直交する風圧力", "Wind across a wall's face"),
    ORDER.at("第87条", "art. 87"),
    (Topic.WALL_PANELS, Topic.PANEL_JOINTS),
    ("wall_face", "wind_across", "shear_across", "foot_across", "head_across"),
    "wind",
)
UPLIFT = Requirement(
    "wall_uplift",
    Text("風の吹上げによる壁頭・壁脚の引張", "Wind uplift at a wall's head and foot"),
    ORDER.at("第87条", "art. 87"),
    (Topic.PANEL_JOINTS,),
    ("head_uplift", "head_withdrawal", "foot_uplift", "uplift_moment"),
    "wind",
)
GAP = Requirement(
    "wall_gap",
    Text("壁頭と床の間のすき間", "Gap between a wall and its floor"),
    STRESSES,
    (Topic.WALL_PANELS,),
    ("gap",),
)
OFFSET = Requirement(
    "wall_offset", Text("上下の壁の芯ずれ・はね出し", "A wall off the one under it"), STRESSES, ()
)
INTERACTION = Requirement(
    "tension_with_shear",
    Text("接合部の引張とせん断の組合せ", "Tension with shear in one fitting"),
    JOINTS,
    (),
)
FRAME_ON_CLT = Requirement(
    "frame_on_clt",
    Text("CLT 壁に載る軸組耐力壁の転倒力", "Overturning of a braced or sheathed wall on a CLT wall"),
    STRESSES,
    (),
)
LIMITS = Requirement(
    "pushover_limits",
    Text("増分解析で見込む変形性能の根拠", "Grounds for the deformation that the pushover counts on"),
    CAPACITY,
    (Topic.ULTIMATE,),
    ("pushover_limits",),
)
# These arise only where an analysis finds something.
WALL_SUMS = Requirement(
    "wall_sums",
    Text("各壁の耐力の和による保有水平耐力", "Ultimate capacity by the sums of the walls"),
    CAPACITY,
    (Topic.ULTIMATE,),
    ("wall_sums",),
)
ZONING = Requirement(
    "zoning_twist",
    Text("ゾーニングに含まれないねじれ", "Twist that zoning leaves out"),
    STRESSES,
    (Topic.LOAD_PATH,),
    ("zoning_twist",),
)
P_DELTA = Requirement(
    "p_delta",
    Text("P-Δ 効果を考慮した保有水平耐力", "Ultimate capacity with P-Δ"),
    CAPACITY,
    (Topic.ULTIMATE,),
    ("p_delta",),
)
SCATTER = Requirement(
    "test_scatter",
    Text("接合部のばらつきに対する余裕", "Margin for the scatter of tested connections"),
    CAPACITY,
    (Topic.SENSITIVITY,),
    ("test_scatter",),
)
SPECIAL_STUDY = Requirement(
    "ds_study",
    Text("告示を下回る Ds の根拠", "Support for a Ds below the notice's"),
    ROUTE_3,
    (Topic.DUCTILITY,),
    ("ds_study",),
)
SLENDERNESS = Requirement(
    "wall_slenderness",
    Text("柱の上限より細長い壁パネル", "A wall panel more slender than a column may be"),
    ORDER.at("第43条第6項", "art. 43 (6)"),
    (Topic.WALL_PANELS,),
    ("wall_slenderness",),
)
_SHORT = Text(
    "壁が層の高さに届いていません。転倒モーメントは床の高さで計算しましたが、その間の部材がせん断力と曲げを伝えられるかは分かりません。"
    "すき間が床の厚さであれば `height_mm` を消してください。",
    "The wall is lower than its level. Overturning is calculated from the floor's height, but whatever fills the gap has "
    "to pass on the shear and its moment. If the gap is the floor's thickness, remove `height_mm`.",
)
_UNDER_SLOPE = Text(
    "壁が層の高さに届いていません。勾配屋根が壁の高さで直接載るものとして計算しました。"
    "間に別の部材がある場合は `height_mm` を消してください。",
    "The wall is lower than its level. The sloping roof is taken to rest on it at its own height; if anything stands "
    "between them, remove `height_mm`.",
)
_ONE_FITTING = Text(
    "同じ接合部を引張とせん断の両方に用いていますが、計算は両者を別々に扱います。",
    "One connection is both the tie-down and the shear connector, and the calculation treats the two apart.",
)
_OFF = Text(
    "下の壁から {mm:.0f} mm ずれています。計算は全面が支持されるものとし、面外曲げと支圧面の減少を含みません。",
    "It stands {mm:.0f} mm off the plane or past the end of the wall below. The calculation takes it as fully seated, "
    "without bending out of plane or a loss of bearing.",
)
_OVERTURNS = Text(
    "この壁の端部の軸力は CLT 壁 {names} に伝わりますが、増分解析とメカニズム時応力はその力を含みません。含めるには、"
    "`lateral.distribution: diaphragm` であること、階の途中の継ぎ目を通るパネルがないこと、垂れ壁・腰壁の両側の壁の高さが"
    "そろっていることが必要です。",
    "The forces at its ends come down on CLT wall {names}, and the pushover and the mechanism leave them out. They are "
    "included only with `lateral.distribution: diaphragm`, with no through panel that passes the joint between two tiers, "
    "and with level walls either side of each lintel.",
)
_NO_WAY_DOWN = Text(
    "{place} でこの壁の端部の下に壁・柱・梁がなく、その軸力をどの CLT 壁が受けるか分かりません。"
    "`members.beams` に梁を入力してください。",
    "At {place}, no wall, column or beam is under its end, so which CLT walls take that force is not known. "
    "Give the beam in `members.beams`.",
)
_ON_RAISED = Text(
    "この壁を受ける CLT 壁 {name} は 2 層目以上から始まります。その下の梁・柱のメカニズム時の検定は、この壁による軸力を含みません。",
    "It stands on CLT wall {name}, which starts above level 1. At the mechanism, the beams and columns under that wall "
    "are checked without the axial force from this one.",
)
_LOOSENED = Text(
    "`{key}` を既定値より大きくしています。その変形まで建物が耐力を保つかは分かりません。",
    "`{key}` is above its default. Whether the building keeps its strength that far is not known.",
)
# What the rounding of coordinates can explain.
_SEATED_MM = 5.0


def owed(model: BuildingModel) -> Iterator[Owed]:
    for pier in model.clt_piers:
        level = model.level(pier.level)
        yield PANEL.of(pier.id)
        yield MECHANISM.of(pier.id, names=(pier.name,))
        if pier.on_joint:
            yield FOOT.of(pier.id)
            if pier.type.tie_down == pier.type.shear_connector:
                yield INTERACTION.of(pier.id, why=_ONE_FITTING)
        if meets_floor(model, pier):
            yield HEAD.of(pier.id)
            if head_joints(model, pier):
                yield HEAD_AT_MECHANISM.of(pier.id)
        yield FACE.of(pier.id)
        if pier.on_joint or not pier_above(model, pier):
            yield UPLIFT.of(pier.id)
        if pier.held and pier.row_height_mm < level.top_mm - model.level(pier.row.level).foot_mm - REACH_MM:
            yield GAP.of(pier.id, why=_UNDER_SLOPE if is_under_slope(pier.row, level) else _SHORT)
    for lower, upper in (pair for piers in model.clt_walls.values() for pair in pairwise(piers)):
        if (off_mm := overhang_mm(upper.row, lower.row)) > _SEATED_MM:
            yield OFFSET.of(upper.id, why=_OFF.format(mm=off_mm))
    for seat in over_clt(model):
        if why := _why_open(model, seat):
            yield FRAME_ON_CLT.of(seat.bay.id, why=why)
    given, usual = model.config.pushover, Pushover()
    for field in ("base_limit_mm", "panel_limit_mm", "drift_limit_rad") if model.is_route_3 else ():
        # 1/30 may be written as a rounded decimal.
        if getattr(given, field) > 1.005 * getattr(usual, field):
            key = f"pushover.{field}"
            yield LIMITS.of(ElementId("building", key), why=_LOOSENED.format(key=key))


def _why_open(model: BuildingModel, seat: BaySeat) -> Text:
    """Returns what the analyses leave out of a frame wall's way down, if anything."""
    if seat.lost:
        return _NO_WAY_DOWN.format(place=model.place(seat.lost[0]))
    if not fits_frames(model):
        return _OVERTURNS.format(names=", ".join(dict.fromkeys(pier.name for pier in seat.carriers)))
    if raised := [pier.name for pier in seat.carriers if model.clt_walls[pier.name][0].level > 1]:
        return _ON_RAISED.format(name=raised[0])
    return _OFF.format(mm=seat.off_mm) if seat.off_mm > _SEATED_MM else NO_TEXT
