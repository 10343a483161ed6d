"""What a column's joints must carry, by equation 5.3.5 and by the N-value method."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import product

from tairyoku.codes import column_ends as code
from tairyoku.codes.column_ends import BraceEnd
from tairyoku.codes.frame_walls import KN_PER_M_PER_MULTIPLIER, SENSE_STEP
from tairyoku.model.building import BuildingModel
from tairyoku.model.columns import Meeting, Post, Side
from tairyoku.model.elements import Key
from tairyoku.model.geometry import REACH_MM
from tairyoku.tables.loads import Storey
from tairyoku.tables.post_and_beam import FrameWall
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.functions import cos_deg
from tairyoku.working.sheet import Ledger, Sheet
from tairyoku.working.topics import Topic

# A brace is corrected for only where the load runs along its wall.
_ALONG = 0.999

WIND_SHARE = Text(
    "各層の壁による力に、その層の風による層せん断力と許容せん断耐力の比を乗じた和",
    "The sum of each level's term, times its wind shear over the strength of its walls",
)


@dataclass(frozen=True)
class NValue:
    terms: float
    holding_down: float
    value: float


def sheet_of(ledger: Ledger, topic: Topic, post: Post, direction_deg: float) -> Sheet:
    name = {0.0: "X", 90.0: "Y"}.get(direction_deg, f"{direction_deg:.9g}°")
    return ledger.sheet(topic, post.name, post.level, Text(f"{name} 方向", f"along {name}"))


@dataclass(frozen=True)
class ColumnForces:
    walls: Mapping[Key, FrameWall]
    above: Mapping[Post, Sequence[tuple[float, Post]]]
    wind_shares: Mapping[int, tuple[float, float]]
    """By level, the part of the walls' strength that wind along X and along Y calls on."""
    is_wind: bool = False
    step_factors: Mapping[Key, float] = field(default_factory=dict)
    """How far a wall's multiplier was raised from that of the first stage."""

    @staticmethod
    def of(model: BuildingModel, workspace: Workspace) -> "ColumnForces":
        walls = {(row.wall, row.level): row for row in workspace.read(FrameWall)}

        def share(level: int, shear_kn: float | None, direction_deg: float) -> float:
            strength = sum(
                (walls[pier.key].tension_kn or walls[pier.key].allowable_kn)
                * cos_deg(pier.angle_deg - direction_deg) ** 2
                for pier in model.frame_piers
                if pier.level == level
            )
            return min((shear_kn or 0.0) / strength, 1.0) if strength else 1.0

        shares = {
            row.level: (share(row.level, row.wind_shear_x_kn, 0), share(row.level, row.wind_shear_y_kn, 90))
            for row in workspace.read(Storey)
        }
        return ColumnForces(walls, model.posts_above, shares)

    def by_wind(self) -> "ColumnForces":
        """Returns the forces under the wind itself, instead of those with every wall at its strength."""
        return replace(self, is_wind=True)

    def at_mechanism(self) -> "ColumnForces | None":
        """Returns the forces with every wall at its ultimate shear, if all have one."""
        walls = {
            key: replace(row, multiplier=row.mechanism_multiplier or 0.0) for key, row in self.walls.items()
        }
        return self._with(walls) if all(row.multiplier for row in walls.values()) else None

    def raised(self) -> "ColumnForces":
        """Returns the forces whose short-term checks also cover the mechanism."""
        return self._with(
            {
                key: replace(row, multiplier=row.multiplier * row.overstrength)
                for key, row in self.walls.items()
            }
        )

    def _with(self, walls: Mapping[Key, FrameWall]) -> "ColumnForces":
        factors = {
            key: walls[key].multiplier / row.multiplier for key, row in self.walls.items() if row.multiplier
        }
        return replace(self, walls=walls, step_factors=factors)

    def _step_factor(self, bay: Meeting) -> float:
        """A declared backbone is of the weaker sense, so the step to the stronger grows with it."""
        return self.step_factors.get(bay.pier.key, 1.0) if bay.pier.type.backbone else 1.0

    def _called_on(self, level: int, direction_deg: float) -> float:
        along_x, along_y = self.wind_shares.get(level, (1.0, 1.0))
        return {0.0: along_x, 90.0: along_y}.get(direction_deg, max(along_x, along_y))

    def directions_deg(self, post: Post) -> list[float]:
        """Returns the lines of its walls and of the walls that load it from above."""
        return sorted(post.directions_deg().union(*(self.directions_deg(up) for _, up in self.above[post])))

    def uplift(self, post: Post, direction_deg: float, ledger: Ledger, *, pressing: bool = False) -> float:
        """Returns the sum in equation 5.3.5, or with `pressing` the compression under the opposite load.

        Multipliers are taken before any cap or reduction.
        """
        sheet = sheet_of(ledger, Topic.COLUMN_ENDS, post, direction_deg)
        left, right = (
            n * KN_PER_M_PER_MULTIPLIER for n in self._worst_pair(*post.sides(direction_deg), pressing)
        )
        own = 0.0
        if left or right:
            own = sheet.calc(code.storey_uplift, left, right, post.height_mm, code.RESTRAINT[post.corner])
        if self.is_wind:
            own *= self._called_on(post.level, direction_deg)
        above = [
            (share, force)
            for share, upper in self.above[post]
            if (force := self.uplift(upper, direction_deg, ledger, pressing=pressing))
        ]
        if not above:
            return own
        return sheet.calc(
            code.summed_uplift, own, [share for share, _ in above], [force for _, force in above]
        )

    def bay_strengths_kn(self, post: Post, direction_deg: float) -> list[float]:
        """The allowable shears of the walls left and right; a wall that passes the column counts once."""
        left, right = post.sides(direction_deg)
        return [
            part * self.walls[bay.pier.key].allowable_kn / (2 if bay.passes else 1)
            for part, bay in left + right
        ]

    def n_value(self, post: Post, direction_deg: float, ledger: Ledger) -> NValue:
        """The larger L of a lower storey is allowed only to a column with another right above it."""
        loaded = any(math.dist(post.point, upper.point) <= REACH_MM for _, upper in self.above[post])
        terms, holding = (
            self._n_value_terms(post, direction_deg, ledger),
            code.HOLDING_DOWN[loaded][post.corner],
        )
        sheet = sheet_of(ledger, Topic.N_VALUE, post, direction_deg)
        return NValue(terms, holding, sheet.calc(code.n_value, terms, holding) if terms else -holding)

    def _n_value_terms(self, post: Post, direction_deg: float, ledger: Ledger) -> float:
        sheet = sheet_of(ledger, Topic.N_VALUE, post, direction_deg)
        left, right = post.sides(direction_deg)
        own = 0.0
        if left or right:
            options = [list(_brace_ends(bay)) for part, bay in left + right if part > _ALONG]
            correction = max(code.brace_correction(braces) for braces in product(*filter(None, options)))
            difference = sheet.calc(
                code.multiplier_difference, self._multiplier(left), self._multiplier(right), correction
            )
            own = sheet.calc(code.n_value_term, difference, code.RESTRAINT[post.corner], post.height_mm)
        above = [
            (share, term)
            for share, upper in self.above[post]
            if (term := self._n_value_terms(upper, direction_deg, ledger))
        ]
        if not above:
            return own
        return sheet.calc(
            code.summed_n_value_terms, own, [share for share, _ in above], [term for _, term in above]
        )

    def _worst_pair(self, left: Side, right: Side, pressing: bool) -> tuple[float, float]:
        """The multipliers left and right, in the sense of loading that asks most; never less than their means ask."""
        n_left, n_right = self._multiplier(left), self._multiplier(right)
        # A brace that is stronger when it lifts the column is weaker when it presses on it, so both widen the gap.
        step_left, step_right = (
            sum(part * _step(bay, pressing) * self._step_factor(bay) for part, bay in side)
            for side in (left, right)
        )
        if step_left + step_right <= 0:
            return n_left, n_right
        sign = 1 if n_left >= n_right else -1
        return n_left + sign * step_left, n_right - sign * step_right

    def _multiplier(self, side: Side) -> float:
        return sum(part * self.walls[bay.pier.key].multiplier for part, bay in side)


def _step(bay: Meeting, pressing: bool) -> float:
    """What a single brace adds to the bay's pull or push. It is compressed when it lifts the column at its top."""
    steps = [
        SENSE_STEP[brace] * (1 if (end == "top") != pressing else -1)
        for brace, end in _brace_ends(bay)
        if end != "crossed"
    ]
    return max(steps, default=0.0)


def _brace_ends(bay: Meeting) -> Iterator[BraceEnd]:
    """What may meet the column: either end of a single brace whose lean is not given."""
    brace, top = bay.pier.type.brace, bay.pier.row.brace_top
    if brace is None or bay.passes:
        return
    if bay.pier.type.crossed:
        yield brace, "crossed"
        return
    if top is None or (top == "start") == bay.forward:
        yield brace, "top"
    if top is None or (top == "start") != bay.forward:
        yield brace, "bottom"
