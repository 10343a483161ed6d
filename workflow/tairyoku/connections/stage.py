"""The capacity and spring law of each connection."""

from dataclasses import replace

from tairyoku.codes.joint_durations import TESTED_VALUES
from tairyoku.connections.capacity import Capacity, connection_row, withdrawal_row
from tairyoku.connections.clt_pins import clt_pin_capacity
from tairyoku.connections.declared import assembly_capacities, declared_capacity
from tairyoku.connections.dowels import dowel_capacity
from tairyoku.connections.nails import nail_capacity
from tairyoku.connections.splices import splice_capacity
from tairyoku.connections.tested import STATISTICS_USED, tested_capacities
from tairyoku.connections.tie_downs import anchor_capacity, tie_down_capacity
from tairyoku.project.base import as_text
from tairyoku.project.building import Building
from tairyoku.project.calculated_joints import CalculatedJoint
from tairyoku.project.connections import Calculated, ConnectionType
from tairyoku.project.tie_downs import count_layers
from tairyoku.project.walk import label_of
from tairyoku.tables.connections import Connection, Withdrawal
from tairyoku.tables.definition import unit_of
from tairyoku.tables.materials import PanelMaterial
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic

_SPRING_LAW = Text(
    "復元力特性を直接入力していない接合部は、剛性 K と終局耐力 Pu による完全弾塑性とし、限界変形 δu までを有効とします。",
    "Unless its spring law is declared, a connection is elastic with the stiffness K, then perfectly plastic at the "
    "ultimate strength Pu, as far as the deformation limit δu.",
)


def run(building: Building, workspace: Workspace) -> None:
    sheets = {name: workspace.sheet(Topic.CONNECTIONS, name) for name in building.connections}
    found: dict[str, list[Capacity]] = {}
    for name, joint in sorted(building.connections.items(), key=lambda item: item[1].kind == "assembly"):
        _note_reason(sheets[name], joint)
        if joint.kind == "assembly":
            found[name] = assembly_capacities(sheets[name], joint, found)
        elif joint.kind == "declared":
            found[name] = [declared_capacity(sheets[name], joint)]
        elif joint.kind == "tested":
            found[name] = tested_capacities(
                sheets[name], joint, joint.series, workspace.series[joint.series], joint.elongation
            )
        else:
            calculated = _calculate(sheets[name], joint, building, workspace)
            found[name] = _give_way(sheets[name], joint, calculated, workspace)
    rows = [connection_row(sheet, capacity) for name, sheet in sheets.items() for capacity in found[name]]
    if any(row.spring_mm for row in rows):
        workspace.sheet(Topic.CONNECTIONS).note("method", _SPRING_LAW)
    if any(row.series for row in rows):
        workspace.sheet(Topic.CONNECTIONS).note("method", STATISTICS_USED)
    workspace.write(Connection, rows)
    workspace.write(Withdrawal, filter(None, (withdrawal_row(name, found[name][0]) for name in sheets)))


def _calculate(sheet: Sheet, joint: Calculated, building: Building, workspace: Workspace) -> Capacity:
    match joint.kind:
        case "nails":
            return nail_capacity(sheet, joint, workspace.series)
        case "clt_pins":
            return clt_pin_capacity(sheet, joint, building.panels[joint.panel].plies, workspace.series)
        case "housed_splice":
            return splice_capacity(sheet, joint)
        case "anchor":
            return anchor_capacity(sheet, joint)
        case "tie_down":
            panel = next(
                row
                for row in workspace.read(PanelMaterial)
                if (row.panel, row.axis) == (joint.panel, "strong")
            )
            return tie_down_capacity(sheet, joint, panel, count_layers(building.panels[joint.panel]))
        case _:
            return dowel_capacity(sheet, joint, workspace.series)


def _give_way(
    sheet: Sheet, joint: CalculatedJoint, calculated: Capacity, workspace: Workspace
) -> list[Capacity]:
    """To a test series, or else to the declared stiffness and limit of a joint that has no calculated ones."""
    if joint.series is None:
        stiffness, limit = (
            calculated.stiffness_kn_per_mm or joint.stiffness_kn_per_mm,
            calculated.limit_mm or joint.limit_mm,
        )
        return [replace(calculated, stiffness_kn_per_mm=stiffness, limit_mm=limit)]
    tested = tested_capacities(
        sheet, joint, joint.series, workspace.series[joint.series], calculated.elongation
    )
    words = Text(
        "計算値に代えて、試験シリーズ {series} の値を用います。",
        "The values of the series {series} replace the calculated ones.",
    )
    sheet.note("method", words.format(series=joint.series))
    title = Text("短期許容耐力の計算値と試験値の比", "Calculated over tested short-term allowable strength")
    sheet.check(
        "calculated_over_tested",
        title,
        calculated.allowable_kn["short"],
        tested[0].allowable_kn["short"],
        "kN",
        TESTED_VALUES,
        reference=True,
    )
    return [
        replace(capacity, withdrawal_kn=calculated.withdrawal_kn, interaction=calculated.interaction)
        for capacity in tested
    ]


def _note_reason(sheet: Sheet, joint: ConnectionType) -> None:
    keys = joint.declared_keys() if isinstance(joint, CalculatedJoint) else []
    words = Text("", "")
    for key in keys:
        value = Text("{label}: {value:g} {unit}。", "{label}: {value:g} {unit}. ")
        words += value.format(
            label=label_of(type(joint).model_fields[key]), value=getattr(joint, key), unit=unit_of(key)
        )
    if joint.reason:
        sheet.note("override" if keys else "assumption", words + as_text(joint.reason))
