"""Sections 1-9, 2 and 4-1 of the building calculation."""

import tempfile
from itertools import pairwise
from pathlib import Path

from tairyoku.tables.loads import AreaLoad, Climate, Storey, WindPressure
from tairyoku.tables.materials import PanelMaterial
from tairyoku.tables.takedown import AxialLoad
from tests.loads.buildings import run
from tests.support import example_config
from tests.validation.figure import Published

TITLE = "Materials and loads"

_CUT = "The source cuts off further digits."
_OTHER_LAYUP = "The source's tables hold the values of the 7-ply layups."
_SHEAR = "The formula that we could find for in-plane shear gives less; the difference is unresolved."
_ROUNDED_WEIGHT = "The source rounds the weight of 485.7 kN to 486."

# Strong and weak axis, for Mx60-5-7 and then S60-7-7.
_PANELS = {
    ("in-plane E", "e_in_plane_n_per_mm2"): "3857 857 3428 2571",
    ("out-of-plane E", "e_out_of_plane_n_per_mm2"): "5536 227 4268 1731",
    ("out-of-plane G", "g_out_of_plane_n_per_mm2"): "29.7 9.7 58.4 38.9",
    ("Fc", "fc_n_per_mm2"): "10.41 3.34 9.25 6.94",
    ("Ft", "ft_n_per_mm2"): "7.71 2.46 6.85 5.14",
    ("in-plane Fb", "fb_in_plane_n_per_mm2"): "10.41 3.34 9.25 6.94",
    ("out-of-plane Fb", "fb_out_of_plane_n_per_mm2"): "12.14 0.72 9.36 3.79",
    ("β", "shear_distribution"): "1.34 3.23 1.38 1.80",
}
_HEIGHTS_MM = (3800, 6130, 7300, 10300, 13750, 16600, 30000)
_BY_HEIGHT = {
    ("Frame", "windward and leeward"): "1176 1224 1268 1362 1448 1509 1723",
    ("Wall framing", "windward"): "972 1020 1064 1158 1244 1305 1518",
    ("Cladding", "positive"): "1366 1430 1487 1600 1695 1754 1907",
}
_SLOPE = " (slope 14.036°)"
_BY_SURFACE = {
    ("Wall framing", "side, windward edge"): "-714",
    ("Wall framing", "side, elsewhere"): "-408",
    ("Wall framing", "leeward"): "-408",
    ("Roof framing", "flat, or wind along the ridge: windward edge"): "-1020",
    ("Roof framing", "flat, or wind along the ridge: elsewhere"): "-510",
    ("Roof framing", "windward, positive" + _SLOPE): "245",
    ("Roof framing", "windward, negative" + _SLOPE): "-876",
    ("Roof framing", "leeward" + _SLOPE): "-510",
    ("Cladding", "general"): "-835",
    ("Cladding", "corner"): "-1020",
    ("Roofing", "positive" + _SLOPE): "280",
    ("Roofing", "general" + _SLOPE): "-1159",
    ("Roofing", "perimeter" + _SLOPE): "-1484",
    ("Roofing", "corner" + _SLOPE): "-1788",
    ("Roofing", "ridge end" + _SLOPE): "-1896",
}
_AXIAL = {
    "W2": "63.95", "W6": "49.38", "W8": "17.78", "M4": "51.13", "M6": "41.60",
    "M12": "17.78", "W5": "81.42", "W7": "58.76", "M5": "49.88", "M10": "54.32",
}  # fmt: skip


def figures(example):
    # The source tabulates layups and heights that the building itself does not have.
    config = {
        "panels": {grade: {"grade": grade} for grade in ("Mx60-5-7", "S60-7-7", "Mx60-5-5", "S60-5-5")},
        "levels": [{"height_mm": top - foot} for foot, top in pairwise((0, *_HEIGHTS_MM))],
        "wind": example_config("buildings/awakurando")["wind"],
    }
    with tempfile.TemporaryDirectory() as folder:
        tabulated = run(Path(folder), config, "loads")
        panels, pressures = tabulated.read(PanelMaterial), tabulated.read(WindPressure)
    building = example("buildings/awakurando", until="takedown")
    yield from _materials({(row.panel, row.axis): row for row in panels})
    yield from _weights(building)
    yield from _wind(building, pressures)
    snow = building.read(Climate)[0].snow_n_per_m2 / 1e3
    yield Published("2-4", "Snow load, kN/m²", "1.829", snow, 0.001 / 1.829, _CUT)
    loads = {row.element: row.dead_kn for row in building.read(AxialLoad) if row.level == 1}
    for wall, printed in _AXIAL.items():
        yield Published("4-1", f"{wall} axial load, kN", printed, loads[wall], 0.001, _ROUNDED_WEIGHT)


