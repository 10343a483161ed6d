"""The load combinations on the foundation (令82条), each solved on the soil springs."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from tairyoku.building.foundation.model import FoundationModel, Weight
from tairyoku.building.foundation.wall_actions import LATERAL_TITLE, Action
from tairyoku.codes import soil as code
from tairyoku.codes.durations import Duration
from tairyoku.codes.references import TO_THE_SOIL
from tairyoku.mechanics.grillage import Vector
from tairyoku.model.combinations import gravity_combinations, with_lateral_load
from tairyoku.tables.foundation import TERM_TITLE, Term
from tairyoku.tables.loads import AreaLoad
from tairyoku.tables.takedown import AxialLoad
from tairyoku.text import Text

_LETTER = {"seismic": "K", "wind": "W", "mechanism": "Ku"}
_WITH_LINTELS = "Kuf"
_GRAVITY_GROUPS: dict[Duration, tuple[Text, Term]] = {
    "long": (TERM_TITLE["long"], "long"),
    "medium_long": (Text("長期（積雪）", "long-term snow"), "long"),
    "medium_short": (Text("積雪時", "snow"), "short"),
}
_SUM = Text("固定荷重と積載荷重の集計", "Sum of the dead and live loads")


@dataclass(frozen=True)
class Response:
    """In kN and m."""

    reactions_kn: Vector
    """Of each patch of the base."""
    pressures_kn_per_m2: Vector
    """At the centre of each patch."""
    node_pressures_kn_per_m2: Vector
    """At the nodes, among which are the base's edges and corners."""
    moments_knm: Vector
    shears_kn: Vector
    lifted: float
    """The largest share of any connected piece's area that has left the soil."""

    @property
    def peak_kn_per_m2(self) -> float:
        return float(max(self.pressures_kn_per_m2.max(), self.node_pressures_kn_per_m2.max()))


@dataclass(frozen=True)
class Case:
    title: Text
    group: Text
    """The cases of a group share one check."""
    term: Term
    gravity: Weight
    lateral: Vector | None
    horizontal_kn: Vector
    """On each connected piece."""
    inputs: Sequence[object]
    response: Response | None
    """None where there is no equilibrium."""
    action: Action | None = None


@dataclass(frozen=True)
class Gravity:
    dead: Weight
    live: Weight
    snow: Weight
    uplift: Weight
    """Of the wind on the roofs."""
    buoyancy: Weight
    shaken: Weight
    """What the foundation's own seismic force acts on."""
    long_term_kn: float
    """The recorded sum of the dead and live loads."""


def combined(*parts: tuple[float, Weight]) -> Weight:
    return Weight(
        sum(factor * weight.total_kn for factor, weight in parts),
        np.sum([factor * weight.spread for factor, weight in parts], axis=0),
    )


def gravity_loads(model: FoundationModel, axial: Sequence[AxialLoad], floor: AreaLoad | None) -> Gravity:
    units = np.array([model.under_element(row.element) for row in axial])

    def from_above(loads_kn: list[float]) -> Weight:
        return Weight(sum(loads_kn), 1e3 * np.array(loads_kn, dtype=float) @ units)

    above = from_above([row.dead_kn for row in axial]), from_above([row.live_frame_kn for row in axial])
    floor_loads = (
        (floor.dead_n_per_m2, floor.live_frame_n_per_m2, floor.live_seismic_n_per_m2)
        if floor
        else (0.0, 0.0, 0.0)
    )
    floor_dead, floor_live, floor_seismic = map(model.over_panels, floor_loads)
    parts = (
        ("superstructure_load", Text("上部構造の軸力", "Axial loads from above"), "ΣN", above),
        ("ground_floor_load", Text("1 階床の荷重", "Ground floor"), "W_1", (floor_dead, floor_live)),
        ("beam_weight", Text("基礎梁の自重", "Weight of the beams"), "W_G", (model.beam_weight,)),
        (
            "base_weight",
            Text("底版と上載土の重量", "Weight of the mat, footings and soil on them"),
            "W_B",
            (model.base_weight,),
        ),
    )
    totals_kn = [
        model.sheet.result(
            name, title, symbol, sum(weight.total_kn for weight in weights), "kN", TO_THE_SOIL, method=_SUM
        )
        for name, title, symbol, weights in parts
    ]
    own = (1.0, floor_dead), (1.0, model.beam_weight), (1.0, model.base_weight)
    soil, buoyancy_kn = model.soil, 0.0
    if soil.groundwater_depth_mm is not None and soil.groundwater_depth_mm < soil.depth_mm:
        buoyancy_kn = model.sheet.calc(code.buoyancy, soil.depth_mm, soil.groundwater_depth_mm, model.area_m2)
    return Gravity(
        dead=combined((1.0, above[0]), *own),
        live=combined((1.0, above[1]), (1.0, floor_live)),
        snow=from_above([row.snow_kn for row in axial]),
        uplift=from_above([row.wind_uplift_kn for row in axial]),
        buoyancy=Weight(buoyancy_kn, model.base.load(float(buoyancy_kn / model.area_m2) / 1e3)),
        shaken=combined(*own, (1.0, floor_seismic)),
        long_term_kn=model.sheet.calc(code.total_load, totals_kn),
    )


