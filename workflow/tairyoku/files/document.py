"""A user's table as UTF-8 text with a known dialect, whether it came as text or as a sheet of a workbook."""

from dataclasses import dataclass, replace
from pathlib import Path

from tairyoku.errors import InputError
from tairyoku.files.cells import Dialect, find_dialect, find_mark
from tairyoku.files.text import read_bytes, to_utf_8
from tairyoku.files.workbook import Places, Workbook, is_workbook
from tairyoku.text import Text

HEAD_LINES = 400
_HEAD_BYTES = 1_000_000
_TAIL_BYTES = 5000


@dataclass(frozen=True)
class Document:
    name: str
    content: bytes
    head: list[str]
    """Its first lines, in which the header must lie."""
    tail: list[str]
    """Its last lines, if the head does not reach them."""
    dialect: Dialect
    form: str
    """Its encoding, or the kind of workbook and the sheet."""
    spread: Places = frozenset()
    """The line and position of each cell that is merged with the one to its left."""
    other_sheets: tuple[str, ...] = ()
    """Those that were passed over without the user's word."""

    def error(self, cause: Text, remedy: Text, line: int | None = None) -> InputError:
        return InputError(cause, remedy, file=self.name, line=line)


def open_record(path: Path, shown_as: str, sheet: str | None = None) -> Document:
    """Of a workbook, the named sheet or else the first long one that is visible."""
    content = read_bytes(path, shown_as)
    if not is_workbook(content):
        return text_document(content, shown_as)
    book = Workbook(content, shown_as)
    if sheet is not None:
        return sheet_document(book, book.named(sheet), shown_as, is_record=True)
    sizes = {name: size for name, size in book.sizes.items() if name not in book.hidden}
    for name in sizes:
        if sizes[name] >= max(sizes.values()) / 4:
            document = sheet_document(book, name, shown_as, is_record=True)
            if document.content:
                return replace(document, other_sheets=tuple(other for other in sizes if other != name))
    return text_document(b"", shown_as)


def text_document(content: bytes, shown_as: str) -> Document:
    content, encoding = to_utf_8(content, shown_as)
    head, tail = _ends(content)
    return Document(shown_as, content, head, tail, find_dialect(head + tail), encoding.upper())


def sheet_document(book: Workbook, sheet: str, shown_as: str, *, is_record: bool) -> Document:
    content, spread = book.text(sheet, is_record=is_record)
    head, tail = _ends(content)
    # Numbers typed as text may still have decimal commas.
    mark = find_mark((cell for line in head for cell in Dialect("\t").cells(line)), "\t")
    return Document(shown_as, content, head, tail, Dialect("\t", mark), f"{book.form} [{sheet}]", spread)


def _ends(content: bytes) -> tuple[list[str], list[str]]:
    head = content[:_HEAD_BYTES].decode(errors="ignore").split("\n", HEAD_LINES)[:HEAD_LINES]
    tail = content[-_TAIL_BYTES:].decode(errors="replace").split("\n")[1:] if len(head) == HEAD_LINES else []
    return head, tail
