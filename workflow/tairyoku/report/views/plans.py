"""Framing plans (略伏図) of the foundation, each level and each roof, plain or coloured by ratio."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

import shapely

from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import ElementId
from tairyoku.model.geometry import REACH_MM, Line, Shape, edges_of, polygons
from tairyoku.model.levels import LevelPlan
from tairyoku.project.members import Deck
from tairyoku.report.views import style
from tairyoku.report.views.canvas import Canvas, View
from tairyoku.report.views.dimensions import key
from tairyoku.report.views.parts import WALLS, Part, Role
from tairyoku.report.views.ratios import Standing
from tairyoku.report.views.scene import Scene, middle_of, rings_of, view_of
from tairyoku.report.views.style import GREY, INK, THIN, Pen
from tairyoku.text import Language, Text

Ratios = Mapping[ElementId, Standing]

# In the order in which they are drawn. A wall is wider than it is, to show beside the beam over it.
_PENS: dict[Role, tuple[Pen, Text]] = {
    "foundation": (Pen("#aab3bc", 7), Text("基礎梁", "foundation beam")),
    "spandrel": (Pen("#f0e4c9", 9), Text("腰壁", "spandrel")),
    "lintel": (Pen("#e3cfa4", 9), Text("垂れ壁", "lintel")),
    "clt": (Pen(style.TIMBER, 9), Text("CLT 壁", "CLT wall")),
    "sheathed": (Pen("#7fb3d1", 9), Text("面材耐力壁", "sheathed wall")),
    "braced": (Pen("#8cc5a2", 9), Text("筋かい（▲は上端の側）", "braced wall (▲ at a brace's top)")),
    "beam": (Pen(INK, 2), Text("梁", "beam")),
    "purlin": (Pen(INK, 1.6, dash="7 2 2 2"), Text("母屋・棟木・隅木", "purlin, ridge or hip")),
    "frame": (Pen(style.BLUE, 2), Text("骨組", "frame")),
    "column": (Pen("white", 0.8, INK), Text("柱", "column")),
    "strut": (Pen(INK, 0.8, "white"), Text("小屋束", "strut")),
}
_ABOVE = Pen(INK, 0.6, dash="3 2")
_FLOOR = Pen(GREY, 0.5, "#f3f5f7", opacity=0.6, is_avoided=False)
_BACKGROUND = Pen(style.PALE, 2, is_avoided=False)
_SUBJECTS = {
    "foundation": Text("基礎", "the foundation"),
    "level": Text("層 {level}（柱・壁と、その上の梁・床）", "level {level}: its columns and walls, and the beams and floor on them"),
    "roof": Text("層 {level} の屋根", "the roof of level {level}"),
}  # fmt: skip
_PLAIN = Text("略伏図　{what}　単位 mm", "Framing plan of {what} (mm)")
_RATED = Text(
    "断面検定比図　{what}　各部材の最大検定比（接合部を含む）",
    "Largest ratio of each member and its joints in {what}",
)


def framing_plans(model: BuildingModel, language: Language, ratios: Ratios | None = None) -> Iterator[View]:
    return plans_of(Scene(model, language), ratios)


def plans_of(scene: Scene, ratios: Ratios | None = None) -> Iterator[View]:
    if not scene.axes:
        return
    if scene.model.ground_beams:
        yield _Plan(scene, ratios).foundation()
    for level in scene.model.levels:
        yield _Plan(scene, ratios).level(level)
        if level.roofs or any(
            part.role == "frame" and part.element.level == level.number for part in scene.parts
        ):
            yield _Plan(scene, ratios).roof(level)


def parts_on(scene: Scene, level: int | None, *roles: str) -> list[Part]:
    """Returns them in the order in which they are drawn."""
    own = [part for part in scene.parts if part.element.level == level and part.role in roles]
    return sorted(own, key=lambda part: list(_PENS).index(part.role))


def draw_part(canvas: Canvas, part: Part, colour: str | None = None) -> None:
    pen, line = _PENS[part.role][0], part.line
    if not line.length_mm:
        pen = _PENS["strut" if part.role == "strut" else "column"][0]
        pen, is_strut = Pen(INK, 0.7, colour) if colour else pen, part.role == "strut"
        canvas.mark(line.start, "circle" if is_strut else "square", 6 if is_strut else 8, pen)
        return
    pen = replace(pen, stroke=colour, width=max(pen.width, 2.6)) if colour else pen
    if part.role in ("lintel", "spandrel"):
        # They share a gap, so each takes one half of the wall's width.
        aside = (2.4 if part.role == "lintel" else -2.4) / canvas.scale
        line, pen = Line(line.point(0, aside), line.point(line.length_mm, aside)), replace(pen, width=4.2)
    if colour and part.role == "beam":
        canvas.line([line.start, line.end], Pen("white", 4.2))
    # A gap at each end shows where one member stops and the next begins.
    gap = min((2 if part.role == "beam" else 0.6) / canvas.scale, line.length_mm / 4)
    canvas.line([line.point(gap), line.point(line.length_mm - gap)], pen)
    for top in part.braces:
        along, side = (0.0, 1) if top == "start" else (line.length_mm, -1)
        corners = ((5, 4.5), (5, 10), (17, 4.5))
        flag = [line.point(along + side * a / canvas.scale, b / canvas.scale) for a, b in corners]
        canvas.area([flag], Pen("none", fill=colour or "#3f8f63"))


def draw_named(scene: Scene, canvas: Canvas, parts: Iterable[Part], colour: str | None = None) -> None:
    """Draws parts that a pointer can name, without labels."""
    for part in parts:
        with canvas.element(part.element, scene.tooltip(part)):
            draw_part(canvas, part, colour)


def ground_shapes(scene: Scene) -> tuple[Shape, Shape]:
    """Returns thin bands along the foundation beams, and those with all that they enclose."""
    lines = [shapely.LineString([one.line.start, one.line.end]) for one in scene.model.ground_beams]
    bands = shapely.union_all(shapely.buffer(lines, REACH_MM, cap_style="square"))
    return bands, shapely.union_all([shapely.Polygon(part.exterior) for part in polygons(bands)])


def label_gap(part: Part) -> float:
    return 4.6 if not part.line.length_mm else 2 if part.role in ("beam", "purlin", "frame") else 5.2


class _Plan:
    def __init__(self, scene: Scene, ratios: Ratios | None) -> None:
        self.scene, self.ratios, self.canvas = scene, ratios, scene.plan()
        self.key: dict[str, Pen] = {}

    def foundation(self) -> View:
        scene, canvas, foundation = self.scene, self.canvas, self.scene.model.config.foundation
        assert foundation
        for beam in scene.model.ground_beams:
            if footing := beam.type.footing:
                canvas.area(
                    rings_of(beam.line.band(footing.width_mm)),
                    replace(_FLOOR, stroke="none", fill="#e3e7eb", opacity=1),
                )
        bands, within = ground_shapes(scene)
        whole = ElementId("foundation")
        words = scene.say("基礎全体", "Whole foundation")
        with canvas.element(whole, words):
            if foundation.mat:
                canvas.area(rings_of(within), _FLOOR)
            if self.ratios is not None:
                bay = max(
                    polygons(within.difference(bands)) or polygons(within),
                    key=lambda one: round(one.area, -3),
                )
                self._label(whole, middle_of(bay), 0, "", name=words, is_inside=True)
        self._parts(parts_on(scene, None, "foundation"))
        for opening in foundation.openings or ():
            point, element = (opening.x_mm, opening.y_mm), ElementId("opening", opening.name)
            with canvas.element(element, opening.name):
                canvas.mark(point, "circle", 11, Pen(INK, 0.7, self._colour(element) or "white"))
                self._label(element, Line(point, point), 6, scene.say("人通口", "opening"))
        if self.ratios is None:
            self._above(1)
        view = self._view("foundation", "foundation", 0)
        if foundation.assumed_layout:
            return replace(view, caption=Text("【仮定した配置】", "Assumed layout. ") + view.caption)
        return view

    def level(self, level: LevelPlan) -> View:
        scene, canvas, number = self.scene, self.canvas, level.number
        if level.row.outline_mm:
            floor = level.outline.union(level.balconies) if level.roofs else level.surface
            canvas.area(rings_of(floor.difference(level.voids)), _FLOOR if level.has_floor else THIN)
        members = scene.model.config.members
        for deck in members.decks if members else ():
            if deck.level == number:
                self._deck(deck, level)
        parts = parts_on(scene, number, *WALLS, "lintel", "spandrel", "beam", "column")
        for axis in scene.axes:
            if (
                axis.kind == "oblique"
                and self.ratios is None
                and any(axis.line.stretch_of(one.line) for one in parts if one.line.length_mm)
            ):
                end = axis.line.point(axis.line.length_mm + 12 / canvas.scale)
                canvas.line([axis.line.point(-8 / canvas.scale), end], style.CENTRE_LINE)
                canvas.label(Line(end, end), f"({axis.name})", gap=0, colour=GREY)
        self._parts(parts)
        for zone in level.row.zones:
            shape = shapely.Polygon(zone.outline_mm)
            canvas.area(rings_of(shape), THIN)
            corners = shape.oriented_envelope.exterior.coords
            for first in (0, 1) if zone.kind == "void" else ():
                for piece in shapely.get_parts(shape.intersection(shapely.LineString(corners[first::2][:2]))):
                    canvas.line(list(piece.coords), THIN)
            canvas.label(middle_of(shape), zone.name, colour=GREY, is_inside=True)
        if self.ratios is None:
            self._above(number + 1)
        return self._view(f"level_{number}", "level", number)

    def roof(self, level: LevelPlan) -> View:
        scene, canvas, number = self.scene, self.canvas, level.number
        scene.outline(canvas, number)
        planes = [plane for roof in level.roofs for plane in roof.planes]
        for plane in planes:
            canvas.area(rings_of(plane.shape), _FLOOR)
        for part in parts_on(scene, number, "beam", "clt"):
            canvas.line([part.line.start, part.line.end], _BACKGROUND)
            self.key[scene.say("下の梁・壁", "beam or wall below")] = _BACKGROUND
        self._parts(parts_on(scene, number, "purlin", "frame", "strut"))
        members = scene.model.config.members
        for row in members.roof_framing if members else ():
            if row.level == number and planes:
                element = ElementId("deck", row.name, number)
                eaves = max(planes, key=lambda plane: plane.shape.area)
                edge = min(edges_of(eaves.shape), key=lambda edge: eaves.height_mm(edge.at(0.5)))
                name, rafters = (
                    f"{row.name} {scene.say('垂木', 'rafters')}",
                    f"{row.rafter} @{row.rafter_spacing_mm:g}",
                )
                with canvas.element(element, f"{name}\n{rafters}"):
                    canvas.line(
                        [edge.start, edge.end], Pen(self._colour(element) or GREY, 2 if self.ratios else 0.5)
                    )
                    self._label(element, edge, 2, rafters, name=name)
        return self._view(f"roof_{number}", "roof", number)

    def _colour(self, element: ElementId) -> str | None:
        return None if self.ratios is None else style.colour_of(self.ratios.get(element))

    def _label(
        self,
        element: ElementId,
        beside: Line,
        gap: float,
        detail: str,
        *,
        name: str | None = None,
        is_inside: bool = False,
    ) -> None:
        standing = self.ratios.get(element) if self.ratios is not None else None
        if self.ratios is not None:
            detail = standing.label.pick(self.scene.language) if standing else ""
        alarm = {"NG": style.RED, "not checked": style.OPEN}.get(standing.status if standing else "")
        words = " ".join(filter(None, (element.name if name is None else name, detail)))
        self.canvas.label(
            beside, words, gap=gap, colour=alarm or INK, is_bold=alarm == style.RED, is_inside=is_inside
        )

    def _parts(self, parts: Sequence[Part]) -> None:
        scene, seen = self.scene, set()
        for part in parts:
            standing = self.ratios.get(part.element) if self.ratios else None
            about = [standing.label, *(one.title for one in standing.checks[:1])] if standing else []
            with self.canvas.element(
                part.element, scene.tooltip(part, *(one.pick(scene.language) for one in about))
            ):
                draw_part(self.canvas, part, self._colour(part.element))
                name = part.element.name
                if part.role == "column" and name == scene.place(part):
                    name = ""
                if part.role in ("purlin", "strut"):
                    name = name.rpartition(": ")[2] * (part.role == "purlin" or self.ratios is not None)
                detail = part.type if part.role in ("beam", "foundation", "frame") else ""
                if part.element not in seen:
                    self._label(part.element, part.line, label_gap(part), detail, name=name)
            seen.add(part.element)
            pen, title = _PENS[part.role]
            if self.ratios is None:
                sections = {one.type for one in parts if one.role == part.role}
                shared = f" {part.type}" * (part.role in ("column", "purlin", "strut") and len(sections) == 1)
                self.key[title.pick(scene.language) + shared] = pen

    def _above(self, number: int) -> None:
        """Shows where the next level's walls and columns stand."""
        for part in parts_on(self.scene, number, *WALLS, "column"):
            if part.line.length_mm:
                self.canvas.area(rings_of(part.line.band(12 / self.canvas.scale)), _ABOVE)
            else:
                self.canvas.area(
                    rings_of(shapely.Point(part.line.start).buffer(7 / self.canvas.scale, 4)), _ABOVE
                )
            self.key[self.scene.say("上に立つ壁・柱", "wall or column above")] = _ABOVE

    def _deck(self, deck: Deck, level: LevelPlan) -> None:
        shape = shapely.Polygon(deck.outline_mm) if deck.outline_mm else level.surface
        if not deck.outline_mm and level.number in self.scene.model.purlin_rests:
            shape = shape.difference(shapely.union_all([roof.shape for roof in level.roofs]))
        bearers = parts_on(self.scene, level.number, "beam", "frame", *WALLS)
        bays = polygons(
            shape.difference(shapely.union_all([level.voids, *(one.line.band(2) for one in bearers)]))
        )
        if not bays:
            return
        element, canvas = ElementId("deck", deck.name, deck.level), self.canvas
        colour, (x, y) = (
            self._colour(element),
            middle_of(max(bays, key=lambda bay: round(bay.area, -3))).start,
        )
        cos, sin = Line.towards(deck.angle_deg).direction
        axis = Line((x, y), (x + cos, y + sin))
        arrow = [
            axis.point(a / canvas.scale, b / canvas.scale) for a, b in ((-12, -4), (-20, 0), (20, 0), (12, 4))
        ]
        detail = deck.section + (f" @{deck.spacing_mm:g}" if deck.spacing_mm else "")
        with canvas.element(element, f"{deck.name}\n{detail}"):
            if colour:
                tint = Pen("none", fill=colour, opacity=0.12, is_avoided=False)
                canvas.area(rings_of(shape.difference(level.voids)), tint)
            canvas.line(arrow, Pen(colour or INK, 1.6 if colour else 0.8))
            self._label(element, Line(arrow[1], arrow[2]), 4, detail)

    def _view(self, name: str, subject: str, level: int) -> View:
        scene, what = self.scene, _SUBJECTS[subject].format(level=level)
        entries = [(pen, text) for text, pen in self.key.items()] if self.ratios is None else ratio_key(scene)
        caption = (_PLAIN if self.ratios is None else _RATED).format(what=what)
        return view_of(name, caption, [self.canvas], [key(entries, self.canvas.width + 110)])


def ratio_key(scene: Scene) -> list[tuple[Pen, str]]:
    entries = [
        (colour, f"≤ {step:.2f}") for colour, step in zip(style.RATIO_COLOURS, style.RATIO_STEPS, strict=True)
    ]
    entries += [
        (style.RED, "NG"),
        (style.OPEN, scene.say("未検定", "not checked")),
        (style.PALE, scene.say("別途検討・検定なし", "elsewhere, or none owed")),
    ]
    return [(Pen("none", fill=colour), text) for colour, text in entries]
