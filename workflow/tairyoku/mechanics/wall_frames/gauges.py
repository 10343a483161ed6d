"""What is watched in a frame: each limit and each yield is a linear gauge of the forces or the deformations."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from tairyoku.mechanics.pushover.model import Event, EventKind, Floats
from tairyoku.mechanics.wall_frames.joints import matrix
from tairyoku.mechanics.wall_frames.parts import Terms


@dataclass
class Gauges:
    """Each reads 1 at its event, or also −1 if it is for either sense."""

    events: list[Event] = field(default_factory=list)
    rows: list[Terms] = field(default_factory=list)
    one_way: list[bool] = field(default_factory=list)

    def add(self, place: Event, kind: EventKind, terms: Terms, mark: float, *, one_way: bool = False) -> None:
        if math.isfinite(mark):
            self.events.append(replace(place, kind=kind))
            self.rows.append({component: share / mark for component, share in terms.items()})
            self.one_way.append(one_way)


class Reader:
    def __init__(self, gauges: Gauges, components: int, only: Sequence[int] | None = None) -> None:
        """`only` names the components of the values that it will read, where those are not all."""
        self.events: Sequence[Event] = gauges.events
        self._matrix = matrix(gauges.rows, components)
        if only is not None:
            self._matrix = self._matrix[:, only]
        self._lowest = np.where(gauges.one_way, 0.0, -np.inf)[:, None]

    def read(self, values: Floats) -> Floats:
        readings: Floats = np.maximum(self._matrix @ values, self._lowest)
        return readings
