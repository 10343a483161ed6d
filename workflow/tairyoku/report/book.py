"""A document as an A4 PDF. All text reaches Typst as string literals, so none of it is markup."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from pathlib import Path

import typst

from tairyoku.report import words
from tairyoku.report.document import (
    Block,
    Cell,
    Document,
    Equation,
    Grid,
    Head,
    Notice,
    Paragraph,
    Picture,
    Section,
    Verdict,
    Worked,
)
from tairyoku.report.fonts import FAMILY, FOLDERS
from tairyoku.report.layout import PADDING_EM, PAGE_EM, POWER_OF_TEN, WORD, em, plain_power
from tairyoku.text import Language
from tairyoku.working.notation_markup import as_typst
from tairyoku.working.notation_markup import typst_string as quoted
from tairyoku.working.notation_tree import EQUALS, Node, row, symbol

_TEXT_WIDTH_MM = 174
_TALLEST_PICTURE_MM = 215
_HALF_PAGE_MM = 112
_LEAST_SHRINKAGE = 0.88
_MM_PER_PIXEL = 0.235
_LINES_KEPT_TOGETHER = 12
_PIECES_KEPT_TOGETHER = 60
_LINES_OF_CONTENTS = 50
_ALIGNMENT = {"number": "right", "ratio": "right", "label": "center", "symbol": "center", "status": "center"}


@cache
def book_fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False, font_paths=list(FOLDERS))


def _call(function: str, *arguments: str) -> str:
    return f"{function}({', '.join(arguments)})"


def _array(items: Iterable[str]) -> str:
    return f"({''.join(f'{item},' for item in items)})"


def _text(text: str, room_em: float = 36.0) -> str:
    """A word that is longer than its room may break anywhere."""
    if len(text) > room_em:
        text = WORD.sub(lambda word: "\u200b".join(word[0]) if em(word[0]) > room_em else word[0], text)
    return POWER_OF_TEN.sub(
        lambda m: f'" + super(typographic: false, "{plain_power(m[0])}") + "', quoted(text)
    )


def _math(*nodes: Node) -> str:
    return " + [ ] + ".join(f"piece(${as_typst(node)}$.body)" for node in nodes)


@lru_cache(maxsize=2048)
def _symbol(text: str) -> str:
    return f"${as_typst(symbol(text))}$" if text else "none"


def _equation(equation: Equation) -> Iterator[str]:
    for side in (equation.symbols, equation.numbers):
        if side:
            yield "linebreak() + h(0.25em)" if side is equation.numbers and equation.is_long else "[ ]"
            yield _math(row(EQUALS, side.pieces[0]), *side.pieces[1:])
    yield f"[ ] + box($= bold({as_typst(equation.result)})$ + text(size: 8.3pt, {quoted(' ' + equation.unit)}))"
    if equation.condition:
        yield _call("aside", f'"∵ " + {_math(*equation.condition.pieces)}')


def _worked(block: Worked) -> str:
    equation = block.equation
    line = [*_equation(equation), *([_call("aside", _text(block.method))] if block.method else [])]
    meanings = (f"${as_typst(node)}$ + {_text(': ' + meaning)}" for node, meaning in block.legend)
    is_huge = equation.numbers is not None and len(equation.numbers.pieces) > _PIECES_KEPT_TOGETHER
    heading = _text(block.title), _text(block.clause), _math(symbol(equation.symbol))
    return _call("worked", *heading, " + ".join(line), _array(meanings), str(is_huge).lower())


def _head(head: Head, width_em: float) -> str:
    """A Japanese title is broken into lines of about the same length."""
    room_em = max(width_em - PADDING_EM, 1.0)
    title, lines = _text(head.title, room_em), math.ceil(em(head.title) / room_em)
    if lines > 1 and " " not in head.title:
        title = f"box(width: {min(math.ceil(em(head.title) / lines) + 0.4, room_em):.1f}em, {title})"
    return _call("head", title, _symbol(head.symbol), quoted(head.unit))


def _cell(cell: Cell, width_em: float) -> str:
    status = quoted(words.STATUS_CLASS[cell.status]) if cell.status else ""
    text = _text(cell.text, width_em - 0.8)
    match cell.kind:
        case "symbol":
            return _symbol(cell.text)
        case "pointers":
            return _call(
                "pointers", *(_array((quoted(one.anchor), _text(one.text))) for one in cell.pointers)
            )
        case "code":
            return _call("code", text)
        case "status":
            return _call("badge", status, text)
        case "ratio":
            return _call("ratio", status, f"{min(cell.order or 0, 1):.0%}", text)
    return text


def _grid(grid: Grid, language: Language) -> str:
    cells, printed = [], [line for line in grid.lines if line.is_printed]
    foot = words.ABRIDGED.format(total=len(grid.lines), shown=len(printed)).pick(language)
    for line in grid.lines:
        if line.band:
            cells.append(_call("band", str(len(grid.heads)), *map(_text, line.band)))
        if not line.is_printed:
            continue
        texts: Iterable[str] = map(_cell, line.cells, grid.widths_em)
        if line.status in ("NG", "not checked"):
            texts = [_call("tinted", quoted(words.STATUS_CLASS[line.status]), text) for text in texts]
        cells.append(",".join(texts) + "\n")
    kinds = (
        {cell.kind for cell in column} for column in zip(*(line.cells for line in grid.lines), strict=True)
    )
    return _call(
        "listing",
        _text(grid.caption),
        _array(f"{width / PAGE_EM * _TEXT_WIDTH_MM:.2f}mm" for width in grid.widths_em),
        _array(_ALIGNMENT.get(min(each), "left") for each in kinds),
        _array(map(_head, grid.heads, grid.widths_em)),
        str(
            len(printed) > _LINES_KEPT_TOGETHER or sum(len(c.text) for n in printed for c in n.cells) > 1000
        ).lower(),
        quoted(foot) if len(printed) < len(grid.lines) else "none",
        *cells,
    )


def _size_mm(picture: Picture) -> tuple[float, float]:
    size = re.search(r'viewBox="0 0 ([\d.]+) ([\d.]+)"', picture.svg)
    assert size, f"{picture.file} has no size"
    width, height = map(float, size.groups())
    scale = min(_MM_PER_PIXEL, _TEXT_WIDTH_MM / width, _TALLEST_PICTURE_MM / height)
    return scale * width, scale * height


def _shrinkage(blocks: Sequence[Block]) -> float:
    """Pictures that narrowly miss going two to a page all shrink alike, so that they keep one scale."""
    heights_mm = [_size_mm(block)[1] for block in blocks if isinstance(block, Picture)]
    factor = _HALF_PAGE_MM / max(heights_mm) if len(heights_mm) > 1 else 1.0
    return factor if _LEAST_SHRINKAGE <= factor < 1 else 1.0


def _block(block: Block, language: Language, shrinkage: float = 1.0) -> str:
    match block:
        case Grid():
            return _grid(block, language)
        case Worked():
            return _worked(block)
        case Picture():
            width = f"{shrinkage * _size_mm(block)[0]:.1f}mm"
            return _call("picture", _text(block.caption), quoted(block.svg), width)
        case Paragraph(text, style):
            return _call(style, _text(text))
        case Notice(kind, label, text):
            return _call("notice", quoted(kind), quoted(label), _text(text))
        case Verdict(status, word, sentence, counts):
            return _call("verdict", *map(quoted, (words.STATUS_CLASS[status], word, sentence, counts)))


def _section(section: Section, level: int, language: Language) -> Iterator[str]:
    mark = "none"
    if section.status and level > 1:
        word = words.STATUS[section.status].pick(language)
        mark = _call("badge", quoted(words.STATUS_CLASS[section.status]), quoted(word))
    yield _call(
        "title-of", str(level), quoted(section.number), _text(section.title), mark, quoted(section.anchor)
    )
    shrinkage = _shrinkage(section.blocks)
    yield from (_block(block, language, shrinkage) for block in section.blocks)
    for part in section.sections:
        if not part.is_screen_only:
            yield from _section(part, level + 1, language)


def _cover(document: Document) -> str:
    language = document.language
    banner: list[Block] = []
    if document.verdict and document.verdict.status != "OK":
        banner.append(document.verdict)
    if document.simulated:
        banner.append(Notice("simulated", words.NOTE_KIND["simulated"].pick(language), document.simulated))
    particulars = [_text(text) for pair in document.particulars for text in pair]
    particulars += [
        quoted(words.FINGERPRINT.pick(language)),
        _call("text", "size: 8pt", quoted(document.fingerprint)),
    ]
    arguments = {
        "language": quoted(language),
        "family": quoted(FAMILY),
        "kind": quoted(document.kind),
        "title": quoted(document.title),
        "project": quoted(document.project),
        "banner": " + ".join(_block(block, language) for block in banner) or "none",
        "view": quoted(document.picture.svg) if document.picture else "none",
        "particulars": _array(particulars),
        "statement": quoted(words.NOT_CERTIFIED.pick(language)),
        "fingerprint": quoted(document.fingerprint[:16]),
    }
    return "show: " + _call("book.with", *(f"{name}: {value}" for name, value in arguments.items()))


def _second_column(chapters: Sequence[Section]) -> str:
    """Returns the anchor of the chapter that divides the contents most evenly, or `none` if one column holds them."""
    lines = [1.5 + sum(not part.is_screen_only for part in chapter.sections) for chapter in chapters]
    if sum(lines) <= _LINES_OF_CONTENTS:
        return "none"
    first = min(range(1, len(chapters)), key=lambda n: abs(2 * sum(lines[:n]) - sum(lines) - 1))
    return quoted(chapters[first].anchor)


def typst_source(document: Document) -> str:
    printed = [chapter for chapter in document.chapters if not chapter.is_screen_only]
    chapters = [list(_section(part, 1, document.language)) for part in printed]
    contents = _call("contents", quoted(words.CONTENTS.pick(document.language)), _second_column(printed))
    chapters.insert(document.opens_with_summary, [contents])
    calls = [_cover(document), *(call for chapter in chapters for call in chapter)]
    style = (Path(__file__).parent / "assets" / "book.typ").read_text(encoding="utf-8")
    return style + "\n#{\n" + "\n".join(calls) + "\n}"


def render_book(document: Document) -> bytes:
    content = typst.compile(
        typst_source(document).encode(), font_paths=book_fonts(), ignore_system_fonts=True, pdf_tags=False
    )
    assert isinstance(content, bytes)
    return content
