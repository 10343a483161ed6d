"""Rigid-plastic yield of a pin that a steel plate holds square and that bears on layers of different strength."""

import math
from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Layer:
    thickness_mm: float
    bearing_n_per_mm: float
    """Embedment strength times the pin's diameter."""


@dataclass(frozen=True)
class PinYield:
    hinges: int
    """0: the pin stays straight. 1: it bends at the plate and turns. 2: it bends in the timber too."""
    force_n: float
    pivot_mm: float
    """From the plate to the centre of rotation or the second hinge; without either, to the pin's end."""


def yield_of_one_side(layers: Sequence[Layer], plastic_moment_nmm: float) -> PinYield:
    return min(yield_modes(layers, plastic_moment_nmm), key=lambda mode: mode.force_n)


def yield_modes(layers: Sequence[Layer], plastic_moment_nmm: float) -> list[PinYield]:
    """Each mode that can be in equilibrium, for layers listed from the plate outwards.

    The timber pushes back between the plate and the pivot. Beyond the pivot it pushes the other way if the
    pin turns, and does no work if a hinge forms there. Moments about the plate give the pivot.
    """
    length = sum(layer.thickness_mm for layer in layers)
    whole_force, whole_moment = _resultants(layers, length)
    modes = [PinYield(0, whole_force, length)]
    if plastic_moment_nmm < whole_moment:
        pivot = _reach(layers, (plastic_moment_nmm + whole_moment) / 2)
        modes.append(PinYield(1, 2 * _resultants(layers, pivot)[0] - whole_force, pivot))
    if 2 * plastic_moment_nmm < whole_moment:
        pivot = _reach(layers, 2 * plastic_moment_nmm)
        modes.append(PinYield(2, _resultants(layers, pivot)[0], pivot))
    return modes


def _resultants(layers: Sequence[Layer], reach_mm: float) -> tuple[float, float]:
    """The bearing force within `reach_mm` of the plate, and its moment about the plate."""
    force = moment = start = 0.0
    for layer in layers:
        end = min(start + layer.thickness_mm, reach_mm)
        force += layer.bearing_n_per_mm * (end - start)
        moment += layer.bearing_n_per_mm * (end**2 - start**2) / 2
        start = end
    return force, moment


def _reach(layers: Sequence[Layer], moment_nmm: float) -> float:
    """How far from the plate the timber must bear to give this moment."""
    start = 0.0
    for layer in layers:
        end = start + layer.thickness_mm
        reach = math.sqrt(start**2 + 2 * moment_nmm / layer.bearing_n_per_mm)
        if reach <= end:
            return reach
        moment_nmm -= layer.bearing_n_per_mm * (end**2 - start**2) / 2
        start = end
    return start
