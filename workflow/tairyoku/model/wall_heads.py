"""What holds the head of a CLT pier, and how much of the outer wall leans on it."""

from dataclasses import dataclass

from tairyoku.codes.joint_checks import count_along
from tairyoku.model.building import BuildingModel
from tairyoku.model.geometry import Line
from tairyoku.model.walls import CltPier, Pier

# A pier this near to the line of the outer wall, which may be drawn at the cladding, is part of it.
_IN_OUTER_WALL_MM = 500.0


@dataclass(frozen=True)
class HeadJoint:
    connection: str
    count: float
    listed_as: str = ""
    """The name of the row of `connection_checks` that gives it, if one does."""


def pier_above(model: BuildingModel, pier: CltPier) -> CltPier | None:
    return next((one for one in model.clt_walls[pier.name] if one.level == pier.level + 1), None)


def meets_floor(model: BuildingModel, pier: CltPier) -> bool:
    """Whether a floor or roof is fixed to its top. Between two tiers, the upper one's foot is the only joint."""
    level = model.level(pier.level)
    return pier.held and (level.has_floor or bool(level.row.build_up) or not pier_above(model, pier))


def head_joints(model: BuildingModel, pier: CltPier) -> list[HeadJoint]:
    """Returns that of its type, and at a wall's top those that `connection_checks` lists for the wall."""
    kind, found = pier.type, []
    if kind.head_connector:
        spacing_mm, count = kind.head_connector_spacing_mm, kind.head_connector_count
        fitted = (
            count_along(pier.length_mm, spacing_mm) if spacing_mm else count or kind.shear_connector_count
        )
        found.append(HeadJoint(kind.head_connector, max(fitted, 0)))
    for use in model.config.connection_checks if not pier_above(model, pier) else ():
        if use.wall == pier.name:
            fitted = (
                count_along(use.length_mm, use.spacing_mm)
                if use.length_mm and use.spacing_mm
                else use.count or 1
            )
            found.append(HeadJoint(use.connection, fitted, use.name))
    return found


def spans_storey(model: BuildingModel, pier: CltPier) -> bool:
    """Whether one panel reaches from floor to floor, so that it can span across its face."""
    storey = model.level(pier.level).storey
    return all(level.number in pier.row.levels for level in model.levels if level.storey == storey)


def wind_width_mm(model: BuildingModel, pier: CltPier) -> float | None:
    """Returns the width of face whose wind it takes, or None where its storey has no outline.

    In the outer wall that is halfway to the next CLT pier, or all the way to a corner; elsewhere its own length.
    """
    storey = model.level(pier.level).storey
    outlined = [one.number for one in model.levels if one.storey == storey and one.row.outline_mm]
    if not outlined:
        return None
    widths = [float(pier.length_mm)]
    for edge in model.outer_wall(outlined[-1]):
        if own := _along(edge, pier):
            others = [
                stretch
                for other in model.piers_on[pier.level]
                if other is not pier and isinstance(other, CltPier) and (stretch := _along(edge, other))
            ]
            start = max(((end + own[0]) / 2 for _, end in others if end <= own[0] + 1), default=0.0)
            end = min(
                ((start + own[1]) / 2 for start, _ in others if start >= own[1] - 1), default=edge.length_mm
            )
            widths.append(end - start)
    return max(widths)


def _along(edge: Line, pier: Pier) -> tuple[float, float] | None:
    """The stretch of an edge that a pier stands in, if it does."""
    (start, off), (end, other_off) = sorted(edge.local(point) for point in (pier.line.start, pier.line.end))
    is_in_line = max(abs(off), abs(other_off)) <= _IN_OUTER_WALL_MM and end - start > abs(off - other_off)
    return (start, end) if is_in_line and end > 0 and start < edge.length_mm else None
