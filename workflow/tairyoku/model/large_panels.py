"""Which lintels and spandrels are cut from one large panel (大版パネル) with their piers."""

from tairyoku.model.building import BuildingModel
from tairyoku.model.lintels import PlacedLintel
from tairyoku.model.walls import CltPier
from tairyoku.project.clt_walls import CltDuctility


def _construction(model: BuildingModel) -> str | None:
    settings = model.config.mechanism.ductility
    return settings.construction if isinstance(settings, CltDuctility) else None


def has_large_panels(model: BuildingModel) -> bool:
    return _construction(model) in ("large_panels_1", "large_panels_2")


def of_large_panels(model: BuildingModel) -> list[PlacedLintel]:
    """Returns those that the config declares to be one piece with their piers."""
    is_large = has_large_panels(model)
    return [one for one in model.lintels if is_large and not one.type.separate_panel]


def in_one_piece(model: BuildingModel) -> list[PlacedLintel]:
    """Returns those of them that can be, as they and both their piers are of one panel."""
    return [
        one
        for one in of_large_panels(model)
        if one.type.panel == one.gap.first.type.panel == one.gap.second.type.panel
    ]


def corners_may_crack(model: BuildingModel) -> bool:
    """Whether the panels are of type 1, which is tied down at every pier so that its openings' corners may crack."""
    return _construction(model) == "large_panels_1"


def partly_tied(model: BuildingModel) -> list[CltPier]:
    """Returns the piers of type 2 panels, which have no tie-down beside an opening."""
    gaps = [] if corners_may_crack(model) else [one.gap for one in in_one_piece(model)]
    return list(dict.fromkeys(pier for gap in gaps for pier in (gap.first, gap.second) if pier.on_joint))


def needs_floor_tie(model: BuildingModel) -> list[PlacedLintel]:
    """Returns all but those in a gap whose lintel itself holds the piers together to the end."""
    whole = [] if corners_may_crack(model) else in_one_piece(model)
    held = {one.gap for one in whole if one.row.kind == "lintel"}
    return [one for one in model.lintels if one.gap not in held]
