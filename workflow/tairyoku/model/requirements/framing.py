"""What floors, roofs, their members and the connections owe."""

from collections.abc import Iterator

from tairyoku.codes.references import ORDER
from tairyoku.codes.snow import HEAVY_DEPTH_MM, ZONES, snow_depth
from tairyoku.model.beams import PlacedBeam
from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import ElementId
from tairyoku.model.levels import LevelPlan
from tairyoku.model.requirements.base import JOINTS, STRESSES, Owed, Requirement
from tairyoku.project.loads import Snow
from tairyoku.project.member_parts import TieSection
from tairyoku.project.members import Members
from tairyoku.text import Text
from tairyoku.working.topics import Topic

SUPPORT = Requirement(
    "area_support",
    Text("床・屋根の全面を支える部材", "A member under every part of a floor or roof"),
    STRESSES,
    (Topic.MEMBERS,),
    ("bare_area", "members", "between_members", "point_load", "outer_wall"),
    "members.decks",
    "level",
)
STRENGTH = Requirement(
    "member_strength",
    Text("梁・床・屋根の応力度", "Stresses in beams, floors and roofs"),
    STRESSES,
    (Topic.MEMBERS, Topic.FRAMES),
    (
        "bending", "shear", "tension", "buckling", "combined", "combined_shear", "slenderness",
        "lateral_slenderness", "tie", "slack", "sway", "thrust", "missing_forces", "transfer", "end_moment", "own_weight",
        "housing_bending", "wind_bending", "wind_shear",
    ),
    "members",
)  # fmt: skip
DEFLECTION = Requirement(
    "deflection",
    Text("使用上の支障（たわみ）", "Serviceability (deflection)"),
    ORDER.at("第82条第四号", "art. 82 (4)"),
    (Topic.DEFLECTION,),
    key="members",
)
BEARING = Requirement(
    "member_supports",
    Text("梁の支点と材端の接合部", "Supports and end connections of members"),
    JOINTS,
    (Topic.BEARING,),
    key="members",
)
SNOW_DRIFT = Requirement(
    "snow_drift",
    Text("下屋の吹きだまり・落雪", "Drifted snow on a lower roof"),
    ORDER.at("第86条第5項", "art. 86 (5)").unverified(),
    (),
)
GABLE = Requirement(
    "gable_wall",
    Text("妻壁の面外風圧力", "Wind on a gable wall"),
    ORDER.at("第87条", "art. 87"),
    (Topic.MEMBERS,),
    ("gable_wind",),
    "members.roof_framing",
    "level",
)
WIND_BEAM = Requirement(
    "wind_beam",
    Text("吹抜けに面する耐風梁", "Wind on an outer wall beside a void"),
    ORDER.at("第87条", "art. 87"),
    (Topic.MEMBERS,),
    ("wind_beam", "wind_bending", "wind_shear"),
    "members.beams",
    "level",
)
ROOFING = Requirement(
    "roofing",
    Text("屋根ふき材", "Roofing"),
    ORDER.at("第82条の4", "art. 82-4"),
    (Topic.ROOFING,),
    (),
    "roof.fixings",
    "building",
)
CONNECTION = Requirement(
    "connection",
    Text("その他の接合部", "Other connections"),
    JOINTS,
    (Topic.CONNECTION_CHECKS, Topic.CONNECTIONS),
    key="connection_checks",
)
STEEL_PARTS = Requirement(
    "steel_parts",
    Text("計算した接合部の鋼板・座金・溶接", "Steel plates, washers and welds of a calculated connection"),
    JOINTS,
    (),
)
SLAB = Requirement(
    "slab",
    Text("床版の応力度とたわみ", "Stresses and deflection of slabs"),
    STRESSES,
    (Topic.SLABS,),
    key="slabs",
)


def owed(model: BuildingModel) -> Iterator[Owed]:
    config = model.config
    drifted = lower_roofs(model) if _is_heavy(config.snow) else []
    for level in model.levels:
        for element in _areas(level):
            yield SUPPORT.of(element)
            if element in drifted:
                yield SNOW_DRIFT.of(element)
        if level.gables:
            yield GABLE.of(ElementId("roof", "", level.number))
        if model.void_edges[level.number]:
            yield WIND_BEAM.of(ElementId("floor", "", level.number))
        if level.has_floor and not level.zones:
            yield SUPPORT.of(ElementId("roof" if level.is_top else "floor", "", level.number))
    if model.levels:
        yield ROOFING.of(ElementId("roof", "", len(model.levels)))
    if config.members:
        yield from _of_members(model, config.members)
    for name in dict.fromkeys(use.name for use in config.connection_checks):
        yield CONNECTION.of(ElementId("connection", name))
    for name, connection in config.connections.items() if model.levels else ():
        if connection.kind in ("tie_down", "anchor", "clt_pins") or getattr(connection, "plate_mm", None):
            yield STEEL_PARTS.of(ElementId("connection", name))
    for slab in config.slabs.panels if config.slabs else ():
        yield SLAB.of(ElementId("slab", slab.name), names=(slab.name, slab.type))


def _areas(level: LevelPlan) -> list[ElementId]:
    zones = level.zones if level.has_floor or level.row.build_up else []
    return list(dict.fromkeys(zone.id for zone in zones))


def lower_roofs(model: BuildingModel) -> list[ElementId]:
    return [one for level in model.levels if not level.is_top for one in _areas(level) if one.kind == "roof"]


def _is_heavy(snow: Snow | None) -> bool:
    if snow is None:
        return False
    if snow.site is None:
        return snow.heavy or (snow.depth_mm or 0.0) >= HEAVY_DEPTH_MM
    alpha, beta, gamma = ZONES[snow.site.zone]
    return (
        snow.heavy
        or snow_depth(alpha, snow.site.altitude_m, beta, snow.site.sea_ratio, gamma) >= HEAVY_DEPTH_MM
    )


def _lies_on_a_wall(model: BuildingModel, beam: PlacedBeam) -> bool:
    """Whether one wall is under it from end to end, so that it has no span and no reactions."""
    first, *others = model.beam_rests[beam.row.level][beam]
    is_whole = [rest.at_mm for rest in (first, *others)] == [0.0, beam.line.length_mm]
    return is_whole and first.bearer is others[0].bearer and not beam.row.continuous


def _of_members(model: BuildingModel, members: Members) -> Iterator[Owed]:
    for deck in members.decks:
        yield from (one.of(ElementId("deck", deck.name, deck.level)) for one in (STRENGTH, DEFLECTION))
    for roof in members.roof_framing:
        yield from (
            one.of(ElementId("deck", roof.name, roof.level)) for one in (STRENGTH, DEFLECTION, BEARING)
        )
        for purlin in model.purlin_rests[roof.level]:
            yield from (one.of(ElementId("beam", purlin.name, roof.level)) for one in (STRENGTH, DEFLECTION))
    for beam in (beam for beams in model.beams_on.values() for beam in beams):
        asked = (DEFLECTION,) if _lies_on_a_wall(model, beam) else (STRENGTH, DEFLECTION, BEARING)
        yield from (one.of(beam.id) for one in asked)
    for frame in members.frames:
        for member in frame.members:
            yield STRENGTH.of(ElementId("member", frame.label(member), frame.level))
    for name, level, section in dict.fromkeys((row.name, row.level, row.section) for row in members.forces):
        yield STRENGTH.of(ElementId("member", name, level))
        if not isinstance(members.sections[section], TieSection):
            yield DEFLECTION.of(ElementId("member", name, level))