def _materials(rows):
    where = "Tables 3.2.4, 3.2.5"
    keys = [(grade, axis) for grade in ("Mx60-5-7", "S60-7-7") for axis in ("strong", "weak")]
    for (title, name), figures in _PANELS.items():
        for key, printed in zip(keys, figures.split(), strict=True):
            what = f"{key[0]} {title}, {key[1]} axis" + ("" if title == "β" else ", N/mm²")
            figure = Published(where, what, printed, getattr(rows[key], name))
            if printed == "29.7":
                reason = "We count half of each 60 mm outer layer in shear; three quarters would give 29.76."
                yield Published(
                    where, what, printed, figure.ours, reason=reason, expected=150**2 / 3.52 / 210
                )
            elif figure.agrees:
                yield figure
            else:
                yield Published(
                    where, what, printed, figure.ours, 10**-figure.decimals / float(printed), _CUT
                )
    for grade, printed, expected in (("S60-5-5", "9.25", 9.72), ("Mx60-5-5", "10.41", 8.10)):
        ours = rows[grade, "strong"].fc_n_per_mm2
        yield Published(where, f"{grade} Fc, N/mm²", printed, ours, reason=_OTHER_LAYUP, expected=expected)
    roof = rows["Mx60-5-5", "strong"]
    yield Published("6-4", "Mx60-5-5 out-of-plane Fb, N/mm²", "10.37", roof.fb_out_of_plane_n_per_mm2)
    yield Published("6-4", "Mx60-5-5 out-of-plane E, N/mm²", "4728", roof.e_out_of_plane_n_per_mm2)
    for place, grade, printed, expected in (
        (where, "S60-7-7", "2.47", 2.17),
        (where, "Mx60-5-7", "1.65", 1.45),
        ("5-1", "S60-5-5", "2.7", 2.03),
    ):
        ours = rows[grade, "strong"].fs_in_plane_n_per_mm2
        yield Published(place, f"{grade} in-plane Fs, N/mm²", printed, ours, reason=_SHEAR, expected=expected)


def _weights(building):
    loads = {row.build_up: row for row in building.read(AreaLoad)}
    floor = loads["floor"]
    yield Published("2-1", "Roof dead load, N/m²", "800", loads["roof"].dead_n_per_m2)
    for purpose, printed, live in (
        ("floors", "5430", floor.live_floor_n_per_m2),
        ("frames", "4930", floor.live_frame_n_per_m2),
        ("earthquakes", "4230", floor.live_seismic_n_per_m2),
    ):
        yield Published("2-1", f"Ground floor load for {purpose}, N/m²", printed, floor.dead_n_per_m2 + live)
    lower, upper = building.read(Storey)
    yield Published("2-2", "Ci of the upper tier", "0.18", upper.seismic_shear_kn / upper.carried_kn)
    yield Published("2-3", "Seismic base shear, kN", "87.48", lower.seismic_shear_kn, 0.001, _ROUNDED_WEIGHT)
    yield Published("7-4", "0.75 Qud of the upper tier, kN", "216.5", 0.75 * upper.qud_kn)
    yield Published("7-4", "0.75 Qud of the whole building, kN", "328", 0.75 * lower.qud_kn)


def _wind(building, tabulated):
    yield Published("2-3", "Er", "0.927", building.steps(name="speed_factor", case="Frame")[0].value)
    yield Published("2-3", "q, N/m²", "1020", building.read(Climate)[0].velocity_pressure_n_per_m2)
    yield Published(
        "2-3", "q for roofing, N/m²", "464", building.steps(name="mean_velocity_pressure")[0].value
    )
    reason = "The source's expression for the area gives 58.54 m², where it prints 58.255."
    shear = building.read(Storey)[0].wind_shear_x_kn
    yield Published("2-3", "Wind base shear, kN", "71.3", shear, reason=reason, expected=58.54 * 1.224)
    at_height = {(row.use.en, row.surface.en, row.height_mm): row.pressure_n_per_m2 for row in tabulated}
    for (use, surface), figures in _BY_HEIGHT.items():
        for z, printed in zip(_HEIGHTS_MM, figures.split(), strict=True):
            yield Published(
                "2-3", f"{use}, {surface}, at {z / 1e3:g} m, N/m²", printed, at_height[use, surface, z]
            )
    pressures = {(row.use.en, row.surface.en): row.pressure_n_per_m2 for row in building.read(WindPressure)}
    for (use, surface), printed in _BY_SURFACE.items():
        yield Published("2-3", f"{use}, {surface}, N/m²", printed, pressures[use, surface])
