"""The stage that checks what carries a CLT wall for that wall's overturning."""

from dataclasses import replace

from tairyoku.building.loaded_lintels import is_framed
from tairyoku.building.loaded_piers import loaded_walls
from tairyoku.building.members.stage import follow_loads, study_of
from tairyoku.building.stage import recorded
from tairyoku.building.transfers.columns import check_column
from tairyoku.building.transfers.feet import check_foot, check_pivot
from tairyoku.building.transfers.spans import check_span
from tairyoku.building.transfers.states import KIND_TITLE, States
from tairyoku.model.building import BuildingModel
from tairyoku.model.requirements.transfers import NOT_ANALYSED, TRANSFER
from tairyoku.model.transfers import transfers
from tairyoku.tables.connections import Connection
from tairyoku.tables.lateral import DesignForce
from tairyoku.tables.materials import PanelMaterial
from tairyoku.tables.members import CrossSection
from tairyoku.tables.takedown import AxialLoad
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.sheet import Ledger
from tairyoku.working.topics import Topic

_METHOD = Text(
    "2 層目以上から始まる CLT 壁は、両端の引張接合部の位置で下の梁・床・壁に載るものとします。梁・床は単純梁とし、その変形と下の壁の"
    "動きを含めて建物全体を解きます。梁・床は、壁の重量と、地震時 K・暴風時 W・メカニズム時 Ku（垂れ壁・腰壁ありは Kuf）の"
    "正負の偶力に対し、壁が同時に働く場合と単独の場合について検定します。"
    "メカニズム時は応力を 1.5 で除して短期許容耐力と比べ、接合部は終局耐力と比べます。",
    "A CLT wall that starts above level 1 stands at its two tie-downs on the beams, floor or walls below. Their spans are "
    "simple, and the building is solved with their deflection and with the movement of the walls below. Each is checked "
    "for the wall's weight and for its couple in both senses under earthquake K, wind W and the mechanism Ku (Kuf with "
    "lintels), with the walls together and each alone. At the mechanism, forces are divided by 1.5 and set against the "
    "short-term strength, and connections have their ultimate strength.",
)
_NO_WEIGHT = Text("この壁の軸力が求められていません。", "This wall's axial load is not known.")
_NO_FORCES = Text(
    "この荷重での壁の応力が求められていません。", "The walls' forces under this load are not known."
)


def calculate(model: BuildingModel, workspace: Workspace) -> None:
    if not (found := transfers(model)):
        return
    workspace.sheet(Topic.TRANSFERS).note("method", _METHOD)
    # The gravity loads on each member are in no table, so they are followed again, without recording.
    study = study_of(model, replace(workspace, ledger=Ledger()))
    follow_loads(model, study)
    walls = loaded_walls(
        model, workspace.read(PanelMaterial), workspace.read(AxialLoad), heavy_snow=study.climate.heavy_snow
    )
    tiers = {one.pier.name: walls[one.pier.name][0] for one in found}
    sheets = {one.pier.name: workspace.sheet(Topic.TRANSFERS, *one.pier.key) for one in found}
    if not is_framed(model) or not all(tier.gravity for tier in tiers.values()):
        for sheet in sheets.values():
            TRANSFER.leave_open(sheet, _NO_WEIGHT if is_framed(model) else NOT_ANALYSED)
        return
    connections = {row.connection: row for row in workspace.read(Connection) if row.variant == "design"}
    designs = {(row.wall, row.level): row for row in workspace.read(DesignForce)}
    widths_mm = {row.section: row.width_mm for row in workspace.read(CrossSection)}
    states = States(found, tiers, workspace)
    for one in found:
        sheet, tier = sheets[one.pier.name], tiers[one.pier.name]
        check_foot(sheet, model, one, tier, widths_mm)
        if force := designs.get(one.pier.key):
            check_pivot(sheet, one, tier, force, connections[one.pier.type.tie_down])
        for kind in ("seismic", "mechanism"):
            if all(state.kind != kind for state in states.states):
                TRANSFER.leave_open(sheet.under(KIND_TITLE[kind]), _NO_FORCES)
    for span in dict.fromkeys(span for one in found for span in one.spans):
        check_span(
            workspace.sheet(Topic.TRANSFERS, span.name, span.level), span, found, states, study, connections
        )
    for post in dict.fromkeys(post for one in found for post in one.posts):
        check_column(model, post, found, states, workspace)


run = recorded(calculate)
