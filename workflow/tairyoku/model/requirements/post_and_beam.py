"""What braced and sheathed walls, columns and sills owe."""

from collections.abc import Iterator

from tairyoku.codes.references import NOTICE_1460, ORDER
from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import ElementId
from tairyoku.model.requirements.base import STRESSES, Owed, Requirement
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
)
WALL_ON_BEAM = Requirement(
    "wall_on_beam",
    Text("梁上耐力壁の剛性低下", "Loss of stiffness of a wall on a beam"),
    STRESSES,
    (Topic.STOREY_SHEAR,),
    ("wall_on_beam",),
)
COLUMN_ENDS = Requirement(
    "column_ends",
    Text("柱頭・柱脚の接合部", "Column heads and feet"),
    NOTICE_1460,
    (Topic.COLUMN_ENDS, Topic.N_VALUE),
    key="columns",
)
COLUMN = Requirement(
    "column",
    Text("柱の鉛直荷重時の座屈", "Columns under gravity"),
    STRESSES,
    (Topic.MEMBERS,),
    ("buckling", "slenderness", "columns"),
    "members.column_section",
    "level",
)
COLUMN_LATERAL = Requirement(
    "column_lateral", Text("柱の水平荷重時の圧縮", "Columns in compression under lateral load"), STRESSES, ()
)
COLUMN_WIND = Requirement(
    "column_wind", Text("外周柱の面外風圧力", "Wind on the outer columns"), ORDER.at("第87条", "art. 87"), ()
)
EMBEDMENT = Requirement(
    "column_embedment", Text("土台・梁のめり込み", "Embedment of a column in its sill or beam"), STRESSES, ()
)
ANCHORS = Requirement(
    "anchor_bolts",
    Text("アンカーボルトと土台", "Anchor bolts and the sill"),
    ORDER.at("第42条", "art. 42"),
    (),
)


def owed(model: BuildingModel) -> Iterator[Owed]:
    for number in sorted({pier.level for pier in model.frame_piers}):
        yield STOREY_SHEAR.of(ElementId("level", "", number))
        if not model.posts_on[number]:
            yield COLUMN_ENDS.of(ElementId("level", "", number))
    for pier in model.frame_piers:
        if pier.is_too_slender:
            continue
        yield WALL_SHEAR.of(pier.id)
        if pier.type.brace and not pier.type.crossed:
            yield BRACE_SENSE.of(pier.id)
        below = model.uprights_on.get(pier.level - 1)
        if pier.level == 1:
            yield ANCHORS.of(ElementId("sill", pier.name, 1))
        elif not all(any(one.line.meets(end) for one in below or ()) for end in pier.couple_points):
            yield WALL_ON_BEAM.of(pier.id)
    for post in model.posts:
        yield from (one.of(post.id) for one in (COLUMN, COLUMN_WIND, EMBEDMENT))
        if post.meetings:
            yield from (COLUMN_ENDS.of(post.id), COLUMN_LATERAL.of(post.id))
