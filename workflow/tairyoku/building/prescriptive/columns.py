"""The least size of each storey's columns (柱の小径)."""

from collections.abc import Iterator, Sequence

from tairyoku.building.prescriptive.demands import StoreyLoad
from tairyoku.codes import column_size as code
from tairyoku.codes.timber_grades import SAWN
from tairyoku.model.building import BuildingModel
from tairyoku.tables.members import CrossSection
from tairyoku.tables.post_and_beam import ColumnSection
from tairyoku.tables.prescriptive import LeastColumn
from tairyoku.tables.workspace import Workspace
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic

_METHOD = Text(
    "負担荷重は、その階が支える固定荷重と架構用の積載荷重（積雪を除く）を床面積で割った値です。横架材間の距離は層の高さから "
    "120 mm（最上階は 105 mm）を引いた値とし、1 本の柱が 5 m² を負担するとして、座屈の検討と有効細長比から必要小径を求めます。",
    "The load carried is the storey's dead load and live load for frames, without snow, over its floor area. The clear "
    "length is the level's height less 120 mm, or 105 mm at the top. The least size is that against buckling under 5 m² "
    "of floor, and for a slenderness of 150.",
)
_CALCULATED = Text("各柱の座屈の検定で代えます。", "Each column's own buckling check stands instead.")
_TITLE = Text("柱の小径", "Least size of a column")


def least_columns(
    model: BuildingModel, loads: Sequence[StoreyLoad], workspace: Workspace
) -> Iterator[LeastColumn]:
    """Checks each section once on each level that has it."""
    workspace.sheet(Topic.COLUMN_SIZE).note("method", _METHOD)
    sections, chosen = (
        {row.section: row for row in workspace.read(CrossSection)},
        workspace.read(ColumnSection),
    )
    weights = [
        load.bare_kn + load.parts.on_surfaces.live_frame - load.parts.on_surfaces.live_seismic
        for load in loads
    ]
    for index, level in enumerate(model.levels):
        sheet = workspace.sheet(Topic.COLUMN_SIZE, level=level.number)
        clear_mm = level.height_mm - (code.ROOF_BEAM_MM if level.is_top else code.FLOOR_BEAM_MM)
        load = sheet.calc(code.carried_load, sum(weights[index:]), loads[index].floor_m2)
        yield LeastColumn(
            level=level.number,
            clear_mm=clear_mm,
            load_n_per_m2=load,
            by_formula_mm=sheet.calc(code.size_by_formula, clear_mm, load),
            by_buckling_mm=_least_mm(sheet, clear_mm, load, SAWN["sugi"][0]),
        )
        for name in sorted({row.section for row in chosen if row.level == level.number}):
            here, section = workspace.sheet(Topic.COLUMN_SIZE, name, level.number), sections[name]
            here.check(
                "column_size",
                _TITLE,
                _least_mm(here, clear_mm, load, section.fc_n_per_mm2),
                min(section.width_mm, section.depth_mm),
                "mm",
                code.COLUMN_SIZE,
                reference=not model.is_prescriptive,
                detailing=True,
                remark=NO_TEXT if model.is_prescriptive else _CALCULATED,
            )


def _least_mm(sheet: Sheet, clear_mm: float, load_n_per_m2: float, fc_n_per_mm2: float) -> float:
    crushing_mm = sheet.calc(code.crushing_size, load_n_per_m2, code.CARRIED_M2, fc_n_per_mm2)
    return max(
        sheet.calc(code.size_by_buckling, clear_mm, crushing_mm),
        sheet.calc(code.size_by_slenderness, clear_mm),
    )
