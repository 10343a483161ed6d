"""The hand calculation of one CLT wall: which joint hinges, and what the wall then carries.

The wall takes the same share of every storey's shear, and all its shears grow together until the first
part reaches its strength. They are therefore in equilibrium and within every strength at once, so no
level's figure borrows from a joint that another level also counts on.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from tairyoku.building.loaded_piers import LoadedPier
from tairyoku.building.pushover.models import NoCapacityError
from tairyoku.codes import buckling
from tairyoku.codes import clt_walls as code
from tairyoku.model.walls import shear_pattern
from tairyoku.project.clt_walls import Mechanism
from tairyoku.tables.connections import Connection
from tairyoku.tables.lateral import Weakest
from tairyoku.text import Text
from tairyoku.working.sheet import Ledger, Sheet
from tairyoku.working.topics import Topic

_QU_METHOD = Text(
    "層せん断力の分布形のまま、接合部の曲げ・せん断接合部・パネルのいずれかが最初に耐力に達するときのせん断力",
    "The shear when, under the storey shears' pattern, the first joint, set of connectors or panel reaches its strength",
)
_CRUSHED = Text(
    "第 {level} 層で終局時の圧縮域（{axis:.0f} mm）が引張接合部の位置に達し、終局曲げの式の適用範囲を超えます。"
    "壁を長く・厚くするか、軸力や引張接合部の耐力を小さくしてください。",
    "On level {level}, the compression zone at the ultimate ({axis:.0f} mm) reaches the tie-down, where the formula for "
    "Mu ends. Make the wall longer or thicker, or lower its axial load or the tie-down's strength.",
)


@dataclass(frozen=True)
class Strengths:
    """At the foot of a tier. One that has no joint there has neither `mu_knm` nor `connectors_kn`."""

    mu_knm: float | None
    connectors_kn: float | None
    panel_kn: float
    panel_knm: float


@dataclass(frozen=True)
class Collapse:
    """Lists hold one value per tier, from the bottom up."""

    strengths: list[Strengths]
    qu_kn: list[float]
    weakest: Weakest
    """What limits `qu_kn`. The mechanism is the intended one only if that is a `joint`."""
    first_hinge: int
    """The index of the tier whose joint yields first."""
    yield_shears_kn: dict[int, float]
    """By the index of each tier on a joint: its shear when that joint yields."""


def lacking_strength(tiers: Sequence[LoadedPier], connections: Mapping[str, Connection]) -> str | None:
    """The first connection of a wall that has no ultimate strength."""
    types = [tier.pier.type for tier in tiers]
    names = [name for wall_type in types for name in (wall_type.tie_down, wall_type.shear_connector)]
    return next(
        (name for name in names if name not in connections or not connections[name].ultimate_kn), None
    )


def foot_moments_knm(tiers: Sequence[LoadedPier], shears_kn: Sequence[float]) -> list[float]:
    parts = [shear * tier.pier.height_mm / 1e3 for tier, shear in zip(tiers, shears_kn, strict=True)]
    return [sum(parts[index:]) for index in range(len(parts))]


def wall_collapse(
    tiers: Sequence[LoadedPier],
    storey_shears_kn: Sequence[float],
    connections: Mapping[str, Connection],
    settings: Mechanism,
    ledger: Ledger | None = None,
) -> Collapse:
    """Pure, unless given a `ledger` for its working. `lacking_strength` must have found nothing.

    Raises `NoCapacityError` for a joint that is outside the formula for Mu.
    """
    ledger = ledger or Ledger()
    sheets = [ledger.sheet(Topic.MECHANISM, tier.pier.name, tier.pier.level) for tier in tiers]
    strengths = [
        _strengths(sheet, tier, connections, settings) for sheet, tier in zip(sheets, tiers, strict=True)
    ]
    shears = shear_pattern([tier.pier for tier in tiers], storey_shears_kn)
    moments = foot_moments_knm(tiers, shears)

    yield_shears: dict[int, float] = {}
    limits: list[tuple[float, Weakest]] = []
    for index, (tier, strength) in enumerate(zip(tiers, strengths, strict=True)):
        if strength.mu_knm is not None and strength.connectors_kn is not None:
            span_mm = 1e3 * moments[index] / shears[index]
            yield_shears[index] = sheets[index].calc(
                code.shear_at_joint_yield, strength.mu_knm, tier.eccentric_knm, span_mm
            )
            limits.append((yield_shears[index] / shears[index], "joint"))
            limits.append((strength.connectors_kn / shears[index], "shear_connector"))
        limits.append((strength.panel_kn / shears[index], "panel"))
        limits.append((max(strength.panel_knm - tier.eccentric_knm, 0.0) / moments[index], "panel"))
    factor, weakest = min(limits, key=lambda limit: limit[0])
    qu_kn = [
        sheet.result(
            "ultimate_shear",
            Text("終局せん断耐力", "Ultimate shear"),
            "Q_u",
            factor * shear,
            "kN",
            code.MECHANISM,
            method=_QU_METHOD,
        )
        for sheet, shear in zip(sheets, shears, strict=True)
    ]
    first_hinge = min(yield_shears, key=lambda index: yield_shears[index] / shears[index])
    return Collapse(strengths, qu_kn, weakest, first_hinge, yield_shears)


def _strengths(
    sheet: Sheet, tier: LoadedPier, connections: Mapping[str, Connection], settings: Mechanism
) -> Strengths:
    wall, wall_type, material = tier.pier, tier.pier.type, tier.material
    mu_knm = connectors_kn = None
    if tier.pier.on_joint:
        yield_kn, connector_kn = (
            connections[name].ultimate_kn for name in (wall_type.tie_down, wall_type.shear_connector)
        )
        assert yield_kn and connector_kn
        axial_kn = tier.least_kn if settings.axial_load else min(tier.least_kn, 0.0)
        axis_mm = sheet.calc(
            code.ultimate_axis, axial_kn, yield_kn, tier.bearing_n_per_mm2, material.thickness_mm
        )
        if axis_mm >= wall.length_mm - wall_type.tie_down_edge_mm:
            raise NoCapacityError(_CRUSHED.format(level=wall.level, axis=axis_mm))
        mu_knm = sheet.calc(
            code.ultimate_joint_moment,
            axial_kn,
            yield_kn,
            axis_mm,
            wall.length_mm,
            wall_type.tie_down_edge_mm,
        )
        connectors_kn = sheet.calc(code.connector_shear, wall_type.shear_connector_count, connector_kn)
    factor = buckling.buckling_factor(
        buckling.slenderness(tier.pier.buckling_length_mm, material.thickness_mm)
    )
    return Strengths(
        mu_knm,
        connectors_kn,
        sheet.calc(
            code.ultimate_panel_shear, material.fs_in_plane_n_per_mm2, material.thickness_mm, wall.length_mm
        ),
        sheet.calc(
            code.ultimate_panel_moment,
            material.fb_in_plane_n_per_mm2,
            material.thickness_mm,
            wall.length_mm,
            tier.most_kn,
            factor,
            material.fc_n_per_mm2,
        ),
    )
