"""Sections 6-6 and 9 of the Awakurando calculation."""

from tairyoku.tables.foundation import BearingCapacity
from tairyoku.tables.slabs import SlabResult
from tests.foundation.references import finite_differences, levy_reactions
from tests.validation.figure import Published

TITLE = "Slabs, soil and foundation"

SLAB_TOLERANCE = 0.03
PLACES = ("short span, end", "short span, middle", "long span, end", "long span, middle")
# Moments and steel areas at the four places, the two shears, and the deflection.
SLABS = {
    "S1": ("- 4.7 - 1.0", "- 252 - 61", "7.8 8.2", "9.9"),
    "S2": ("3.5 1.3 3.2 1.1", "186 68 190 62", "8.5 8.2", "2.4"),
    "S3": ("3.6 1.6 2.7 0.5", "191 85 157 30", "8.2 7.4", "2.3"),
    "S4": ("- 3.4 - 0.8", "- 181 - 47", "6.9 7.3", "5.6"),
    "S5": ("- 0.5 1.7 0.9", "- 25 97 51", "4.6 5.4", "0.7"),
    "S6": ("8.2 3.1 - 2.2", "434 164 - 130", "13.6 7.2", "12.6"),
    "S7": ("0.7 0.4 0.5 0.1", "37 19 28 5", "3.5 3.1", "0.0"),
    "S8": ("3.2 1.2 2.8 0.9", "173 65 165 50", "8.0 7.7", "2.1"),
    "S9": ("2.6 1.0 2.3 0.7", "139 52 136 41", "7.3 6.9", "1.3"),
    "S10": ("- 3.3 - 0.9", "- 178 - 50", "7.1 7.5", "5.8"),
}
LOAD_KN_PER_M2 = 5.43
RIGIDITY_KNM = 21682e3 * 0.15**3 / 12
KNM_PER_MM2 = {"short": 195 * 7 / 8 * 110 / 1e6, "long": 195 * 7 / 8 * 100 / 1e6}

CENTRE = "The printed value is that at the centre. With unequal edges the largest lies off it; finite differences confirm ours."
EXCHANGED = "The two span values are printed under each other's heading; finite differences confirm ours."
MID_EDGE = "The printed value is that at the middle of the edge; the largest lies off it. Finite differences confirm ours."
SMALL = "A small moment, within 0.07 kN·m/m of ours, as a chart or coarse table would give; finite differences confirm ours."
# Fixed long and short edges, and the reason for each figure that differs.
DIFFERENCES = {
    "S1": ((0, 0), {"long": SMALL}),
    "S2": ((1, 1), {"short": CENTRE, "deflection": CENTRE}),
    "S4": ((0, 0), {"long": SMALL}),
    "S5": ((0, 1), {"short": EXCHANGED, "long": EXCHANGED}),
    "S6": ((1, 0), {"short": CENTRE, "long": CENTRE}),
    "S7": (
        (2, 2),
        {
            "deflection": "The printed ratio, 1/28760, is half the deflection of a fixed strip, wl⁴/384D × 16 = 0.09 mm."
        },
    ),
    "S8": ((2, 1), {"long": SMALL}),
    "S9": ((1, 1), {"short": CENTRE, "long shear": MID_EDGE}),
    "S10": ((0, 0), {"long": SMALL}),
}
SHEAR_REASON = "We found no cause for the printed value; Lévy's series confirms ours."


def figures(example):
    yield from _slabs(example("buildings/awakurando", until="slabs"))
    yield from _foundation(example("buildings/awakurando", until="foundation"))


