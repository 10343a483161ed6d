"""What the soil, the foundation and each of its beams owe."""

from collections.abc import Iterator

from tairyoku.codes.references import NOTICE_1347, ORDER
from tairyoku.codes.soil import BEARING
from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import ElementId
from tairyoku.model.requirements.base import Owed, Requirement
from tairyoku.text import Text
from tairyoku.working.formula import Clause
from tairyoku.working.topics import Topic

_FOUNDATION = ElementId("foundation")
_ARTICLE_38 = ORDER.at("第38条", "art. 38")

PRESSURE = Requirement(
    "contact_pressure",
    Text("地盤の許容応力度と接地圧", "Soil and contact pressure"),
    ORDER.at("第93条", "art. 93"),
    (Topic.CONTACT_PRESSURE,),
    ("contact_pressure", "footing_area"),
    "soil",
    "building",
)
STABILITY = Requirement(
    "stability",
    Text("転倒・滑動", "Overturning and sliding"),
    _ARTICLE_38,
    (Topic.STABILITY,),
    (),
    "foundation",
    "building",
)
BEAM = Requirement(
    "foundation_beam",
    Text("基礎の応力度", "Stresses in the foundation"),
    _ARTICLE_38,
    (Topic.FOUNDATION_BEAMS,),
    key="foundation.beams",
)
MAT = Requirement(
    "mat",
    Text("耐圧版の応力度", "Stresses in the mat"),
    _ARTICLE_38,
    (Topic.MAT,),
    (),
    "foundation.mat",
    "building",
)
OPENING = Requirement(
    "foundation_openings",
    Text("基礎梁の人通口", "Openings in the foundation beams"),
    _ARTICLE_38,
    (Topic.FOUNDATION_OPENINGS,),
    key="foundation.openings",
)
SETTLEMENT = Requirement(
    "settlement",
    Text("沈下と基礎の構造方法", "Settlement, and the form of the foundation"),
    NOTICE_1347,
    (Topic.FOUNDATION_FORM,),
    (
        "settlement", "soil_for_form", "embedment", "base_thickness", "base_width", "base_bars", "stem_height",
        "stem_width", "main_bars", "stem_bars",
    ),
    "foundation",
    "building",
)  # fmt: skip


def _found_by_stage(name: str, title: Text, clause: Clause, topic: Topic, key: str) -> Requirement:
    return Requirement(name, title, clause, (topic,), (name,), key)


LIQUEFACTION = _found_by_stage(
    "liquefaction", Text("液状化", "Liquefaction"), BEARING, Topic.SOIL, "soil.liquefiable"
)
WEAK_LAYERS = _found_by_stage(
    "weak_layers",
    Text("下部の弱い層と圧密沈下", "Weak layers below, and consolidation"),
    BEARING,
    Topic.SOIL,
    "soil.sounding",
)

FROST = _found_by_stage(
    "frost", Text("凍結深度", "Depth of frost"), NOTICE_1347, Topic.FOUNDATION_FORM, "soil.frost_depth_mm"
)

GROUND_FLOOR = _found_by_stage(
    "ground_floor",
    Text("1 階床の荷重", "Load of the ground floor"),
    _ARTICLE_38,
    Topic.CONTACT_PRESSURE,
    "foundation.floor",
)
TIPPING = _found_by_stage(
    "foundation_tipping",
    Text("基礎梁の面外の転倒・偏心", "A foundation beam tipping sideways"),
    _ARTICLE_38,
    Topic.CONTACT_PRESSURE,
    "foundation.beams",
)
OVERSTRENGTH = _found_by_stage(
    "foundation_overstrength",
    Text("接合部の実強度に対する基礎の余裕", "The foundation under connections stronger than designed"),
    _ARTICLE_38,
    Topic.CONTACT_PRESSURE,
    "foundation.clt_overstrength",
)


def owed(model: BuildingModel) -> Iterator[Owed]:
    if not model.levels:
        return
    yield from (one.of(_FOUNDATION) for one in (PRESSURE, STABILITY, SETTLEMENT))
    for beam in model.ground_beams:
        # Each type is checked at its worst beam.
        alike = (one.row.name for one in model.ground_beams if one.type is beam.type)
        yield BEAM.of(beam.id, names=(beam.row.type, *alike))
    for opening in (model.config.foundation and model.config.foundation.openings) or ():
        yield OPENING.of(ElementId("opening", opening.name))
    if not model.ground_beams:
        yield BEAM.of(_FOUNDATION)
    if model.config.foundation and model.config.foundation.mat:
        yield MAT.of(_FOUNDATION)