def solved_cases(
    model: FoundationModel, gravity: Gravity, actions: Sequence[Action], heavy_snow: bool
) -> Iterator[Case]:
    long_term = combined((1.0, gravity.dead), (1.0, gravity.live))
    still = np.zeros(model.grillage.piece_count)
    inputs = [gravity.long_term_kn, model.modulus_kn_per_m3]

    def with_snow(share: float) -> Weight:
        return combined((1.0, long_term), (share, gravity.snow)) if share else long_term

    def vertical(title: str, group: Text, term: Term, weight: Weight) -> Case:
        return Case(
            Text.same(title),
            group,
            term,
            weight,
            None,
            still,
            [*inputs, weight.total_kn],
            _respond(model, weight.spread),
        )

    for one in gravity_combinations(snow=gravity.snow.total_kn > 0, heavy_snow=heavy_snow):
        yield vertical(one.expression, *_GRAVITY_GROUPS[one.duration], with_snow(one.snow_share))

    # The heaviest presses hardest on the soil; the lightest lifts, turns over and slides first.
    accompanying = with_lateral_load(heavy_snow)
    heaviest = accompanying.expression, with_snow(accompanying.snow_share)
    lightest = (
        "G−U" if gravity.buoyancy.total_kn else "G",
        combined((1.0, gravity.dead), (-1.0, gravity.buoyancy)),
    )
    lifted = lightest[0], combined((1.0, lightest[1]), (-1.0, gravity.uplift))
    inertia_kn = float(model.foundation.seismic_coefficient) * by_piece_kn(model, gravity.shaken.spread)
    for action in actions:
        horizontal_kn = np.hypot(*action.shears_kn.T) + (0 if action.kind == "wind" else inertia_kn)
        letter = _WITH_LINTELS if action.framed and action.kind == "mechanism" else _LETTER[action.kind]
        for sign, sense in (("+", 1), ("−", -1))[: 1 if action.framed else 2]:
            for name, weight in (heaviest, lifted if action.kind == "wind" else lightest):
                yield Case(
                    Text.same(f"{name}{sign}{letter}({action.direction_deg:g}°)"),
                    LATERAL_TITLE[action.kind],
                    "ultimate" if action.kind == "mechanism" else "short",
                    weight,
                    sense * action.load,
                    horizontal_kn,
                    [*inputs, action.couples_kn],
                    _respond(model, weight.spread + sense * action.load),
                    action,
                )


def by_piece_kn(model: FoundationModel, load: Vector) -> Vector:
    grillage = model.grillage
    return np.bincount(grillage.piece[grillage.load_nodes], load, grillage.piece_count) / 1e3


def grouped(cases: Sequence[Case]) -> dict[Text, list[Case]]:
    groups: dict[Text, list[Case]] = {}
    for case in cases:
        groups.setdefault(case.group, []).append(case)
    return groups


def responses(cases: Sequence[Case]) -> list[tuple[Case, Response]]:
    """Empty unless every case has an equilibrium: the worst of the others would be no bound."""
    found = [(case, case.response) for case in cases if case.response]
    return found if len(found) == len(cases) else []


def first_largest(values: Sequence[float] | Vector) -> int:
    """Of values equal but for rounding, the first, so that a symmetric plan always names the same case."""
    array = np.asarray(values, dtype=float)
    return int(np.argmax(array >= array.max() - 1e-7 * abs(array.max())))


def _respond(model: FoundationModel, load: Vector) -> Response | None:
    grillage, area_mm2 = model.grillage, model.base.area_mm2
    displacement = model.springs.solve(grillage.gather @ load)
    if displacement is None:
        return None
    reactions = model.springs.reactions(displacement)
    moments, shears = grillage.forces(displacement, load - model.base.shares.T @ reactions)
    lifted_mm2, whole_mm2 = (
        by_piece_kn(model, model.base.load(share)) for share in ((reactions <= 0).astype(float), 1.0)
    )
    return Response(
        reactions_kn=reactions / 1e3,
        pressures_kn_per_m2=reactions / area_mm2 * 1e3,
        node_pressures_kn_per_m2=float(model.modulus_kn_per_m3)
        / 1e3
        * np.maximum(displacement[: len(grillage.nodes)], 0),
        moments_knm=moments / 1e6,
        shears_kn=shears / 1e3,
        lifted=float((lifted_mm2 / whole_mm2).max()),
    )
