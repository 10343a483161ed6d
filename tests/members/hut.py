"""A 4 m × 3 m platform on four columns, whose results can be worked by hand."""

DEAD, LIVE_FLOOR, LIVE_FRAME, LIVE_SEISMIC = 1.0, 1.8, 1.3, 0.6
"""In kN/m²."""
WEIGHT = 5 * 0.12 * 0.3
"""Of the beam, in kN/m."""
EI, GA = 6500 * 120 * 300**3 / 12, 6500 / 15 * 120 * 300 / 1.2
LONG_MOMENT = 1.1 / 3 * 22.5 * 120 * 300**2 / 6 / 1e6

OUTLINE = [[0, 0], [4000, 0], [4000, 3000], [0, 3000]]
LEVEL = {"height_mm": 3000, "outline_mm": OUTLINE, "build_up": "floor"}
SECTIONS = {
    "beam": {"kind": "timber", "grade": "E65-F225", "width_mm": 120, "depth_mm": 300},
    "post": {"kind": "timber", "grade": "E65-F225", "width_mm": 120, "depth_mm": 120},
    "slab": {"kind": "clt", "panel": "clt"},
    "rod": {"kind": "tie", "area_mm2": 166, "allowable_kn": 30},
}


def columns(points, level=1):
    return [{"name": f"C{i}", "level": level, "x_mm": x, "y_mm": y} for i, (x, y) in enumerate(points)]


def hut(members):
    return {
        "levels": [LEVEL],
        "panels": {"clt": {"grade": "Mx60-5-5"}},
        "build_ups": {
            "floor": {"use": "residential", "layers": [{"name": "all", "weight_n_per_m2": 1e3 * DEAD}]},
            "roof": {"use": "none", "layers": [{"name": "all", "weight_n_per_m2": 500}]},
        },
        "connections": {"hanger": {"kind": "declared", "allowable_kn": 20}},
        "columns": columns(OUTLINE),
        "members": members and {"sections": SECTIONS, "column_section": "post"} | members,
    }


def beam(name, start, end, **keys):
    ends = dict(zip(("start_x_mm", "start_y_mm", "end_x_mm", "end_y_mm"), (*start, *end), strict=True))
    return {"name": name, "level": 1, "section": "beam"} | ends | keys


def deck(**keys):
    return {"name": "F", "level": 1, "section": "slab", "angle_deg": 90} | keys


SOUTH, NORTH = beam("S", OUTLINE[0], OUTLINE[1]), beam("N", OUTLINE[3], OUTLINE[2])
PLATFORM = {"decks": [deck()], "beams": [SOUTH, NORTH]}


def only(results, element, name):
    (check,) = results.checks(element=element, name=name)
    return check


def sag_mm(kn_per_m, span_mm=4000):
    return 5 * kn_per_m * span_mm**4 / (384 * EI) + kn_per_m * span_mm**2 / (8 * GA)
