"""What is pushed: walls of stacked elastic panels, their joints, and the floors that tie them together."""

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]

EventKind = Literal[
    "crushing",
    "tie_down_yield",
    "connector_yield",
    "tie_down_limit",
    "connector_limit",
    "panel_bending",
    "panel_shear",
    "drift_limit",
    "lintel_crushing",
    "lintel_connector_yield",
    "lintel_connector_limit",
    "lintel_bending",
    "lintel_shear",
    "floor_tie_yield",
    "floor_tie_limit",
    "wall_yield",
    "wall_limit",
]


@dataclass(frozen=True)
class SpringLaw:
    """Corners after the origin; the force stays level past the last."""

    corners_mm: tuple[float, ...]
    forces_kn: tuple[float, ...]
    limit_mm: float = math.inf

    @property
    def yield_mm(self) -> float:
        """The first corner past which the spring is less stiff than it has been."""
        slopes = np.append(self.slopes, 0.0)
        softer = slopes[1:] < 0.999 * np.maximum.accumulate(slopes)[:-1]
        return self.corners_mm[int(softer.argmax())]

    @property
    def slopes(self) -> Floats:
        return np.diff((0.0, *self.forces_kn)) / np.diff((0.0, *self.corners_mm))


@dataclass(frozen=True)
class Joint:
    """The foot of a panel: a bed that only bears, and near each end a tie-down that only pulls."""

    length_mm: float
    edge_mm: float
    bed_kn_per_mm2: float
    """Per unit length and unit settlement."""
    crushing_kn_per_mm: float
    axial_kn: float
    tie_down: SpringLaw


@dataclass(frozen=True)
class StackElement:
    """An elastic Timoshenko beam from one floor that holds the wall to the next."""

    floor: int
    """The floor at its top, from 1."""
    height_mm: float
    bending_knmm2: float
    shear_rigidity_kn: float
    joint: Joint | None = None
    """None where the panel runs on from below."""
    connector: SpringLaw | None = None
    """All the shear connectors of its foot together. None where it cannot slip."""
    offset_mm: float = 0.0
    """Of its centre along the wall, from any fixed point."""
    axial_kn: float = 0.0
    """At its foot. What each panel adds acts at its own centre."""
    bending_strength_knmm: float = math.inf
    shear_strength_kn: float = math.inf
    brittle_connector_kn: float = math.inf
    """The strength of shear connectors that cannot be counted on to deform."""
    axial_rigidity_kn: float = math.inf
    squash_kn: float = math.inf
    """The axial load that leaves no bending strength. These two matter only where lintels vary that load."""
    head_knmm: float = 0.0
    """About its centre, of the columns' weights on its head. Those weights are in `axial_kn`."""


@dataclass(frozen=True)
class Landing:
    """A place on the head of a panel that carries a part of another stack."""

    stack: int
    panel: int
    offset_mm: float
    """From that panel's centre, along its stack's angle."""
    shares: tuple[float, float]
    """Of a force at the carried stack's first point, and of one at its second."""


@dataclass(frozen=True)
class Seat:
    """The floor that a stack starts at, which holds it at two points either side of its centre."""

    floor: int
    height_mm: float
    """Above the ground."""
    arm_mm: float
    """Between the two points, which are in order along the stack's angle."""
    flexibility_mm_per_kn: tuple[float, float, float] = (0.0, 0.0, 0.0)
    """How far the beams let the first sink under a force on it, either under one on the other, and the second."""
    landings: tuple[Landing, ...] = ()
    """Their panels' axial loads include this stack's weight. What lands on no stack goes to the ground."""


@dataclass(frozen=True)
class Stack:
    """One wall, from its foot up."""

    x_mm: float
    y_mm: float
    angle_deg: float
    panels: tuple[StackElement, ...]
    seat: Seat | None = None
    """None on the foundation. Only the solver of frames takes account of it."""


@dataclass(frozen=True)
class Floor:
    """A rigid diaphragm, with the height of the storey under it."""

    height_mm: float
    x_mm: float
    y_mm: float
    """Where its lateral force and its weight act."""
    force_kn: float
    leaning_kn: float = 0.0
    """The weight that causes P-Δ effects."""
    gyration_mm: float = 0.0
    """The polar radius of gyration of that weight."""


@dataclass(frozen=True)
class Event:
    kind: EventKind
    wall: int | None
    """An index of the walls; None for the drift of a whole floor."""
    panel: int
    """An index of that wall's panels, or of the floors."""
    position: float = 0.0
    """Along the curve: 2.5 is halfway from its point 2 to its point 3."""
    lintel: int | None = None
    """An index of the lintels, for an event of one or of its floor tie."""


class Peaks(NamedTuple):
    """The largest magnitudes at the foot of each panel, by panel and wall. A lone wall is wall 0."""

    shears_kn: Floats
    moments_knmm: Floats
    """Of the shears alone."""
    with_gravity_knmm: Floats


@dataclass(frozen=True)
class Curve:
    """One analysis, from the state under gravity to the first limit."""

    factors: Floats
    """On the given forces, at each point."""
    drifts_mm: Floats
    """By point and storey: of each panel of a lone wall, or at each floor's centre along the load."""
    events: tuple[Event, ...]
    """In order. The last is the limit that ended the analysis."""
    residual: float
    """The largest unbalanced force at any point, over the largest panel shear there."""
    connector_usage: float
    """The largest share of its strength that any joint's shear connectors carried."""
    peaks: Peaks


@dataclass(frozen=True)
class Failure:
    """An analysis that reached no limit. It has no curve, so that none can be taken for a capacity."""

    cause: Literal["gravity", "no_equilibrium"]
