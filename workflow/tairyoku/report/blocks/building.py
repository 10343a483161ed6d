"""The first page of a building's book: its site, use, floor areas, heights and route."""

from collections.abc import Iterator

from tairyoku.codes.gravity import LIVE_LOADS
from tairyoku.model.building import BuildingModel
from tairyoku.project.base import as_text
from tairyoku.report import words
from tairyoku.report.blocks.plain import Value, joined, plain_table
from tairyoku.report.document import Block, Cell, Head, Paragraph
from tairyoku.report.subject import Subject
from tairyoku.text import NO_TEXT, Text

_AREAS = Text(
    "構造モデルの床面積は、外壁の中心線で囲まれた面積から吹抜けを除いたもので、申請上の床面積とは異なることがあります。",
    "The model's floor area lies within the centre line of the outer wall, less the voids. It may differ from the floor "
    "area of the application.",
)
_BY_DEFAULT = Text("（{keys} は未入力のため既定値）", " ({keys} not given, so by default)")
_CLT_ROUTES = {
    1: Text("許容応力度計算（ルート 1、平28国交告611 第十一）", "Allowable stress (route 1; Notice 611 art. 11)"),
    2: Text("許容応力度等計算（ルート 2、平28国交告611 第十）", "Allowable stress and balance (route 2; Notice 611 art. 10)"),
    3: Text("保有水平耐力計算（ルート 3、平28国交告611 第九）", "Ultimate capacity (route 3; Notice 611 art. 9)"),
}  # fmt: skip


def construction(model: BuildingModel) -> Text:
    kinds = [Text("CLT パネル工法", "CLT panels")] * bool(model.clt_walls)
    kinds += [Text("軸組構法", "post and beam")] * bool(model.frame_piers)
    if not kinds:
        return words.not_given("walls")
    return Text("木造（{kinds}）", "Timber: {kinds}").format(kinds=joined(kinds, "と", " with "))


def route(model: BuildingModel) -> Text:
    if model.is_prescriptive:
        return Text("仕様規定（構造計算によらない）", "The prescriptive rules, and no structural calculation")
    if model.clt_walls:
        return _CLT_ROUTES[model.clt_route]
    if model.is_route_3:
        return Text("保有水平耐力計算（ルート 3、令第82条〜第82条の4）", "Ultimate capacity (route 3; Order arts. 82 to 82-4)")  # fmt: skip
    return Text("許容応力度計算（令第82条各号、第82条の4）", "Allowable stress (Order arts. 82 and 82-4)")


def scale(model: BuildingModel) -> Text:
    return Text(
        "地上 {n} 階、最高の高さ {top:.3f} m、軒の高さ {eaves:.3f} m",
        "Storeys: {n}; {top:.3f} m to the top and {eaves:.3f} m to the eaves",
    ).format(n=model.storey_count, top=model.height_mm / 1e3, eaves=model.eaves_mm / 1e3)


def foundation_form(model: BuildingModel) -> Text:
    foundation = model.config.foundation
    if foundation is None:
        return words.not_given("foundation")
    forms = [Text("べた基礎", "mat")] * bool(foundation.mat)
    forms += [Text("布基礎", "strip footings") for beam in model.ground_beams if beam.type.footing]
    return Text("鉄筋コンクリート造の直接基礎", "Reinforced concrete spread foundation") + (
        Text("（{forms}）", ": {forms}").format(forms=joined(forms)) if forms else NO_TEXT
    )


