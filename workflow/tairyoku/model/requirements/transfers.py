"""What a CLT wall owes when it starts above level 1."""

from collections.abc import Iterator

from tairyoku.model.building import BuildingModel
from tairyoku.model.requirements.base import STRESSES, Owed, Requirement
from tairyoku.model.transfers import transfers
from tairyoku.text import Text
from tairyoku.working.topics import Topic

TRANSFER = Requirement(
    "wall_transfer",
    Text("CLT 壁を受ける梁・床とその接合部", "Beams and floors under a CLT wall, with their joints"),
    STRESSES,
    (Topic.TRANSFERS,),
    (
        "wall_transfer", "unseated", "pivot", "bending", "shear", "lateral_slenderness", "embedment", "wall_bearing",
        "end_connection", "uplift_connection",
    ),
    "members.beams",
)  # fmt: skip
COLUMNS = Requirement(
    "transfer_columns",
    Text("CLT 壁の転倒を受ける柱とその接合部", "Columns under a CLT wall's overturning, with their joints"),
    STRESSES,
    (Topic.TRANSFERS,),
    (
        "transfer_columns", "column_tension", "column_held_down", "column_uplift", "column_mechanism",
        "column_shear_with_tension", "buckling", "slenderness", "lateral_buckling", "column_wind", "column_net_tension",
        "column_embedment", "anchor_tension", "anchor_washer", "sill_bending",
    ),
    "members.column_section",
)  # fmt: skip
NOT_ANALYSED = Text(
    "2 層目以上から始まる CLT 壁の解析には、`lateral.distribution: diaphragm` であること、階の途中の継ぎ目を通るパネルがないこと、"
    "垂れ壁・腰壁の両側の壁の高さがそろっていることが必要です。",
    "A CLT wall that starts above level 1 is analysed only with `lateral.distribution: diaphragm`, with no through panel "
    "that passes the joint between two tiers, and with level walls either side of each lintel.",
)


def owed(model: BuildingModel) -> Iterator[Owed]:
    for one in transfers(model):
        yield TRANSFER.of(one.pier.id, names=(one.pier.name, *(span.name for span in one.spans)))
        for post in one.posts:
            yield COLUMNS.of(post.id)
