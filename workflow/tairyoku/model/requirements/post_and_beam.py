"""What braced and sheathed walls, columns and sills owe."""

from collections.abc import Iterator

from tairyoku.codes.references import NOTICE_1460, ORDER
from tairyoku.codes.ultimate import CAPACITY
from tairyoku.model.building import BuildingModel
from tairyoku.model.column_seats import anchored_in_clt
from tairyoku.model.elements import ElementId
from tairyoku.model.geometry import REACH_MM
from tairyoku.model.requirements import clt
from tairyoku.model.requirements.base import JOINTS, STRESSES, Owed, Requirement
from tairyoku.model.walls import FramePier
from tairyoku.text import Text
from tairyoku.working.topics import Topic

STOREY_SHEAR = Requirement(
    "storey_shear",
    Text("耐力壁のせん断耐力", "Shear strength of the walls"),
    STRESSES,
    (Topic.STOREY_SHEAR,),
    ("storey_shear",),
    "walls",
    "level",
)
WALL_SHEAR = Requirement(
    "wall_shear",
    Text("各壁の負担せん断力", "Shear that one wall takes"),
    STRESSES,
    (Topic.STOREY_SHEAR,),
    ("wall_shear",),
    "walls",
)
BRACE_SENSE = Requirement(
    "brace_sense",
    Text("片筋かいの引張側と圧縮側の耐力", "A single brace in tension and in compression"),
    STRESSES,
    (Topic.STOREY_SHEAR,),
    ("brace_sense",),
    "walls",
)
BRACE_JOINT = Requirement(
    "brace_joint",
    Text("告示の仕様によらない筋かい端部", "Brace ends that are not the notice's"),
    NOTICE_1460,
    (Topic.STOREY_SHEAR,),
    ("brace_joint",),
    "connections",
)
WALL_ON_BEAM = Requirement(
    "wall_on_beam",
    Text("梁上耐力壁の剛性低下", "Loss of stiffness of a wall on a beam"),
    STRESSES,
    (Topic.STOREY_SHEAR,),
    ("wall_on_beam", "wall_shear"),
    "members.beams",
)
COLUMN_ENDS = Requirement(
    "column_ends",
    Text("柱頭・柱脚の接合部", "Column heads and feet"),
    NOTICE_1460,
    (Topic.COLUMN_ENDS, Topic.N_VALUE),
    (
        "column_tension",
        "column_held_down",
        "column_uplift",
        "column_mechanism",
        "column_shear_with_tension",
        "n_value",
        "n_value_held_down",
    ),
    "columns",
)
COLUMN_MECHANISM = Requirement(
    "column_mechanism",
    Text("メカニズム時の柱頭・柱脚の引張", "Tension at column head and foot at the mechanism"),
    CAPACITY,
    (Topic.COLUMN_ENDS,),
    ("column_mechanism",),
    "wall_types.<name>.backbone",
)
_SECTION = "members.column_section"
COLUMN = Requirement(
    "column",
    Text("柱の鉛直荷重時の座屈", "Columns under gravity"),
    STRESSES,
    (Topic.COLUMNS,),
    ("buckling", "slenderness"),
    _SECTION,
)
COLUMN_LATERAL = Requirement(
    "column_lateral",
    Text("柱の水平荷重時の圧縮と引張", "Columns in compression and tension under lateral load"),
    STRESSES,
    (Topic.COLUMNS,),
    ("lateral_buckling", "column_net_tension"),
    _SECTION,
)
COLUMN_WIND = Requirement(
    "column_wind",
    Text("外周柱の面外風圧力", "Wind on the outer columns"),
    ORDER.at("第87条", "art. 87"),
    (Topic.COLUMNS,),
    ("column_wind",),
    _SECTION,
)
EMBEDMENT = Requirement(
    "column_embedment",
    Text("土台・梁のめり込み", "Embedment of a column in its sill or beam"),
    STRESSES,
    (Topic.COLUMNS,),
    ("column_embedment", "wall_under_column"),
    _SECTION,
)
OUTER_WALL = Requirement(
    "outer_wall_framing",
    Text("柱のない外壁の面外風圧力", "Wind on an outer wall that has no column"),
    ORDER.at("第87条", "art. 87"),
    (),
    key="columns",
)
ANCHORS = Requirement(
    "anchor_bolts",
    Text("アンカーボルトのせん断", "Anchor bolts in shear"),
    ORDER.at("第42条", "art. 42"),
    (Topic.SILLS,),
    ("anchor_shear",),
    "sills",
)
COLUMN_ANCHOR = Requirement(
    "column_anchor",
    Text(
        "柱脚のアンカーボルトの引張と土台の曲げ", "A column's anchor bolt in tension, and the sill in bending"
    ),
    ORDER.at("第42条", "art. 42"),
    (Topic.SILLS,),
    ("anchor_tension", "anchor_washer", "sill_bending"),
    "sills",
)
COLUMN_ON_CLT = Requirement(
    "column_on_clt",
    Text("柱脚の CLT 壁への定着", "Anchorage of a column in the CLT wall under it"),
    JOINTS,
    (Topic.COLUMN_ENDS,),
    ("column_on_clt", "clt_anchor", "clt_anchor_mechanism"),
    "column_ends.joints[].clt_anchor",
)

