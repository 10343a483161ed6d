"""The capacity and spring law of each connection."""

from tairyoku.connections.capacity import Capacity, as_row, steel_durations, timber_durations
from tairyoku.project.building import Building
from tairyoku.project.connections import DeclaredConnection, TestedConnection
from tairyoku.tables.connections import Connection, Variant
from tairyoku.tables.series import Rating, Statistic
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic

_STATISTIC: dict[Variant, tuple[str, str, str]] = {
    "design": ("lower", "mean", "lower"),
    "lower": ("lower", "lower", "lower"),
    "mean": ("mean", "mean", "mean"),
    "upper": ("upper", "upper", "upper"),
}


def run(building: Building, workspace: Workspace) -> None:
    rows = []
    for name, joint in building.connections.items():
        sheet = workspace.sheet(Topic.CONNECTIONS, name)
        found = _tested(sheet, joint, workspace) if joint.kind == "tested" else [_declared(sheet, joint)]
        rows += [as_row(sheet, capacity) for capacity in found]
    workspace.write(Connection, rows)


def _declared(sheet: Sheet, joint: DeclaredConnection) -> Capacity:
    durations = steel_durations if joint.governed_by == "steel" else timber_durations
    spring = tuple(zip(joint.spring_mm, joint.spring_kn, strict=True))
    return Capacity(
        allowable_kn=durations(sheet, joint.allowable_kn),
        mode=Text("指定値", "Declared"),
        ultimate_kn=joint.ultimate_kn or max(joint.spring_kn, default=None),
        stiffness_kn_per_mm=spring[0][1] / spring[0][0] if spring else joint.stiffness_kn_per_mm,
        limit_mm=joint.limit_mm,
        elongation=joint.elongation,
        spring=spring,
    )


def _tested(sheet: Sheet, joint: TestedConnection, workspace: Workspace) -> list[Capacity]:
    (rating,) = workspace.series[joint.series].read(Rating)
    found = {row.quantity: row for row in workspace.series[joint.series].read(Statistic)}
    if rating.pa_kn is None:
        raise joint.error(
            "series", rating.reason, Text("試験シリーズを確認してください。", "Check the series.")
        )
    return [
        Capacity(
            allowable_kn=timber_durations(sheet, rating.pa_kn),
            mode=rating.governing,
            variant=variant,
            series=str(joint.series),
            ultimate_kn=getattr(found["p_u"], strength),
            stiffness_kn_per_mm=getattr(found["k"], stiffness),
            limit_mm=getattr(found["delta_u"], limit),
            elongation=joint.elongation,
        )
        for variant, (strength, stiffness, limit) in _STATISTIC.items()
    ]
