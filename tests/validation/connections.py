import math

from tairyoku.codes import dowels
from tairyoku.mechanics.layered_pin import Layer, yield_of_one_side
from tairyoku.tables.connections import Connection
from tests.validation.figure import Published

TITLE = "Connections"

_ROUNDED_DOWN = {"tolerance": 0.0005, "reason": "The source rounds down."}
_DURATIONS = ("long", "medium_long", "medium_short", "short")


def figures(example):
    results = example("buildings/awakurando", until="connection_checks")
    rows = {row.connection: row for row in results.read(Connection)}
    steps = {(step.element, step.name, step.case.en): step.value for step in results.steps()}
    ratios = {(check.element, check.name): check.ratio for check in results.checks()}
    yield from _drift_pin_paper()
    yield from _bolts(rows, steps)
    yield from _roof_joints(rows, steps, ratios)
    yield from _splices(rows, results)
    yield from _dowels(rows, steps, ratios)


def _drift_pin_paper():
    bearing = 22.74 * 16
    layers = [Layer(15, bearing), Layer(30, bearing / 2), Layer(30, bearing)]
    force_n = 2 * yield_of_one_side(layers, dowels.pin_plastic_moment(309, 16)).force_n
    by_hand = math.sqrt(58 / 25 + 8 / 3 * 309 / 22.74 * (16 / 150) ** 2)
    yield Published(
        "5-2",
        "Pin of 16 mm in five-layer CLT, C by equation 10",
        f"{by_hand - 5 / 5:.4f}",
        force_n / (bearing * 150),
        expected=0.4530,
        reason="Mode 2.2 is transcribed with − 5/5; its own equations of equilibrium give − 6/5, and Py = 24.72 kN.",
    )
    yield Published(
        "5-2",
        "Embedment strength 82(1 − 0.01d)·0.39 for d = 16 (N/mm²)",
        "22.74",
        82 * 0.84 * 0.39,
        expected=26.86,
        reason="The expression does not give the printed value, so the strength is an input. "
        "For the hardened pin the text has 634 N/mm² and table 2 has 684; that is an input too.",
    )


def _bolts(rows, steps):
    for name, what, printed in (
        ("clt_pull_strength", "CLT in tension", "140.4"),
        ("clt_shear_under_washer", "CLT in shear, washer's width", "201.6"),
        ("clt_shear_beside_opening", "CLT in shear, net width", "262.08"),
        ("bolt_breaking", "Breaking strength of the bolt", "140.1"),
        ("bolt_upper_yield", "Upper yield strength of the bolt", "99.531"),
    ):
        yield Published("5-3", f"{what} (kN)", printed, steps["anchor_bolt", name, ""])
    yield Published(
        "5-3",
        "Concrete cone, from the printed area (kN)",
        "108.3",
        steps["anchor_bolt", "cone_allowable", "short-term"],
    )
    half_strip = 75 * math.sqrt(680**2 - 75**2) + 680**2 * math.asin(75 / 680)
    yield Published(
        "5-3",
        "Projected area of the cone (mm²)",
        "106,983.867",
        steps["anchor_bolt", "cone_area", ""],
        tolerance=1e-4,
        expected=half_strip + 185 * 150 - math.pi * 30**2,
        reason="The drawing is lost. Ours is for 650 mm of embedment in a 150 mm beam, 185 mm from its end; "
        "the example uses the smaller, printed area.",
    )
    yield Published(
        "5-1", "Allowable tension of the bolt (kN)", "79.6", rows["anchor_bolt"].allowable_short_kn
    )
    yield Published(
        "7-2",
        "Yield strength of the bolt (kN)",
        "93.0",
        steps["anchor_bolt", "bolt_yield", ""],
        tolerance=0.001,
        reason="1.1 × 325 × 260, rounded up.",
    )


