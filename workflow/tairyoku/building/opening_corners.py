"""The checks at the corners of an opening in a large panel, in the first stage and at the mechanism."""

from collections.abc import Sequence

import numpy as np

from tairyoku.building.loaded_lintels import LoadedLintel
from tairyoku.codes import lintels as code
from tairyoku.codes.clt_walls import panel_shear
from tairyoku.codes.references import ANALYSIS
from tairyoku.mechanics.wall_frames.members import CouplerForces
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet

_STEPS = {
    "corner_axial": (Text("隅部の検定に用いる軸力", "Axial force for the corner"), "N", "kN"),
    "corner_moment": (Text("隅部の検定に用いる曲げ", "Moment for the corner"), "M", "kN·m"),
    "corner_shear": (
        Text("垂れ壁・腰壁のせいの範囲の袖壁のせん断力", "Pier's shear within its depth"),
        "Q_c",
        "kN",
    ),
}


def check_corners(
    sheet: Sheet,
    loaded: LoadedLintel,
    forces: CouplerForces,
    duration_factor: float,
    method: Text,
    inputs: Sequence[object],
    *,
    may_crack: bool = False,
) -> None:
    """A duration factor of 3 gives the material's strength. Corners that may crack are checked only in shear."""

    def step(name: str, value: float) -> float:
        title, symbol, unit = _STEPS[name]
        return sheet.result(
            name, title, symbol, round(value, 9), unit, ANALYSIS, method=method, inputs=inputs
        )

    lintel, material = loaded.lintel, loaded.material
    factor, thickness_mm, depth_mm = lintel.type.corner_factor, material.thickness_mm, lintel.row.depth_mm
    if not may_crack:
        strengths = material.ft_n_per_mm2, material.fb_in_plane_n_per_mm2
        # A thrust relieves the corner, but is not counted on.
        pulls_kn, moments_knm = np.maximum(-forces.thrust_kn, 0.0), np.abs(forces.moments_knm).max(0)
        worst = int(
            (pulls_kn / float(strengths[0]) + 6e3 * moments_knm / float(depth_mm * strengths[1])).argmax()
        )
        ratio = sheet.calc(
            code.corner_ratio,
            factor,
            step("corner_axial", float(pulls_kn[worst])),
            step("corner_moment", float(moments_knm[worst])),
            duration_factor,
            *strengths,
            thickness_mm,
            depth_mm,
        )
        sheet.check("corner_tension", code.CORNER_TENSION, ratio, 1.0, "", code.LARGE_PANELS)
    piers, shears_kn = (lintel.gap.first, lintel.gap.second), forces.corner_shears_kn.max(1).tolist()
    pier, shear_kn = max(
        zip(piers, shears_kn, strict=True), key=lambda end: round(end[1] / end[0].length_mm, 9)
    )
    here = sheet.under(
        sheet.case + Text("、", ", ") + Text.same(pier.name) if sheet.case else Text.same(pier.name)
    )
    capacity_kn = here.calc(
        panel_shear, duration_factor, loaded.pier_fs_n_per_mm2, thickness_mm, pier.length_mm
    )
    demand_kn = sheet.calc(code.shear_at_corner, factor, step("corner_shear", shear_kn))
    here.check("corner_shear", code.CORNER_SHEAR, demand_kn, capacity_kn, "kN", code.LARGE_PANELS)
