from tairyoku.tables.pushover import WallLimit
from tairyoku.tables.ultimate import UltimateCapacity
from tests.validation.figure import Published

TITLE = "Pushover and Qu/Qun"

_PEAKS_KN = {
    "M4": 61,
    "M5": 61,
    "M6": 75,
    "M10": 113,
    "M12": 33,
    "W2": 87,
    "W5": 111,
    "W6": 47,
    "W7": 58,
    "W8": 35,
}
_SPRINGS = (
    "The published model has springs at the panels' corners, whose laws are lost; "
    "ours has the bolts at their real positions and a toe that crushes."
)
_W7 = "W7 lies at 61° to the 45° axis, not 46°; the printed peaks then sum to {kn}."


def figures(example):
    results = example("buildings/awakurando", "pushover")
    for wall, printed in _PEAKS_KN.items():
        (peak,) = results.steps(name="wall_peak", element=wall, level=2)
        reason = _SPRINGS + (" The wall's own page has 32." if wall == "W8" else "")
        yield Published("7-6", f"Peak shear of {wall} (kN)", str(printed), peak.value, 0.15, reason)
    rows = {(row.method, row.direction_deg): row for row in results.read(UltimateCapacity) if row.level == 2}
    for direction, printed, right in (
        (0, "320.7", None),
        (45, "300.5", 286.1),
        (90, "360.3", None),
        (135, "380.5", 394.9),
    ):
        ours, reason = rows["pushover_peak", direction].qu_kn, _W7.format(kn=right) if right else _SPRINGS
        yield Published("7-6", f"Sum of the peaks at {direction}° (kN)", printed, ours, 0.10, reason, right)
    for direction, printed in ((0, "320.7"), (90, "360.3")):
        reason = "7-6 sums the peaks; 7-2 defines Qu at the first wall's limit, which is what governs here."
        ours = rows["pushover", direction].qu_kn
        yield Published("7-2, 7-6", f"Qu at the first limit, {direction}° (kN)", printed, ours, 0.10, reason)
    (m10,) = (row for row in results.read(WallLimit) if row.wall == "M10")
    yield Published(
        "7-2",
        "Displacement of M10 at its limit (mm)",
        "17",
        m10.displacement_mm,
        0.05,
        "Ours is at the top of both tiers. A 20 mm stretch over a lever of about 1,515 mm turns the 1,382.5 mm panel by "
        "18.3 mm; its own bending and shear add 1.7 mm, and the lower tier 2.7 mm. W5 comes slightly earlier.",
        22.7,
    )
    yield Published("7-6", "Qun of the upper tier at 0° (kN)", "216.5", rows["pushover", 0].qun_kn)
    yield Published(
        "7-6",
        "Qun of the upper tier at 45° (kN)",
        "223.0",
        rows["pushover", 45].qun_kn,
        reason="With the full stiffness of the oblique walls the eccentricity stays under 0.15, so Fes is 1, not 1.03.",
        expected=216.5,
    )
