"""The material and the gravity loads of each CLT pier: what its checks and its pushover start from."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from tairyoku.codes.clt import EMBEDMENT
from tairyoku.model.building import BuildingModel
from tairyoku.model.column_seats import column_arms_mm, moment_knm
from tairyoku.model.combinations import with_lateral_load
from tairyoku.model.elements import Key
from tairyoku.model.levels import LevelPlan
from tairyoku.model.transfers import landed_moments_knm
from tairyoku.model.walls import CltPier
from tairyoku.tables.materials import PanelMaterial
from tairyoku.tables.takedown import AxialLoad


@dataclass(frozen=True)
class LoadedPier:
    """Its loads are those at the foot, during an earthquake or a storm."""

    pier: CltPier
    material: PanelMaterial
    gravity: AxialLoad | None
    least_kn: float
    """Negative where a frame lifts the wall."""
    most_kn: float
    eccentric_knm: float
    """From panels, other walls and columns above that stand off centre, as a magnitude."""
    floor_fcv_n_per_mm2: float | None
    """Of the floor that it stands on, if it stands on one."""
    lifted_knm: float = 0.0
    """The same as `eccentric_knm` while the wind lifts those columns, if that is more."""
    column_arms_mm: Mapping[Key, float] = field(default_factory=dict, compare=False)
    """Of the columns whose weight is on its head."""
    head_knm: tuple[float, ...] = (0.0, 0.0, 0.0)
    """Their moment about its centre: at their heaviest, at their lightest, and under the wind's uplift."""

    @property
    def bearing_n_per_mm2(self) -> float:
        fc = self.material.fc_n_per_mm2
        return min(self.pier.type.bearing_strength_n_per_mm2 or self.floor_fcv_n_per_mm2 or fc, fc)


def loaded_walls(
    model: BuildingModel,
    materials: Iterable[PanelMaterial],
    axial_loads: Iterable[AxialLoad] = (),
    *,
    heavy_snow: bool = False,
) -> dict[str, list[LoadedPier]]:
    """Returns the CLT walls by name, each from the bottom up."""
    strong = {material.panel: material for material in materials if material.axis == "strong"}
    gravity = {(row.element, row.level): row for row in axial_loads}
    share = with_lateral_load(heavy_snow).snow_share
    floors = {level.number + 1: _fcv_n_per_mm2(model, level, strong) for level in model.levels}
    heaviest = {key: row.dead_kn + row.live_frame_kn + share * row.snow_kn for key, row in gravity.items()}
    landed = landed_moments_knm(model, heaviest) if gravity else {}
    arms = column_arms_mm(model) if gravity else {}
    lightest = {key: _least_kn(row) for key, row in gravity.items()}
    lifted = {key: row.dead_kn - row.wind_uplift_kn for key, row in gravity.items()}
    return {
        name: _loaded(piers, strong, gravity, share, floors, landed, arms, (heaviest, lightest, lifted))
        for name, piers in model.clt_walls.items()
    }


def _least_kn(row: AxialLoad) -> float:
    return row.dead_kn + min(row.live_seismic_kn, row.live_frame_kn)


def _fcv_n_per_mm2(model: BuildingModel, level: LevelPlan, materials: Mapping[str, PanelMaterial]) -> float:
    """That of the CLT in the floor's build-up, or of sugi where it names none."""
    layers = model.config.build_ups[level.row.build_up].layers if level.row.build_up else []
    return min((materials[one.panel].fcv_n_per_mm2 for one in layers if one.panel), default=EMBEDMENT)


def _loaded(
    piers: Sequence[CltPier],
    materials: Mapping[str, PanelMaterial],
    gravity: Mapping[Key, AxialLoad],
    snow_share: float,
    floor_fcvs: Mapping[int, float],
    landed_knm: Mapping[Key, float],
    arms_mm: Mapping[Key, Mapping[Key, float]],
    weights_kn: Sequence[Mapping[Key, float]],
) -> list[LoadedPier]:
    """`weights_kn` are the heaviest, the lightest, and those that the wind's uplift leaves."""
    found: list[LoadedPier] = []
    columns_knm = [0.0] * len(weights_kn)
    eccentric_knm = above_kn = 0.0
    for pier in reversed(piers):
        if found and (shift_mm := found[-1].pier.offset_mm - pier.offset_mm):
            eccentric_knm += above_kn * shift_mm / 1e3
        eccentric_knm += landed_knm.get(pier.key, 0.0)
        row = gravity.get(pier.key)
        least_kn = _least_kn(row) if row else 0.0
        above_kn = row.dead_kn + row.live_frame_kn + snow_share * row.snow_kn if row else 0.0
        material, fcv = materials[pier.type.panel], floor_fcvs[pier.level] if pier.on_floor else None
        arms = arms_mm.get(pier.key, {})
        head_knm = tuple(moment_knm(arms, kn) for kn in weights_kn)
        columns_knm = [above + here for above, here in zip(columns_knm, head_knm, strict=True)]
        moments_knm = [abs(eccentric_knm + knm if knm else eccentric_knm) for knm in columns_knm]
        most_kn, usual_knm = max(above_kn, 0.0), max(moments_knm[:2])
        found.append(
            LoadedPier(
                pier, material, row, least_kn, most_kn, usual_knm, fcv, max(moments_knm), arms, head_knm
            )
        )
    return found[::-1]
