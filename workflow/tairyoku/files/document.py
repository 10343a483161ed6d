"""A user's table as UTF-8 text with a known dialect, whether it came as text or as a workbook."""

from dataclasses import dataclass
from pathlib import Path

from tairyoku.errors import InputError
from tairyoku.files.cells import Dialect, find_dialect, find_mark
from tairyoku.files.text import MAX_BYTES, read_bytes, to_utf_8
from tairyoku.files.workbook import is_workbook, sheet_as_text
from tairyoku.text import Text

MAX_LIST_BYTES = 20_000_000
HEAD_LINES = 400
_HEAD_BYTES = 1_000_000


@dataclass(frozen=True)
class Document:
    name: str
    content: bytes
    head: list[str]
    """Its first lines, in which the header must lie."""
    dialect: Dialect
    form: str
    """Its encoding, or `xlsx` and the sheet."""
    has_other_sheets: bool = False

    def error(self, cause: Text, remedy: Text, line: int | None = None) -> InputError:
        return InputError(cause, remedy, file=self.name, line=line)


def open_document(path: Path, shown_as: str, sheet: str | None = None, *, is_record: bool) -> Document:
    content = read_bytes(path, shown_as, MAX_BYTES if is_record else MAX_LIST_BYTES)
    if is_workbook(content):
        content, name, sheets = sheet_as_text(content, shown_as, sheet, is_record)
        head = _head(content)
        # Numbers typed as text may still have decimal commas.
        mark = find_mark((cell for line in head for cell in Dialect("\t").cells(line)), "\t")
        return Document(
            shown_as, content, head, Dialect("\t", mark), f"xlsx [{name}]", sheet is None and len(sheets) > 1
        )
    content, encoding = to_utf_8(content, shown_as)
    head = _head(content)
    tail = content[-5000:].decode(errors="replace").split("\n")[1:] if len(head) == HEAD_LINES else []
    return Document(shown_as, content, head, find_dialect(head + tail), encoding.upper())


def _head(content: bytes) -> list[str]:
    return content[:_HEAD_BYTES].decode(errors="ignore").split("\n", HEAD_LINES)[:HEAD_LINES]
