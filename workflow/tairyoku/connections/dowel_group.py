"""From the yield strength of one dowel to the strength of the joint."""

from collections.abc import Mapping, Sequence

from tairyoku.codes import dowels
from tairyoku.codes.durations import DURATION_FACTOR
from tairyoku.connections.capacity import Capacity, sheets_by_duration
from tairyoku.connections.tested import fastener_strength
from tairyoku.project.dowel_joints import Dowels
from tairyoku.tables.results import Results
from tairyoku.text import Text
from tairyoku.working.formula import Clause
from tairyoku.working.sheet import Sheet
from tairyoku.working.traced import traced

Failure = tuple[float, Text]
"""An ultimate strength in kN, and how the joint fails at it."""


def dowel_strength(sheet: Sheet, joint: Dowels, series: Mapping[str, Results]) -> float:
    if joint.bending_series is None:
        return joint.strength_n_per_mm2
    return fastener_strength(sheet, joint, joint.bending_series, series[joint.bending_series], "sigma_y")


def check_distance(
    sheet: Sheet,
    name: str,
    title: Text,
    diameters: float,
    given_mm: float,
    diameter_mm: float,
    clause: Clause,
) -> None:
    # Rounded, so that a distance that is exactly the limit on paper passes.
    least_mm = traced(round(diameters * diameter_mm, 6), diameters, diameter_mm)
    given_mm = traced(round(given_mm, 6), given_mm)
    remark = Text("{k:.3g}d 以上", "At least {k:.3g}d").format(k=diameters)
    sheet.check(name, title, least_mm, given_mm, "mm", clause, detailing=True, remark=remark)


def mode_title(mode: dowels.YieldMode) -> Text:
    return Text("モード {mode}", "mode {mode}").format(mode=mode)


def group_capacity(
    sheet: Sheet,
    joint: Dowels,
    mode: dowels.YieldMode,
    yield_kn: float,
    ratio: float,
    in_row: int,
    fractures: Sequence[Failure],
) -> Capacity:
    """`in_row` is the most fasteners along one grain line, and `ratio` the ultimate over the yield strength."""
    by_mode = mode_title(mode)
    ratio = sheet.result(
        "ultimate_ratio",
        Text("終局強度比", "Ultimate over yield strength"),
        "r_u",
        ratio,
        "",
        dowels.DOWELS,
        method=by_mode,
    )
    reduction = sheet.result(
        "row_factor",
        Text("1 列の本数による低減係数", "Reduction for the number in a row"),
        "K_n",
        dowels.row_factor(mode, in_row),
        "",
        dowels.DOWELS,
        method=Text("{mode}、1 列 {n} 本", "{mode}, {n} in a row").format(mode=by_mode, n=in_row),
        inputs=[in_row],
    )
    ductile_kn = sheet.calc(dowels.group_ultimate, joint.rows, reduction, joint.per_row, ratio, yield_kn)
    failures = [(ductile_kn, Text("接合具の降伏 ", "Fasteners yield, ") + by_mode), *fractures]
    base_kn = (
        sheet.calc(dowels.base_ultimate, [strength for strength, _ in failures]) if fractures else ductile_kn
    )
    joint_class = "JC" if base_kn < ductile_kn else dowels.class_of(mode)
    by_class = Text("接合種別 {name}", "class {name}").format(name=joint_class)
    ductility = sheet.result(
        "ductility_factor",
        Text("靭性係数", "Ductility factor"),
        "K_r",
        dowels.DUCTILE_FACTOR.get(joint_class, joint.brittle_factor),
        "",
        dowels.DOWELS.unverified() if joint_class == "JC" else dowels.DOWELS,
        method=by_class,
    )
    moisture = dowels.MOISTURE_FACTOR[joint.moisture]
    return Capacity(
        allowable_kn={
            duration: under.calc(
                dowels.dowel_joint_allowable, ductility, DURATION_FACTOR[duration], moisture, base_kn
            )
            for duration, under in sheets_by_duration(sheet).items()
        },
        ultimate_kn=base_kn if moisture == 1 else sheet.calc(dowels.ultimate_in_service, moisture, base_kn),
        mode=min(failures, key=lambda failure: failure[0])[1] + Text("、", ", ") + by_class,
    )
