"""The checks that each element owes, by its kind and the route. Each module lists its own."""

from tairyoku.model.building import BuildingModel
from tairyoku.model.requirements import (
    clt,
    diaphragms,
    foundation,
    framing,
    lintels,
    post_and_beam,
    prescriptive,
    whole,
)
from tairyoku.model.requirements.base import Owed, Requirement

_MODULES = (whole, clt, lintels, post_and_beam, prescriptive, framing, diaphragms, foundation)

REQUIREMENTS: dict[str, Requirement] = {
    value.name: value
    for module in _MODULES
    for value in vars(module).values()
    if isinstance(value, Requirement)
}


def all_owed(model: BuildingModel) -> list[Owed]:
    return [one for module in _MODULES for one in module.owed(model)]
