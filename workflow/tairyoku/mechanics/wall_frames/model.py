"""What joins the walls of a pushover into frames, and the walls that are only a spring."""

import math
from dataclasses import dataclass

from tairyoku.mechanics.pushover.model import SpringLaw, Stack

_FAR_MM = 1e6


def elastic(stiffness_kn_per_mm: float) -> SpringLaw:
    return SpringLaw((_FAR_MM,), (_FAR_MM * stiffness_kn_per_mm,))


@dataclass(frozen=True)
class FloorTie:
    """Holds two piers' heads together. Pressed, it stays elastic, as the floor then bears."""

    law: SpringLaw | None = None
    """None where it does not stretch."""
    brittle_kn: float = math.inf
    """Its strength, where it cannot be counted on to deform."""
    counted: bool = True
    """False where the floor is taken to pass nothing from one head to the other."""


@dataclass(frozen=True)
class OnePiece:
    """How a lintel or spandrel that is cut from one panel with its piers is joined to them."""

    cracking_knmm: float = math.inf
    """An end turns freely at this moment and keeps it, which bounds what it can do to a pier before it cracks."""
    tied_beside: bool = True
    """Whether the piers have tie-downs at their edges that face it."""


@dataclass(frozen=True)
class Coupler:
    """A lintel or spandrel: an elastic Timoshenko beam with a bed and a shear spring at each end."""

    walls: tuple[int, int]
    """Indices of two stacks in one line."""
    floor: int
    """The level that it is in, from 1."""
    edges_mm: tuple[float, float]
    """From each pier's centre to the edge on which it bears."""
    centre_mm: float
    """Its height above the foot of the stacks."""
    depth_mm: float
    axial_rigidity_kn: float
    bending_knmm2: float
    shear_rigidity_kn: float
    bed_kn_per_mm2: float
    crushing_kn_per_mm: float
    connector: SpringLaw | None
    """All those of one end together. None where it cannot slip."""
    tie: FloorTie = FloorTie()
    """In the floor on top of its level. Of two in one gap, the first coupler's counts."""
    bending_strength_knmm: float = math.inf
    """Without thrust."""
    squash_kn: float = math.inf
    shear_strength_kn: float = math.inf
    brittle_connector_kn: float = math.inf
    one_piece: OnePiece | None = None
    """Its ends then pull as well as bear, and it uses neither its beds nor its connector."""


@dataclass(frozen=True)
class Press:
    """A place on the head of a panel that takes a part of a shear wall's overturning."""

    stack: int
    panel: int
    offset_mm: float
    """From that panel's centre, along its stack's angle."""
    per_shear: float
    """The downward force there, per unit of shear along the shear wall's angle."""


@dataclass(frozen=True)
class ShearWall:
    """A braced or sheathed bay: one spring between a floor and the one below."""

    x_mm: float
    y_mm: float
    angle_deg: float
    floor: int
    """The floor at its top, from 1."""
    height_mm: float
    law: SpringLaw
    presses: tuple[Press, ...] = ()
    """It turns as these places rise and sink. What presses on no stack goes to the ground."""


@dataclass(frozen=True)
class Walls:
    """An event's `wall` counts the stacks first and then the shear walls."""

    stacks: tuple[Stack, ...]
    couplers: tuple[Coupler, ...] = ()
    shear_walls: tuple[ShearWall, ...] = ()