def _site_loads(model: BuildingModel) -> Iterator[tuple[Text, Text]]:
    seismic, wind, snow = model.config.seismic, model.config.wind, model.config.snow
    unsaid = [key for key in ("zone_factor", "soil_class") if key not in seismic.model_fields_set]
    yield (
        Text("地震", "Earthquake"),
        Text("地域係数 Z = {z:.2f}、第 {soil} 種地盤", "Zone factor Z = {z:.2f}; soil class {soil}").format(
            z=seismic.zone_factor, soil=seismic.soil_class
        )
        + (_BY_DEFAULT.format(keys=", ".join(unsaid)) if unsaid else NO_TEXT),
    )
    speed = Text("基準風速 V0 = {v:g} m/s、地表面粗度区分 {terrain}", "V0 = {v:g} m/s; terrain {terrain}")
    yield (
        Text("風", "Wind"),
        speed.format(v=wind.speed_m_per_s, terrain=wind.roughness) if wind else words.not_given("wind"),
    )
    depth = words.not_given("snow")
    if snow and snow.depth_mm is not None:
        depth = Text("垂直積雪量 {cm:g} cm", "Depth {cm:g} cm").format(cm=snow.depth_mm / 10)
    elif snow and snow.site:
        depth = Text(
            "平12建告1455 の区域 {zone}、標高 {m:g} m", "Zone {zone} of Notice 1455, at {m:g} m"
        ).format(zone=snow.site.zone, m=snow.site.altitude_m)
    yield Text("積雪", "Snow"), depth


def _particulars(model: BuildingModel) -> Iterator[tuple[Text, Text]]:
    given = model.config.particulars
    uses = [
        LIVE_LOADS[one.use][0] for one in model.config.build_ups.values() if one.use and one.use != "none"
    ]
    use = as_text(given.use) or words.not_given("particulars.use")
    if uses:
        use += Text("。積載荷重は{uses}による", ". Live loads: {uses}").format(uses=joined(uses))
    yield Text("建設地", "Site"), as_text(given.site) or words.not_given("particulars.site")
    yield Text("用途", "Use"), use
    yield Text("構造種別", "Construction"), construction(model)
    yield Text("階数と高さ", "Storeys and heights"), scale(model)
    total = Text.same(f"{sum(given.floor_areas_m2):.2f} m²")
    yield (
        Text("延べ面積（申請）", "Total floor area, as applied for"),
        total if given.floor_areas_m2 else words.not_given("particulars.floor_areas_m2"),
    )
    yield Text("基礎", "Foundation"), foundation_form(model)
    yield Text("構造計算ルート", "Route"), route(model)
    yield from _site_loads(model)


def _storeys(model: BuildingModel) -> Iterator[list[Value]]:
    given, areas_m2 = model.config.particulars.floor_areas_m2, []
    for storey in range(model.storey_count, 0, -1):
        levels = [level for level in model.levels if level.storey == storey]
        areas_m2.append(model.floor_within(levels[0].number).area / 1e6)
        yield [
            str(storey),
            joined(str(level.number) for level in levels),
            sum(level.height_mm for level in levels),
            model.config.base_height_mm + levels[-1].top_mm,
            _area(areas_m2[-1]),
            _area(given[storey - 1]) if given else None,
        ]
    total = _area(sum(areas_m2) if all(areas_m2) else 0)
    yield [Text("計", "Total"), "", None, None, total, _area(sum(given)) if given else None]


def _area(area_m2: float) -> Cell:
    return Cell(f"{area_m2:.2f}" if area_m2 else "–", "number")


def description(subject: Subject) -> Iterator[Block]:
    say, model = subject.say, subject.model
    caption = Text("建築物の概要", "Particulars of the building")
    yield from plain_table(subject, caption, (words.ITEM, words.NOTE), _particulars(model))
    heads = (
        Text("階", "Storey"),
        words.LEVEL,
        Head(say(Text("階高", "Height")), unit="mm"),
        Head(say(Text("上端の地盤面からの高さ", "Top above ground")), unit="mm"),
        Head(say(Text("床面積（構造モデル）", "Floor area of the model")), unit="m²"),
        Head(say(Text("床面積（申請）", "Floor area applied for")), unit="m²"),
    )
    yield from plain_table(
        subject, Text("各階の高さと床面積", "Heights and floor areas"), heads, _storeys(model)
    )
    yield Paragraph(say(_AREAS))
