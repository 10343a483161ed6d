"""A report as plain data in one language. The HTML page and the PDF are two renderings of it."""

from dataclasses import dataclass, field
from typing import Literal

from tairyoku.text import Language
from tairyoku.working.entries import NoteKind, Status
from tairyoku.working.notation_tree import Node


@dataclass(frozen=True)
class Pointer:
    """To a section: a link on the page, and its page number in the PDF."""

    anchor: str
    text: str


@dataclass(frozen=True, slots=True)
class Cell:
    text: str = ""
    kind: Literal["words", "number", "label", "symbol", "code", "status", "ratio", "pointers"] = "words"
    sources: tuple[str, ...] = ()
    """What a click on it shows."""
    step: str = ""
    """The id of the step whose place in the report this is."""
    link: str = ""
    status: Status | None = None
    order: float | None = None
    """The number behind it, by which it sorts."""
    pointers: tuple[Pointer, ...] = ()


@dataclass(frozen=True)
class Head:
    title: str
    symbol: str = ""
    unit: str = ""


@dataclass(frozen=True)
class TableLine:
    cells: tuple[Cell, ...]
    status: Status | None = None
    band: tuple[str, str] | None = None
    """A title and a clause across the table, above this line."""
    is_printed: bool = True


@dataclass(frozen=True)
class Grid:
    """A table that fits the page."""

    caption: str
    heads: tuple[Head, ...]
    lines: tuple[TableLine, ...]
    widths_em: tuple[float, ...]
    browsable: bool = False
    """Only on the screen, where it can be sorted and filtered."""


@dataclass(frozen=True)
class Paragraph:
    text: str
    style: Literal["plain", "lead"] = "plain"


@dataclass(frozen=True)
class Notice:
    kind: NoteKind
    label: str
    text: str


@dataclass(frozen=True)
class Verdict:
    status: Status
    word: str
    sentence: str
    counts: str


@dataclass(frozen=True, eq=False)
class Side:
    """Notation, in pieces between which a line may break."""

    pieces: tuple[Node, ...]
    width: float


@dataclass(frozen=True)
class Equation:
    symbol: str
    symbols: Side | None
    numbers: Side | None
    result: Node
    unit: str
    condition: Side | None
    is_long: bool
    """The numbers need a line of their own."""


@dataclass(frozen=True)
class Worked:
    step: str
    title: str
    clause: str
    equation: Equation
    method: str
    legend: tuple[tuple[Node, str], ...]
    is_home: bool
    """No table holds this step, so links to it lead here."""


@dataclass(frozen=True)
class Picture:
    caption: str
    file: str
    svg: str


Block = Grid | Paragraph | Notice | Verdict | Worked | Picture


@dataclass
class Section:
    anchor: str
    title: str
    blocks: list[Block] = field(default_factory=list)
    sections: list["Section"] = field(default_factory=list)
    status: Status | None = None
    """Set where it holds a check that is NG or was not made."""
    number: str = ""
    is_screen_only: bool = False


@dataclass(frozen=True)
class Document:
    language: Language
    kind: str
    title: str
    project: str
    simulated: str
    """Empty unless some of the data is invented."""
    verdict: Verdict | None
    particulars: tuple[tuple[str, str], ...]
    """For the cover: the author, the date and the program."""
    fingerprint: str
    chapters: tuple[Section, ...]
    opens_with_summary: bool = False
    """In print, the first chapter then comes before the contents."""
    picture: Picture | None = None
    """For the cover."""