def _independent(slab):
    """What is expected where a printed figure differs, and why."""
    if slab.slab not in DIFFERENCES:
        return {}
    edges, reasons = DIFFERENCES[slab.slab]
    span_m, aspect = slab.short_span_mm / 1e3, slab.long_span_mm / slab.short_span_mm
    short, long, deflection, shear = finite_differences(aspect, *edges)
    values = {
        "short": short * LOAD_KN_PER_M2 * span_m**2,
        "long": long * LOAD_KN_PER_M2 * span_m**2,
        "long shear": shear * LOAD_KN_PER_M2 * span_m,
        "deflection": 16e3 * deflection * LOAD_KN_PER_M2 * span_m**4 / RIGIDITY_KNM,
    }
    found = {name: (values[name], reason) for name, reason in reasons.items()}
    force = LOAD_KN_PER_M2 * span_m
    if edges == (0, 1):
        on_short_edge, on_long_edge = levy_reactions(aspect, 1.0, 1)
        found |= {
            "short shear": (on_long_edge * force, SHEAR_REASON),
            "long shear": (on_short_edge * force, SHEAR_REASON),
        }
    if edges == (1, 0):
        found["long shear"] = levy_reactions(1.0, aspect, 1)[1] * force, SHEAR_REASON
    return found


def _slab_figure(what, printed, ours, independent=None, scale=1.0):
    plain = Published("6-6", what, printed, ours, SLAB_TOLERANCE)
    if plain.agrees or independent is None:
        return plain
    return Published("6-6", what, printed, ours, 0.005, independent[1], independent[0] * scale)


def _slabs(results):
    steps = {(step.element, step.case.en, step.name): step.value for step in results.steps(group="slabs")}
    for slab in results.read(SlabResult):
        name, independent = slab.slab, _independent(slab)
        moments, steel, shears, deflection = (cells.split() for cells in SLABS[name])
        for place, moment, area in zip(PLACES, moments, steel, strict=True):
            if moment != "-":
                way = place.split()[0]
                other = independent.get(way) if place.endswith("middle") else None
                yield _slab_figure(
                    f"{name} moment, {place} (kN·m/m)", moment, steps[name, place, "plate_moment"], other
                )
                yield _slab_figure(
                    f"{name} steel, {place} (mm²/m)",
                    area,
                    steps[name, place, "required_steel"],
                    other,
                    1 / KNM_PER_MM2[way],
                )
        for way, shear in zip(("short", "long"), shears, strict=True):
            ours = steps[name, f"{way} span", "plate_shear"]
            yield _slab_figure(
                f"{name} shear, {way} span (kN/m)", shear, ours, independent.get(f"{way} shear")
            )
        yield _slab_figure(
            f"{name} long-term deflection (mm)",
            deflection[0],
            slab.deflection_mm,
            independent.get("deflection"),
        )
    for name, printed in (("S3", "77"), ("S7", "32")):
        yield Published(
            "6-6", f"{name} required thickness (mm)", printed, steps[name, "", "required_slab_thickness"]
        )


def _foundation(results):
    def step(name, **where):
        (found,) = results.steps(name=name, **where)
        return found.value

    yield Published("9-1", "Friction angle (°)", "29.1", step("friction_angle"))
    for name, symbol, printed in (("n_c", "Nc", "28.47"), ("n_gamma", "Nγ", "14.17"), ("n_q", "Nq", "17.04")):
        yield Published("9-1", symbol, printed, step(name))
    yield Published("9-1", "iq, short-term", "0.770", step("surcharge_inclination_factor", case="short-term"))
    yield Published("9-1", "iγ, short-term", "0.387", step("weight_inclination_factor", case="short-term"))
    capacity = {row.term: row for row in results.read(BearingCapacity)}
    for term, calculated, net in (("long", "279.02", "259.02"), ("short", "410.40", "390.40")):
        yield Published(
            "9-1", f"Bearing capacity, {term}-term (kN/m²)", calculated, capacity[term].calculated_kn_per_m2
        )
        yield Published(
            "9-1", f"Less the improved layer, {term}-term (kN/m²)", net, capacity[term].net_kn_per_m2
        )
    yield Published(
        "9-3", "Design pressure at the mechanism (kN/m²)", "450", capacity["ultimate"].design_kn_per_m2
    )
    for name, printed in (("A1", "12.405"), ("A2", "11.482")):
        yield Published(
            "9-3", f"Required footing area, {name} (m²)", printed, step("required_area", element=name)
        )
    (mat,) = results.checks(name="mat_bending", element="FS")
    yield Published("9-4", "Allowable moment of the mat (kN·m/m)", "12.36", mat.capacity)
    yield Published("9-4", "Ratio of the mat", "0.88", mat.ratio)
