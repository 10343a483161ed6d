"""What is under a wall that starts above level 1, as the frames' solver takes it."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

import numpy as np

from tairyoku.building.floor_strips import span_section
from tairyoku.codes.members import SHEAR_SHAPE_FACTOR
from tairyoku.mechanics.pushover.model import Floats, Landing, Seat
from tairyoku.mechanics.wall_frames.model import Press
from tairyoku.model.bay_seats import bay_seats
from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import Key
from tairyoku.model.transfers import Span, Transfer, place_on, transfers
from tairyoku.tables.connections import Connection
from tairyoku.tables.materials import PanelMaterial
from tairyoku.tables.members import CrossSection
from tairyoku.tables.workspace import Workspace


def seats(model: BuildingModel, workspace: Workspace) -> dict[str, Seat]:
    """Returns them by wall. The solver's stacks must be the model's CLT walls, with a panel for each pier."""
    if not model.raised_piers:
        return {}
    sections = {row.section: row for row in workspace.read(CrossSection)}
    panels = {row.panel: row for row in workspace.read(PanelMaterial)}
    stiffness = {
        row.connection: row.stiffness_kn_per_mm
        for row in workspace.read(Connection)
        if row.variant == "design"
    }
    found = {}
    for one in transfers(model):
        flexibility = np.zeros((2, 2))
        for span in one.spans:
            hold_down = stiffness.get(span.row.hold_down or "")
            flexibility += _flexibility(
                one, span, span_section(span, sections[span.section], panels), hold_down
            )
        (first, between), (_, second) = flexibility.tolist()
        found[one.pier.name] = Seat(
            one.pier.level - 1,
            float(one.pier.foot_mm),
            one.arm_mm,
            (first, between, second),
            tuple(_landings(model, one)),
        )
    return found


def presses(model: BuildingModel) -> dict[Key, tuple[Press, ...]]:
    """Returns them for each braced or sheathed wall that CLT walls carry. The stacks are those of `seats`."""
    numbers = {name: number for number, name in enumerate(model.clt_walls)}
    return {
        seat.bay.key: tuple(
            Press(numbers[pier.name], model.clt_walls[pier.name].index(pier), place_mm, per_shear)
            for per_shear, pier, place_mm in seat.on_piers
        )
        for seat in bay_seats(model)
    }


def _landings(model: BuildingModel, transfer: Transfer) -> Iterable[Landing]:
    names = list(model.clt_walls)
    for side, path in enumerate(transfer.paths):
        for share, pier, point in path.on_piers:
            yield Landing(
                names.index(pier.name),
                model.clt_walls[pier.name].index(pier),
                place_on(pier, point),
                (share * (1 - side), share * side),
            )


def _flexibility(
    transfer: Transfer, span: Span, section: CrossSection, hold_down_kn_per_mm: float | None
) -> Floats:
    """Returns by virtual work how far one member lets each tie-down sink under a unit force at each, in mm/kN."""
    loads = [[(at, share) for share, on, at in path.on_spans if on == span] for path in transfer.paths]
    reactions = np.zeros((2, len(span.rests)))
    for side, on_side in enumerate(loads):
        for at_mm, force in on_side:
            for rest, share in span.shares(at_mm):
                reactions[side, span.rests.index(rest)] += share * force
    supports = [rest.at_mm for rest in span.rests]
    forces = [[*own, *zip(supports, -held, strict=True)] for own, held in zip(loads, reactions, strict=True)]
    area_mm2, found = float(section.width_mm * section.depth_mm), np.zeros((2, 2))
    bending_knmm2 = float(section.e_n_per_mm2) * area_mm2 * float(section.depth_mm) ** 2 / 12e3
    shearing_kn = float(section.g_n_per_mm2) * area_mm2 / SHEAR_SHAPE_FACTOR / 1e3
    for left, right in pairwise(sorted({at for side in forces for at, _ in side})):
        (moments, shears), length = _actions(forces, (left + right) / 2), right - left
        found += length * np.outer(moments, moments) / bending_knmm2
        found += length * np.outer(shears, shears) * (length**2 / 12 / bending_knmm2 + 1 / shearing_kn)
    # A hold-down stretches in one sense of the two, so half of its give is the mean.
    return found + reactions @ reactions.T / (2 * float(hold_down_kn_per_mm or np.inf))


def _actions(forces: Sequence[Sequence[tuple[float, float]]], at_mm: float) -> tuple[Floats, Floats]:
    """Returns the moment and the shear at a place, under each set of forces."""
    before = [[(place, force) for place, force in side if place < at_mm] for side in forces]
    return (
        np.array([sum(force * (at_mm - place) for place, force in side) for side in before], dtype=float),
        np.array([sum(force for _, force in side) for side in before], dtype=float),
    )
