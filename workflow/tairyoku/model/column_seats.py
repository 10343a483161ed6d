"""Where upper columns stand on the heads of CLT walls."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

from tairyoku.model.beams import static_shares
from tairyoku.model.building import BuildingModel
from tairyoku.model.columns import Post
from tairyoku.model.elements import Key
from tairyoku.model.supports import Upright
from tairyoku.model.transfers import place_on
from tairyoku.model.walls import CltPier, in_line
from tairyoku.project.base import Point


def pier_under(model: BuildingModel, post: Post) -> CltPier | None:
    """Returns the nearest CLT wall right under a column's foot, unless another column is there."""
    under = _under(model, post)
    if any(isinstance(one, Post) for one in under):
        return None
    piers = (one for one in under if isinstance(one, CltPier))
    return min(piers, key=lambda one: one.line.distance_mm(post.point), default=None)


def anchored_in_clt(model: BuildingModel) -> list[Post]:
    """Returns the columns whose tension goes straight into a CLT wall.

    A column under one takes it instead, unless the CLT wall is in line with a wall that lifts it.
    """
    found = []
    for post in model.posts:
        piers = [one for one in _under(model, post) if isinstance(one, CltPier)]
        is_in_line = any(in_line(pier.row, one.pier.row) for pier in piers for one in post.meetings)
        if is_in_line or pier_under(model, post):
            found.append(post)
    return found


def column_arms_mm(model: BuildingModel) -> dict[Key, dict[Key, float]]:
    """Returns by pier and column the moment about the pier's centre of a unit load in that column."""
    arms: dict[Key, dict[Key, float]] = defaultdict(lambda: defaultdict(float))
    for post in model.posts if model.clt_walls else ():
        for share, bearer, point in _bearers(model, post):
            if isinstance(bearer, CltPier):
                half_mm = float(bearer.length_mm) / 2
                arms[bearer.key][post.key] += share * max(-half_mm, min(place_on(bearer, point), half_mm))
    return dict(arms)


def moment_knm(arms_mm: Mapping[Key, float], loads_kn: Mapping[Key, float]) -> float:
    """Returns that of the columns on one pier. Rounding error must not make a symmetric pair eccentric."""
    return round(sum(arm * float(loads_kn.get(key, 0.0)) for key, arm in arms_mm.items()) / 1e3, 6)


def _under(model: BuildingModel, post: Post) -> list[Upright]:
    below = model.uprights_on.get(post.level - 1, []) if model.clt_walls else []
    return [one for one in below if one.line.meets(post.point)]


def _bearers(model: BuildingModel, post: Post) -> Iterator[tuple[float, Upright, Point]]:
    """Yields what takes a column's weight on the level below, as the takedown has it."""
    below = post.level - 1
    if beam := model.on_beams.get(post):
        yield from static_shares(beam, post.point, model.beam_rests[below])
    elif below in model.supports:
        shares = model.supports[below].landing(post)
        yield from (
            (shares[one.name], one, post.point) for one in model.uprights_on[below] if one.name in shares
        )
