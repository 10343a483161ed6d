"""Sections 6-1, 6-2, 6-4, 6-5, 8-1 and 8-3 of the published calculation."""

from tairyoku.tables.members import FrameDisplacement, FrameReaction
from tests.validation.figure import Published

TITLE = "Beams, roof panels, bearings and roofing"

LONG, SNOW = "long-term", "short-term snow"
NO_THIRD = "The printed allowable stresses, 16.592 and 2.978 N/mm², lack the factor 1/3."


def figures(example):
    example("buildings/awakurando", until="diaphragms")
    results = example("buildings/awakurando", until="roof")

    def check(element, name, case=""):
        (found,) = [one for one in results.checks(element=element, name=name) if one.case.en.startswith(case)]
        return found

    def step(element, name, case):
        return results.steps(element=element, name=name, case=case)[0].value

    yield from _beams(check, step)
    yield from _strip(results, check, step)
    yield from _panels_and_ties(check, step)
    yield from _bearing(check)
    yield from _roof(results)


def _beams(check, step):
    yield Published(
        "6-1", "Size factor, depth 600", "0.926", step("G600", "size_factor", LONG),
        reason="The exponent is transcribed as 1/4; the printed value is that of 1/9, as in 6-2.",
    )  # fmt: skip
    yield Published("6-2", "Size factor, depth 750", "0.903", step("G750", "size_factor", LONG))
    for member, size, case, printed in (
        ("H1", 600, LONG, "68.8"), ("H1", 600, SNOW, "100.0"), ("H3", 750, LONG, "104.8"), ("H3", 750, SNOW, "152.4"),
    ):  # fmt: skip
        what = f"Allowable moment of 150 × {size}, {case} (kN·m)"
        # The source multiplies by the size factor rounded to three places.
        yield Published("6-2", what, printed, check(member, "bending", case).capacity, 0.001)
    for case, printed in ((LONG, "59.4"), (SNOW, "86.4")):
        yield Published(
            "6-1", f"Allowable shear of 150 × 600, {case} (kN)", printed, check("H1", "shear", case).capacity
        )
    yield Published("6-2", "Shear at the notch of H8, ratio", "0.551", check("H8", "shear").ratio)


def _strip(results, check, step):
    strip = "R1: 1-4"
    tips = {row.combination.en: -row.z_mm for row in results.read(FrameDisplacement) if row.node == "4"}
    reason = (
        "Our strip has the panel's in-plane E for axial strain, the source its bending E: under 0.01 % apart."
    )
    for what, printed, ours in (
        ("under dead load", "6.319", step(strip, "sustained_deflection", SNOW)),
        ("under snow", "14.456", step(strip, "snow_deflection", SNOW)),
        ("under both", "20.775", tips[f"{SNOW} G+P+S"]),
        ("after creep", "27.094", check(strip, "deflection").demand),
    ):
        yield Published("6-4", f"Roof strip, tip {what} (mm)", printed, ours, 1e-4, reason)
    bending = check(strip, "bending")
    yield Published("6-4", "Roof strip, moment (kN·m)", "7.81", bending.demand)
    yield Published("6-4", "Roof strip, allowable moment (kN·m)", "20.7", bending.capacity)
    yield Published("6-4", "Roof strip, bending ratio", "0.376", bending.ratio)
    reactions = {(row.node, row.combination.en): row for row in results.read(FrameReaction)}
    for node, case, horizontal, vertical in (
        ("1", f"{LONG} G+P", "0.164", "0.744"), ("3", f"{LONG} G+P", "-0.164", "4.038"),
        ("1", f"{SNOW} G+P+S", "0.540", "2.447"), ("3", f"{SNOW} G+P+S", "-0.540", "13.276"),
    ):  # fmt: skip
        row = reactions[node, case]
        yield Published(
            "6-4", f"Roof strip, horizontal reaction at node {node}, {case} (kN)", horizontal, row.x_kn
        )
        yield Published(
            "6-4", f"Roof strip, vertical reaction at node {node}, {case} (kN)", vertical, row.z_kn
        )


def _panels_and_ties(check, step):
    yield Published("6-4", "Trapezoid panel, slenderness", "114.27", step("P1", "slenderness", SNOW))
    yield Published(
        "6-4", "Trapezoid panel, allowable buckling stress (N/mm²)", "2.978",
        step("P1", "allowable_buckling_stress", SNOW), 0.001, NO_THIRD, 2.978 / 3,
    )  # fmt: skip
    for member, printed, axial_n, moment_nmm in (
        ("P1", "0.124", 12758, 0.478e6),
        ("P2", "0.446", 7140, 0.942e6),
    ):
        expected = moment_nmm / (293 * 150**2 / 6) / 5.53 + axial_n / (293 * 150) / 0.993
        what = f"Trapezoid panel under {axial_n / 1e3:g} kN, combined ratio"
        reason = (
            NO_THIRD
            if member == "P1"
            else NO_THIRD + " Its printed bending term, 0.392, is 0.052 on those stresses."
        )
        yield Published("6-4", what, printed, check(member, "combined").ratio, 0.002, reason, expected)
    yield Published("6-4", "Thrust tie, ratio", "0.334", check("T1", "tie").ratio)


def _bearing(check):
    for name, what, case, capacity, ratio in (
        ("embedment", "Embedment of the beam", LONG, "49.5", "0.531"),
        ("embedment", "Embedment of the beam", SNOW, "72.0", "0.946"),
        ("wall_bearing", "Local buckling of the wall", LONG, "47.6", "0.55"),
        ("wall_bearing", "Local buckling of the wall", SNOW, "69.3", "0.98"),
    ):
        yield Published("8-1", f"{what}, {case} (kN)", capacity, check("H", name, case).capacity)
        yield Published("8-1", f"{what}, {case}, ratio", ratio, check("H", name, case).ratio)


def _roof(results):
    along_x, along_y = (results.checks(name="diaphragm", case=case)[0] for case in ("0°", "90°"))
    reason = "Its own expression, 25.7 kN over 22.168 m, gives 1.159."
    yield Published(
        "6-5",
        "Diaphragm shear along X (kN/m)",
        "1.134",
        along_x.demand,
        reason=reason,
        expected=25.7 / 22.168,
    )
    yield Published("6-5", "Diaphragm shear along Y (kN/m)", "1.745", along_y.demand)
    reason = "Its own expression, 3.67 kN every 150 mm, gives 24.467."
    yield Published(
        "6-5", "Capacity of the seam (kN/m)", "24.476", along_y.capacity, reason=reason, expected=3.67 / 0.15
    )
    yield Published("6-5", "Seam, ratio", "0.071", along_y.ratio)
    clip, screws = sorted(results.checks(name="roofing"), key=lambda check: check.capacity)
    yield Published("8-3", "Resistance of the clips (kN/m²)", "3.062", clip.capacity / 1e3)
    yield Published("8-3", "Resistance of the screws (kN/m²)", "4.307", screws.capacity / 1e3, 2e-4)
    reason = "It takes q = 0.260 kN/m²; section 2-3 has 0.464 and a suction of 1.896. The roofing passes with either."
    yield Published(
        "8-3", "Suction on the roofing (kN/m²)", "1.063", clip.demand / 1e3, reason=reason, expected=1.896
    )