def _roof_joints(rows, steps, ratios):
    for angle, printed in ((0, "55"), (90, "38")):
        embedment = dowels.embedment_at_angle(19.4, angle)
        coefficient = dowels.steel_single_both_hinges(dowels.bending_term(235, embedment, 12, 96))
        yield Published(
            "5-4",
            f"Lag screw at {angle}°, py/d² (N/mm²)",
            printed,
            dowels.fastener_yield(coefficient, embedment, 12, 96) * 1e3 / 12**2,
            tolerance=0.03,
            reason="The source reads a table that rounds down, and takes this yield strength as the short-term value. "
            "The example declares it so; the AIJ method's short-term value is 2/3 × 1.1 × Kn of it.",
        )
    yield Published(
        "5-4", "Roof connector, seven lag screws (kN)", "38.3", rows["roof_connector"].allowable_short_kn
    )
    yield Published("5-4", "Roof connector, ratio", "0.837", ratios["M12-roof", "force"])
    for wall, printed in (("W2", "23"), ("W6", "11"), ("W7", "13"), ("M4", "17"), ("M6", "19")):
        yield Published(
            "5-4", f"Roof screws over {wall}", printed, steps[f"{wall}-roof", "count_along", "short-term"]
        )
    yield Published(
        "5-4",
        "Roof screws needed over W2 for the printed 92.2 kN",
        "20",
        math.ceil(92.2 / rows["roof_screw"].allowable_short_kn),
        expected=23,
        reason="The table's forces and counts do not agree with each other. "
        "The example checks the screws against the calculated wall shears.",
    )


def _splices(rows, results):
    _, lower_half = results.steps(element="purlin_splice_540", name="allowable_shear")
    inferred = "The upper half's depth is inferred from the printed figures."
    for depth, long, snow in ((540, "26.5", "38.5"), (600, "29.8", "43.4")):
        found = rows[f"purlin_splice_{depth}"]
        yield Published(
            "6-1", f"Splice 150 × {depth}, long-term (kN)", long, found.allowable_long_kn, reason=inferred
        )
        yield Published(
            "6-1", f"Splice 150 × {depth}, snow (kN)", snow, found.allowable_medium_short_kn, reason=inferred
        )
    yield Published(
        "6-1",
        "Lower half of the splice, long-term (kN)",
        "38.1",
        1.1 / 2 * lower_half.value,
    )


def _dowels(rows, steps, ratios):
    for where, joint, what, name, printed in (
        ("6-3", "beam_splice", "Six drift pins, ultimate", "group_ultimate", "89.30"),
        ("6-3", "beam_splice", "150 × 600, splitting", "splitting_strength", "161.29"),
        ("6-3", "beam_splice", "150 × 600, shear", "shear_beside_joint", "103.08"),
        ("6-3", "beam_end_pins", "150 × 750, splitting", "splitting_strength", "379.66"),
        ("6-3", "beam_end_pins", "150 × 750, shear", "shear_beside_joint", "170.13"),
        ("6-3", "beam_end_screws", "Five lag screws, ultimate", "group_ultimate", "69.86"),
        ("6-4", "thrust_tie_screws", "Six lag screws, ultimate", "group_ultimate", "88.49"),
    ):
        yield Published(where, f"{what} (kN)", printed, steps[joint, name, ""], **_ROUNDED_DOWN)
    for where, joint, what, row in (
        ("6-3", "beam_splice", "Six drift pins", ("29.46", "38.30", "42.86", "53.58")),
        ("6-3", "beam_end_screws", "Five lag screws", ("25.61", "33.29", "37.25", "46.57")),
        ("6-4", "thrust_tie_screws", "Six lag screws", ("32.44", "42.18", "47.19", "58.99")),
    ):
        for duration, printed in zip(_DURATIONS, row, strict=True):
            ours = getattr(rows[joint], f"allowable_{duration}_kn")
            yield Published(
                where, f"{what}, {duration.replace('_', '-')} term (kN)", printed, ours, **_ROUNDED_DOWN
            )
    yield Published(
        "6-4",
        "Withdrawal of one lag screw, long-term (kN)",
        "3.756",
        steps["thrust_tie_screws", "allowable_withdrawal", "long-term"],
    )
    yield Published("6-4", "Thrust tie's joint, ratio", "0.50", ratios["tie-1", "force"])
    yield Published("6-4", "Shear with withdrawal", "0.268", ratios["tie-2", "shear_with_withdrawal"])