_LONGEST_BARE_FACE_MM = 1000
_LOW = Text(
    "壁が層の高さに届いておらず、その上の柱がせん断力で曲げられます。"
    "高さは横架材の天端間で測ります。すき間がなければ `height_mm` を消してください。",
    "The wall is lower than its level, so its shear bends the columns above it. Heights are between the tops of the "
    "beams; if there is no gap, remove `height_mm`.",
)
_BARE_FACE = Text("外壁のこの辺には柱がありません。", "No column stands in this face of the outer wall.")


def owed(model: BuildingModel) -> Iterator[Owed]:
    for number in sorted({pier.level for pier in model.frame_piers}):
        # Beside CLT walls strengths do not add, and each wall answers for its own share.
        if all(isinstance(pier, FramePier) for pier in model.piers_on[number]):
            yield STOREY_SHEAR.of(ElementId("level", "", number))
        if not model.posts_on[number]:
            yield COLUMN_ENDS.of(ElementId("level", "", number))
    for pier in model.frame_piers:
        if pier.is_too_slender:
            continue
        yield WALL_SHEAR.of(pier.id)
        if pier.height_mm < model.level(pier.level).height_mm - REACH_MM:
            yield clt.GAP.of(pier.id, why=_LOW)
        if pier.type.brace_joint:
            yield BRACE_JOINT.of(pier.id)
        if pier.has_single_brace:
            yield BRACE_SENSE.of(pier.id)
        if pier.level == 1:
            yield ANCHORS.of(ElementId("sill", pier.name, 1))
        elif model.stands_on_beam(pier):
            yield WALL_ON_BEAM.of(pier.id)
    for post in model.posts:
        yield COLUMN.of(post.id)
        if post.has_foot or post.has_head:
            yield EMBEDMENT.of(post.id)
        if post in model.face_widths_mm:
            yield COLUMN_WIND.of(post.id)
        if post.meetings:
            yield from (COLUMN_ENDS.of(post.id), COLUMN_LATERAL.of(post.id))
            if model.is_route_3:
                yield COLUMN_MECHANISM.of(post.id)
            if post.level == 1:
                yield COLUMN_ANCHOR.of(post.id)
    # The stage adds any other column that the wind lifts.
    yield from (COLUMN_ON_CLT.of(post.id) for post in anchored_in_clt(model) if post.meetings)
    for number, posts in model.posts_on.items():
        for face in model.outer_wall(number) if posts else ():
            ends = [end for one in model.uprights_on[number] for end in (one.line.start, one.line.end)]
            if face.length_mm > _LONGEST_BARE_FACE_MM and not any(map(face.meets, ends)):
                name = model.place(face.start, face.end)
                yield OUTER_WALL.of(ElementId("wall", name, number), why=_BARE_FACE)
