"""The 部材断面表: the section of every member, with like members on one line."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from tairyoku.codes.standard_walls import SHEATHINGS
from tairyoku.model.building import BuildingModel
from tairyoku.project.member_parts import TieSection
from tairyoku.project.post_and_beam import FrameWallType
from tairyoku.report import words
from tairyoku.report.blocks.plain import Value, joined, plain_table, size
from tairyoku.report.blocks.tables import columns_of
from tairyoku.report.document import Block, Grid, Head
from tairyoku.report.subject import Subject
from tairyoku.tables.lintels import KIND_TITLE
from tairyoku.tables.members import CrossSection, MemberSummary
from tairyoku.tables.post_and_beam import ColumnSection, FrameWall
from tairyoku.text import Text

_COLUMN, _TYPE = Text("柱", "column"), Text("種類", "Type")
_PANEL = Text("パネル", "Panel")
_SHEAR_JOINT = Text("せん断接合部", "Shear joint")


class Placed(NamedTuple):
    part: Text
    level: int | None
    section: str
    name: str


def placed_members(subject: Subject) -> Iterator[Placed]:
    """Yields each timber member with the section that it was given, or that was chosen for it."""
    model, read = subject.model, subject.workspace.results.read_if_any
    chosen = {(row.element, row.level): [row.section] for row in read(ColumnSection)}
    for post in model.posts:
        names = chosen.get(post.key) or post.section_names(model.config.members)
        yield from (Placed(_COLUMN, post.level, name, post.name) for name in names or [""])
    if model.config.sills:
        yield Placed(Text("土台", "sill"), 1, model.config.sills.section, "")
    kinds = columns_of(MemberSummary)["kind"].labels or {}
    for row in read(MemberSummary):
        yield Placed(kinds[row.kind], row.level, row.section, row.member)


def _grouped(rows: Iterable[tuple[str, Sequence[Value]]]) -> list[list[Value]]:
    """Rows that differ only in their names become one, which ends with the names."""
    names: dict[tuple[Value, ...], list[str]] = {}
    for name, values in rows:
        names.setdefault(tuple(values), []).append(name)
    return [[*values, joined(found, ", ")] for values, found in names.items()]


def _level(level: int | None) -> str:
    return "" if level is None else str(level)


def _timber(subject: Subject) -> Iterator[Grid]:
    members = subject.model.config.members
    sections = {row.section: row for row in subject.workspace.results.read_if_any(CrossSection)}
    spacings = {(one.name, one.level): one.spacing_mm for one in (members.decks if members else ())}
    for roof in members.roof_framing if members else ():
        spacings[roof.name, roof.level] = roof.rafter_spacing_mm

    def described(one: Placed) -> tuple[Value, ...]:
        given = members.sections.get(one.section) if members else None
        if isinstance(given, TieSection):
            return f"A = {given.area_mm2:g} mm²", Text("引張材", "tie")
        if not (row := sections.get(one.section)):
            return "", words.not_given("members.sections")
        if row.is_panel:
            return f"t = {row.depth_mm:g}", row.material
        spacing_mm = spacings.get((one.name, one.level or 0))
        return size(row.width_mm, row.depth_mm) + (f" @{spacing_mm:g}" if spacing_mm else ""), row.material

    placed = list(placed_members(subject))
    parts = list(dict.fromkeys(one.part for one in placed))
    placed.sort(key=lambda one: (parts.index(one.part), one.level or 0, one.section))
    rows = _grouped((one.name, (one.part, _level(one.level), one.section, *described(one))) for one in placed)
    heads = (
        words.PART, words.LEVEL, Text("断面符号", "Section"), Head(subject.say(Text("幅 × せい", "Width × depth")), unit="mm"),
        words.MATERIAL, words.ELEMENT,
    )  # fmt: skip
    return plain_table(
        subject, Text("柱・梁・床・屋根の断面", "Columns, beams, floors and roofs"), heads, rows
    )


def _panel(model: BuildingModel, name: str) -> str:
    panel = model.config.panels[name]
    return f"{panel.grade or name}  t = {panel.thickness_mm:g}"


def _clt_walls(subject: Subject) -> Iterator[Grid]:
    model = subject.model
    rows = _grouped(
        (
            pier.name,
            (
                _level(pier.level), pier.row.type, _panel(model, pier.type.panel), round(pier.length_mm),
                pier.type.tie_down, f"{pier.type.shear_connector} × {pier.type.shear_connector_count}",
            ),
        )
        for pier in sorted(model.clt_piers, key=lambda pier: (pier.level, pier.row.type, round(pier.length_mm)))
    )  # fmt: skip
    length = Head(subject.say(Text("長さ", "Length")), unit="mm")
    heads = (words.LEVEL, _TYPE, _PANEL, length, Text("引張接合部", "Tie-down"), _SHEAR_JOINT, words.ELEMENT)
    yield from plain_table(
        subject, Text("CLT 壁パネルと脚部の接合部", "CLT walls and the joints at their feet"), heads, rows
    )
    rows = _grouped(
        (
            one.name,
            (
                _level(one.level), KIND_TITLE[one.row.kind], _panel(model, one.type.panel), one.row.depth_mm,
                f"{one.type.shear_connector} × {one.type.shear_connector_count}",
            ),
        )
        for one in model.lintels
    )  # fmt: skip
    depth = Head(subject.say(Text("せい", "Depth")), unit="mm")
    caption = Text("垂れ壁・腰壁パネル", "Lintel and spandrel panels")
    yield from plain_table(
        subject, caption, (words.LEVEL, words.PART, _PANEL, depth, _SHEAR_JOINT, words.ELEMENT), rows
    )


def wall_make(kind: FrameWallType) -> Text:
    """Returns what a braced or sheathed wall is made of, as far as the config says."""
    parts = [SHEATHINGS[one][0] for one in dict.fromkeys(kind.sheathing)]
    if len(kind.sheathing) > len(parts):
        parts = [joined(parts) + Text("（両面）", " on both faces")]
    if kind.brace:
        brace = (
            Text("筋かい {size} たすき掛け", "crossed braces {size}")
            if kind.crossed
            else Text("筋かい {size}", "brace {size}")
        )
        parts.insert(0, brace.format(size=kind.brace.replace("x", " × ")))
    return joined(parts, "、", "; ") or Text(
        "仕様の入力なし（壁倍率のみ）", "Not given, but for its multiplier"
    )


def _frame_walls(subject: Subject) -> Iterator[Grid]:
    made = {(row.wall, row.level): row.multiplier for row in subject.workspace.results.read_if_any(FrameWall)}
    rows = _grouped(
        (pier.name, (_level(pier.level), pier.row.type, wall_make(pier.type), made.get(pier.key)))
        for pier in sorted(subject.model.frame_piers, key=lambda pier: (pier.level, pier.row.type))
    )
    heads = (words.LEVEL, _TYPE, Text("仕様", "Make"), Text("壁倍率", "Multiplier"), words.ELEMENT)
    return plain_table(subject, Text("軸組の耐力壁", "Braced and sheathed walls"), heads, rows)


def _concrete(subject: Subject) -> Iterator[Grid]:
    say, model = subject.say, subject.model
    foundation, slabs = model.config.foundation, model.config.slabs
    beams: list[tuple[str, Sequence[Value]]] = []
    for beam in model.ground_beams:
        kind, foot = beam.type, beam.type.footing
        bars = [one or say(words.NOT_GIVEN) for one in (kind.top_bars, kind.bottom_bars, kind.stirrups)]
        footing = f"{size(foot.width_mm, foot.thickness_mm)}  {foot.bars}" if foot else ""
        beams.append((beam.row.name, (beam.row.type, size(kind.width_mm, kind.depth_mm), *bars, footing)))
    for hole in (foundation.openings or ()) if foundation else ():
        bars = [one or say(Text("基礎梁に同じ", "as the beam")) for one in (hole.top_bars, hole.bottom_bars, hole.stirrups)]  # fmt: skip
        beams.append(
            (hole.name, (Text("人通口の下", "under an opening"), f"D = {hole.depth_mm:g}", *bars, ""))
        )
    heads = (
        _TYPE, Head(say(Text("幅 × せい", "Width × depth")), unit="mm"), Text("上端筋", "Top bars"), Text("下端筋", "Bottom bars"),
        Text("あばら筋", "Stirrups"), Text("フーチング（幅 × 厚さ、ベース筋）", "Footing and its bars"), words.ELEMENT,
    )  # fmt: skip
    yield from plain_table(subject, Text("基礎梁の断面", "Foundation beams"), heads, _grouped(beams))
    plates = [("", Text("耐圧版", "mat"), foundation.mat)] if foundation and foundation.mat else []
    rows = _grouped(
        (name, (title, one.thickness_mm, one.bars, one.long_bars or one.bars))
        for name, title, one in (
            *plates,
            *((slab.name, Text.same(slab.type), slabs.types[slab.type]) for slab in (slabs.panels if slabs else ()) if slabs),
        )
    )  # fmt: skip
    bars_heads = (Text("短辺方向の配筋", "Bars, short span"), Text("長辺方向の配筋", "Bars, long span"))
    thickness = Head(say(Text("厚さ", "Thickness")), unit="mm")
    caption = Text("耐圧版・床版の断面", "Mat and slabs")
    yield from plain_table(subject, caption, (_TYPE, thickness, *bars_heads, words.ELEMENT), rows)


def schedule(subject: Subject) -> Iterator[Block]:
    for tables in (_clt_walls, _frame_walls, _timber, _concrete):
        yield from tables(subject)
