"""The checks that each element owes, by its kind and the route. Each module lists its own."""

from types import ModuleType

from tairyoku.model.building import BuildingModel
from tairyoku.model.requirements import (
    clt,
    clt_routes,
    diaphragms,
    foundation,
    framing,
    lintels,
    post_and_beam,
    prescriptive,
    transfers,
    whole,
)
from tairyoku.model.requirements.base import Owed, Requirement

_MODULES = (
    whole,
    clt,
    clt_routes,
    lintels,
    transfers,
    post_and_beam,
    prescriptive,
    framing,
    diaphragms,
    foundation,
)

REQUIREMENTS: dict[str, Requirement] = {
    value.name: value
    for module in _MODULES
    for value in vars(module).values()
    if isinstance(value, Requirement)
}


def all_owed(model: BuildingModel) -> list[Owed]:
    asked = binding(model)
    return [one for module in _MODULES for one in module.owed(model) if one.requirement in asked]


def _of(module: ModuleType) -> set[Requirement]:
    return {value for value in vars(module).values() if isinstance(value, Requirement)}


def binding(model: BuildingModel) -> set[Requirement]:
    """Returns the requirements of the route. The prescriptive one has its own, and those of what the config lists."""
    if not model.is_prescriptive:
        return set(REQUIREMENTS.values())
    found = _of(prescriptive)
    found |= {whole.SCALE, whole.OVERRIDE, whole.GRAVITY, whole.SNOW, whole.WIND, whole.SEISMIC}
    found |= {post_and_beam.COLUMN_ENDS, post_and_beam.COLUMN}
    found |= {foundation.SETTLEMENT, foundation.LIQUEFACTION, foundation.WEAK_LAYERS, foundation.FROST}
    found |= {framing.STRENGTH, framing.DEFLECTION, framing.BEARING, framing.CONNECTION, framing.SLAB}
    if model.config.roof and model.config.roof.fixings:
        found.add(framing.ROOFING)
    if model.config.roof and model.config.roof.diaphragms:
        found.add(diaphragms.SHEAR)
    if model.config.wind and model.config.wind.grade > 1:
        found.add(post_and_beam.STOREY_SHEAR)
    if model.config.sills:
        found |= {post_and_beam.ANCHORS, post_and_beam.COLUMN_ANCHOR}
    if model.ground_beams:
        found |= _of(foundation)
    return found
