"""A document as one HTML file that needs no network."""

from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined, Template
from markupsafe import Markup, escape

from tairyoku.report import words
from tairyoku.report.document import Cell, Document
from tairyoku.report.markup import anchor, equation_html, math_html, symbol_html, text_html
from tairyoku.report.player import player_data
from tairyoku.report.subject import Subject
from tairyoku.report.trail import Trail
from tairyoku.report.web_fonts import font_faces
from tairyoku.text import Text

ASSETS = Path(__file__).parent / "assets"
_FONTS_GO_HERE = "<style></style>"


@cache
def _template() -> Template:
    environment = Environment(
        loader=FileSystemLoader(ASSETS),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"text": text_html, "symbol": symbol_html, "math": math_html, "anchor": anchor}
    environment.filters["equation"] = equation_html
    return environment.get_template("report.html")


@cache
def _asset(name: str) -> Markup:
    return Markup((ASSETS / name).read_text(encoding="utf-8"))


def _cell(cell: Cell, trail: Trail, sortable: bool) -> str:
    """In Python, since a template takes ten times as long for the cells of a large report."""
    content: str = symbol_html(cell.text) if cell.kind == "symbol" else text_html(cell.text)
    attributes = "" if cell.kind == "words" else f' class="{cell.kind}"'
    if cell.kind == "status" and cell.status:
        content = f'<span class="badge {words.STATUS_CLASS[cell.status]}">{content}</span>'
    elif cell.pointers:
        content = "<br>".join(f'<a href="#{one.anchor}">{escape(one.text)}</a>' for one in cell.pointers)
    elif cell.link:
        content = f'<a href="{escape(cell.link)}">{content}</a>'
    elif cell.sources and cell.text:
        is_step = len(cell.sources) == 1 and cell.sources[0] in trail.subject.steps
        target = anchor(cell.sources[0]) if is_step else ""
        content = f'<a href="#{target}" data-set="{trail.set_of(cell.sources)}">{content}</a>'
    if cell.step:
        attributes += f' id="{anchor(cell.step)}"'
    if cell.order is not None and sortable:
        attributes += f' data-order="{cell.order:.9g}"'
    if cell.order is not None and cell.kind == "ratio":
        attributes += f' style="--bar:{min(cell.order, 1):.0%}"'
    return f"<td{attributes}>{content}</td>"


def render_page(document: Document, subject: Subject) -> str:
    trail = Trail(subject)
    return _template().render(
        document=document,
        words=words,
        say=subject.say,
        phrase=lambda ja, en: subject.say(Text(ja, en)),
        cells=lambda line, sortable: Markup("".join(_cell(cell, trail, sortable) for cell in line.cells)),
        kind_of=lambda block: type(block).__name__,
        trail=trail,
        asset=_asset,
        player=player_data(subject),
        has_pdf=subject.settings.pdf,
    )


def with_fonts(page: str) -> bytes:
    return page.replace(_FONTS_GO_HERE, f"<style>{font_faces(page)}</style>", 1).encode()
