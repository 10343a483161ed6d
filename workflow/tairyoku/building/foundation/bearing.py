"""The pressure that the soil may take under long-term, short-term and ultimate loads."""

from collections.abc import Mapping

from tairyoku.building.foundation.ground import sounded_kn_per_m2
from tairyoku.codes import soil as code
from tairyoku.project.soil import Soil
from tairyoku.tables.foundation import TERM_TITLE, BearingCapacity, Term
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic

_THIRDS: dict[Term, int] = {"long": 1, "short": 2, "ultimate": 3}
_FACTORS = (("n_c", "N_c"), ("n_gamma", "N_γ"), ("n_q", "N_q"))

_IMPROVED = Text(
    "支持力は改良層の下面で求め、改良土の重量を差し引きます。改良層の中での荷重の広がりは見込みません。",
    "The capacity is found at the underside of the improved layer, less that layer's weight. "
    "The spread of the load within the layer is not counted.",
)
_FORMULA_GOVERNS = Text(
    "支持力式による値が、指定された設計用地耐力を下回ります。小さいほうを用います。",
    "The bearing formula gives less than the declared design pressure. The lesser is used.",
)


def friction_angle_deg(soil: Soil, workspace: Workspace) -> float:
    if soil.friction_angle_deg is None and soil.n_value is not None:
        return workspace.sheet(Topic.SOIL).calc(code.friction_angle, soil.n_value)
    return soil.friction_angle_deg or 0.0


def bearing_capacities(
    soil: Soil,
    size_mm: tuple[float, float] | None,
    inclinations_deg: Mapping[Term, float],
    workspace: Workspace,
) -> list[BearingCapacity]:
    """`size_mm` (B and L) and `inclinations_deg` are those of the foundation's analysis, if there is one."""
    whole = workspace.sheet(Topic.SOIL)
    sounded = sounded_kn_per_m2(soil, workspace)
    if soil.width_mm and soil.length_mm:
        size_mm = soil.width_mm, soil.length_mm
    rows = []
    for term, thirds in _THIRDS.items():
        sheet = whole.under(TERM_TITLE[term])
        known = [angle for angle in (inclinations_deg.get(term), soil.inclination_deg) if angle is not None]
        inclination_deg = 0.0 if term == "long" else max(known, default=None)
        calculated = net = None
        capacities = [] if sounded is None else [sheet.calc(code.declared_pressure, thirds, sounded)]
        if soil.has_strength:
            if inclination_deg is None or size_mm is None:
                continue
            capacities.append(_capacity(soil, size_mm, thirds, inclination_deg, sheet, workspace))
        if capacities:
            design = calculated = min(capacities)
            if layer := soil.improvement:
                whole.note("method", _IMPROVED)
                design = net = sheet.calc(
                    code.net_capacity, calculated, layer.unit_weight_kn_per_m3, layer.thickness_mm / 1e3
                )
            if soil.allowable_kn_per_m2:
                if design < thirds * soil.allowable_kn_per_m2:
                    sheet.note("warning", _FORMULA_GOVERNS)
                design = sheet.calc(code.design_pressure, design, thirds, soil.allowable_kn_per_m2)
        else:
            design = sheet.calc(code.declared_pressure, thirds, soil.allowable_kn_per_m2 or 0.0)
        rows.append(
            BearingCapacity(
                term=term,
                inclination_deg=inclination_deg,
                calculated_kn_per_m2=calculated,
                net_kn_per_m2=net,
                design_kn_per_m2=design,
            )
        )
    return rows


def _capacity(
    soil: Soil,
    size_mm: tuple[float, float],
    thirds: int,
    inclination_deg: float,
    sheet: Sheet,
    workspace: Workspace,
) -> float:
    whole, friction_deg = workspace.sheet(Topic.SOIL), friction_angle_deg(soil, workspace)
    n_c, n_gamma, n_q = (
        whole.result(
            name,
            Text("支持力係数", "Bearing factor"),
            symbol,
            factor,
            "",
            code.BEARING,
            method=Text("告示の表を φ で直線補間", "Interpolated for φ in the notice's table"),
            inputs=[friction_deg],
        )
        for (name, symbol), factor in zip(_FACTORS, code.bearing_factors(friction_deg), strict=True)
    )
    depth_mm = soil.bearing_depth_mm
    below = above = soil.unit_weight_kn_per_m3
    if soil.groundwater_depth_mm is not None:
        below = whole.calc(code.weight_below, below, soil.groundwater_depth_mm, depth_mm, size_mm[0])
        above = whole.calc(code.weight_above, above, soil.groundwater_depth_mm, depth_mm)
    return sheet.calc(
        code.bearing_capacity,
        thirds,
        sheet.calc(code.surcharge_inclination_factor, inclination_deg, friction_deg),
        whole.calc(code.cohesion_shape_factor, *size_mm),
        soil.cohesion_kn_per_m2,
        n_c,
        sheet.calc(code.weight_inclination_factor, inclination_deg, friction_deg),
        whole.calc(code.weight_shape_factor, *size_mm),
        below,
        size_mm[0] / 1e3,
        n_gamma,
        above,
        depth_mm / 1e3,
        n_q,
    )
