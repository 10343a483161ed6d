"""From the config and the tables to what the solvers push."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from tairyoku.building.loaded_lintels import LoadedLintel, rigidities
from tairyoku.building.loaded_piers import LoadedPier
from tairyoku.codes.clt_walls import ultimate_panel_moment, ultimate_panel_shear
from tairyoku.mechanics.pushover.model import Floor, Joint, Seat, SpringLaw, Stack, StackElement
from tairyoku.mechanics.wall_frames.model import Press
from tairyoku.model.column_seats import moment_knm
from tairyoku.model.elements import Key
from tairyoku.model.walls import CltPier, FramePier, Pier
from tairyoku.project.pushover import Pushover
from tairyoku.tables.connections import Connection, Variant
from tairyoku.tables.loads import Storey
from tairyoku.tables.post_and_beam import FrameWall
from tairyoku.text import Text

# The stress of the hand calculation's block, so that both tend to the same ultimate moment.
CRUSHING_SHARE = 0.85
# A connector with a strength and a deformation limit but no stiffness is rigid and then plastic.
_RIGID_SLIP_MM = 0.01

_NO_LAW = Text(
    "引張接合部 `{name}` に荷重変形関係（終局耐力と剛性）がありません。",
    "Tie-down `{name}` has no spring law (an ultimate strength and a stiffness).",
)
_NO_STRENGTH = Text(
    "接合部 `{name}` に終局耐力がありません。", "Connection `{name}` has no ultimate strength."
)
_UPLIFT = Text(
    "壁 `{name}` は鉛直荷重だけで引張になります。", "Wall `{name}` is in tension under gravity alone."
)


class NoCapacityError(Exception):
    """Why a method gives no Qu."""

    def __init__(self, reason: Text) -> None:
        super().__init__(reason.en)
        self.reason = reason


@dataclass(frozen=True)
class WallModel:
    name: str
    stack: Stack
    feet: tuple[int, ...]
    """The level on which each panel of the stack stands."""
    lengths_mm: tuple[float, ...]
    connections: tuple[Connection, ...]
    inputs: tuple[object, ...]
    """For the audit trail."""


@dataclass(frozen=True)
class Structure:
    walls: Mapping[str, Sequence[LoadedPier]]
    storeys: Sequence[Storey]
    connections: Mapping[tuple[str, Variant], Connection]
    axial_kn: Mapping[tuple[str, int], float]
    """By wall or column, and level; what is absent is zero."""
    settings: Pushover
    lintels: Sequence[LoadedLintel] = ()
    bays: Sequence[tuple[FramePier, FrameWall]] = ()
    """The braced and sheathed walls that have any strength."""
    seats: Mapping[str, Seat] = field(default_factory=dict)
    """Of the walls that start above level 1."""
    presses: Mapping[Key, tuple[Press, ...]] = field(default_factory=dict)
    """Of the bays that CLT walls carry."""

    @property
    def has_only_lone_panels(self) -> bool:
        return not (self.lintels or self.bays or self.seats)

    def piers_on(self, level: int) -> list[Pier]:
        return [*piers_on(self.walls, level), *(pier for pier, _ in self.bays if pier.level == level)]

    def models(self, tie_downs: Variant = "design", connectors: Variant = "design") -> list[WallModel]:
        """A connection that was not tested keeps its design values in every variant."""
        return [self._model(name, tiers, tie_downs, connectors) for name, tiers in self.walls.items()]

    def floors(self) -> list[Floor]:
        shears = [float(storey.qud_kn) for storey in self.storeys] + [0.0]
        return [
            Floor(
                float(storey.height_mm),
                float(storey.mass_x_mm),
                float(storey.mass_y_mm),
                force_kn=shears[index] - shears[index + 1],
                leaning_kn=float(storey.weight_kn) if self.settings.p_delta else 0.0,
                gyration_mm=self._gyration_mm(storey),
            )
            for index, storey in enumerate(self.storeys)
        ]

    def _gyration_mm(self, storey: Storey) -> float:
        """Without an outline, the weight is taken to be spread as the walls that carry it are."""
        if storey.gyration_mm:
            return float(storey.gyration_mm)
        centre = (storey.mass_x_mm, storey.mass_y_mm)
        walls = self.piers_on(storey.level)
        return math.sqrt(math.fsum(math.dist(w.point, centre) ** 2 for w in walls) / len(walls))

    def connector(self, name: str, variant: Variant) -> Connection:
        return self._connection(name, variant, _NO_STRENGTH)

    def _connection(self, name: str, variant: Variant, lacking: Text) -> Connection:
        row = self.connections.get((name, variant)) or self.connections.get((name, "design"))
        if row is None:
            raise NoCapacityError(lacking.format(name=name))
        return row

    def _model(
        self, name: str, tiers: Sequence[LoadedPier], tie_downs: Variant, connectors: Variant
    ) -> WallModel:
        panels, feet, rows, inputs = [], [], [], []
        for run in _between_floors(tiers):
            foot = run[0].pier
            tie_down = self._connection(foot.type.tie_down, tie_downs, _NO_LAW)
            connector = self.connector(foot.type.shear_connector, connectors)
            axial_kn = self.axial_kn.get((name, foot.level), 0.0)
            if axial_kn < 0:
                raise NoCapacityError(_UPLIFT.format(name=name))
            limit_mm = self.settings.base_limit_mm if foot.level == 1 else self.settings.panel_limit_mm
            panel = _panel(run, tie_down, connector, float(axial_kn), float(limit_mm))
            head_knm = sum(moment_knm(tier.column_arms_mm, self.axial_kn) for tier in run)
            panels.append(replace(panel, head_knmm=1e3 * head_knm))
            feet.append(foot.level)
            rows += [tie_down, connector]
            inputs += [run, axial_kn]
        lowest = tiers[0].pier.row
        stack = Stack(
            float(lowest.x_mm),
            float(lowest.y_mm),
            float(lowest.angle_deg),
            tuple(panels),
            self.seats.get(name),
        )
        shears = [storey.qud_kn for storey in self.storeys]
        lengths_mm = tuple(float(tiers[foot - feet[0]].pier.length_mm) for foot in feet)
        return WallModel(
            name, stack, tuple(feet), lengths_mm, tuple(rows), (*rows, *inputs, self.settings, shears)
        )


def piers_on(walls: Mapping[str, Sequence[LoadedPier]], level: int) -> list[CltPier]:
    return [tier.pier for tiers in walls.values() for tier in tiers if tier.pier.level == level]


def _between_floors(tiers: Sequence[LoadedPier]) -> Iterator[list[LoadedPier]]:
    run: list[LoadedPier] = []
    for tier in tiers:
        run.append(tier)
        if tier.pier.held:
            yield run
            run = []


def _panel(
    run: Sequence[LoadedPier], tie_down: Connection, connector: Connection, axial_kn: float, limit_mm: float
) -> StackElement:
    foot, material = run[0].pier, run[0].material
    wall_type = foot.type
    length_mm, thickness_mm = float(foot.length_mm), float(material.thickness_mm)
    joint, slip, brittle_kn = None, None, math.inf
    if foot.on_joint:
        if not any(tie_down.spring_kn):
            raise NoCapacityError(_NO_LAW.format(name=tie_down.connection))
        bearing_n_per_mm2 = run[0].bearing_n_per_mm2
        joint = Joint(
            length_mm,
            float(wall_type.tie_down_edge_mm),
            bed_kn_per_mm2=float(wall_type.bearing_stiffness_n_per_mm3) * thickness_mm / 1e3,
            crushing_kn_per_mm=CRUSHING_SHARE * float(bearing_n_per_mm2) * thickness_mm / 1e3,
            axial_kn=axial_kn,
            tie_down=_law(
                tie_down.spring_mm, tie_down.spring_kn, 1, min(limit_mm, tie_down.limit_mm or math.inf)
            ),
        )
        slip, brittle_kn = connectors_of(connector, int(wall_type.shear_connector_count))
    # Buckling is checked with the mechanism; here the section's strength ends the analysis.
    bending_knm = ultimate_panel_moment(
        float(material.fb_in_plane_n_per_mm2),
        thickness_mm,
        length_mm,
        axial_kn,
        1.0,
        float(material.fc_n_per_mm2),
    )
    axial_rigidity_kn, bending_knmm2, shear_rigidity_kn = rigidities(material, length_mm)
    return StackElement(
        floor=run[-1].pier.level,
        height_mm=math.fsum(tier.pier.height_mm for tier in run),
        bending_knmm2=bending_knmm2,
        shear_rigidity_kn=shear_rigidity_kn,
        joint=joint,
        connector=slip,
        # Rounding error of a turned plan must not make a centred panel eccentric.
        offset_mm=round(float(foot.offset_mm), 4),
        axial_kn=axial_kn,
        bending_strength_knmm=bending_knm * 1e3,
        shear_strength_kn=ultimate_panel_shear(
            float(material.fs_in_plane_n_per_mm2), thickness_mm, length_mm
        ),
        brittle_connector_kn=brittle_kn,
        axial_rigidity_kn=axial_rigidity_kn,
        squash_kn=float(material.fc_n_per_mm2) * thickness_mm * length_mm / 1e3,
    )


def connectors_of(row: Connection, count: int) -> tuple[SpringLaw | None, float]:
    """The law of a joint's connectors, and their strength where no deformation limit shows them to be ductile."""
    if any(row.spring_kn):
        law = _law(row.spring_mm, row.spring_kn, count, row.limit_mm or math.inf)
        return law, math.inf if row.limit_mm else max(law.forces_kn)
    if not row.ultimate_kn:
        raise NoCapacityError(_NO_STRENGTH.format(name=row.connection))
    if row.limit_mm:
        return _law([_RIGID_SLIP_MM], [row.ultimate_kn], count, row.limit_mm), math.inf
    return None, count * float(row.ultimate_kn)


def _law(corners_mm: Sequence[float], forces_kn: Sequence[float], count: int, limit_mm: float) -> SpringLaw:
    return SpringLaw(
        tuple(map(float, corners_mm)), tuple(count * float(f) for f in forces_kn), float(limit_mm)
    )
