"""A shaken building as polygons whose corners move with their floors."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from tairyoku.tables.loads import Storey
from tairyoku.tables.response import HistoryPoint, Outline
from tairyoku.tables.results import Results

AZIMUTH_RAD, ELEVATION_RAD = 0.55, 0.38
# The largest move is drawn as about this share of the building's size.
_DRAWN_SHARE = 0.06


@dataclass(frozen=True)
class Polygon:
    is_wall: bool
    corners_mm: Any
    """By corner: x and y from the middle of the plan, and z."""
    floors: Any
    """That each corner moves with; the ground is 0."""


@dataclass(frozen=True)
class Film:
    case: str
    times_s: Any
    moves: Any
    """By frame, level and motion of its centre of mass: x and y in mm, and the twist in rad."""
    drifts_rad: Any
    """By level and frame, of that level's worst wall."""

    @property
    def peak(self) -> int:
        """The frame of the largest drift."""
        return int(np.abs(self.drifts_rad).max(0).argmax())


class FilmSet:
    def __init__(self, results: Results) -> None:
        polygons = [_polygon(row) for row in results.read(Outline)]
        corners = np.vstack([one.corners_mm for one in polygons])
        middle = (corners.min(0) + corners.max(0)) / 2 * (1, 1, 0)
        self.size_mm = float(np.ptp(corners, axis=0).max())
        self.polygons = [Polygon(one.is_wall, one.corners_mm - middle, one.floors) for one in polygons]
        centres = [(float(row.mass_x_mm), float(row.mass_y_mm)) for row in results.read(Storey)]
        self.centres_mm = np.array([middle[:2], *centres]) - middle[:2]
        """Of the ground and of each floor."""

    def shifts_mm(self, polygon: Polygon, moves: Any) -> Any:
        """Returns the move of each corner along x, y and z, for the floors' moves of one frame."""
        x, y, twist = np.vstack([np.zeros(3), moves])[polygon.floors].T
        arm_x, arm_y = (polygon.corners_mm[:, :2] - self.centres_mm[polygon.floors]).T
        return np.column_stack([x - twist * arm_y, y + twist * arm_x, 0 * x])

    def visible_factor(self, moves: Any) -> float:
        """Returns what these moves are multiplied by so that they can be seen."""
        largest_mm = max(float(np.abs(self.shifts_mm(one, moves)).max()) for one in self.polygons)
        return _DRAWN_SHARE * self.size_mm / max(largest_mm, 1e-6)

    def magnification(self, film: Film) -> int:
        return max(round(float(f"{self.visible_factor(film.moves[film.peak]):.1g}")), 1)


def projected(corners_mm: Any) -> Any:
    """Returns the place of each corner on the page, to the right and upwards."""
    x, y, z = corners_mm.T
    across, away = (
        x * np.cos(AZIMUTH_RAD) + y * np.sin(AZIMUTH_RAD),
        y * np.cos(AZIMUTH_RAD) - x * np.sin(AZIMUTH_RAD),
    )
    return np.column_stack([across, z * np.cos(ELEVATION_RAD) + away * np.sin(ELEVATION_RAD)])


def films_of(results: Results) -> list[Film]:
    """Returns them worst first; none where the building has no time history."""
    if not results.has(HistoryPoint):
        return []
    columns, films = results.read_columns(HistoryPoint), []
    for case in dict.fromkeys(columns["case"]):
        own = columns["case"] == case
        times_s, x, y, twist, drifts = (
            columns[name][own].reshape(columns["level"].max(), -1)
            for name in ("time_s", "x_mm", "y_mm", "twist_rad", "drift_rad")
        )
        films.append(Film(case, times_s[0], np.array([x, y, twist]).T, drifts))
    return films


def _polygon(row: Outline) -> Polygon:
    foot = [(x, y, row.foot_mm) for x, y in zip(row.x_mm, row.y_mm, strict=True)]
    head = [(x, y, row.head_mm) for x, y, _ in foot[::-1] if row.wall is not None]
    floors = [row.below] * len(foot) + [row.above] * len(head)
    return Polygon(row.wall is not None, np.array(foot + head), np.array(floors))
