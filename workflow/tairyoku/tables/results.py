"""Reading the tables of one series or building."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from tairyoku.errors import InputError
from tairyoku.tables import working as _working  # noqa: F401 (declares steps, checks and notes)
from tairyoku.tables.definition import TABLES, Row
from tairyoku.tables.parquet import decode_columns, decode_rows
from tairyoku.text import Text

Decoded = TypeVar("Decoded")


@dataclass(frozen=True)
class Results:
    """A folder of tables. In a job, `load` admits only the files it declared, and checks their hashes."""

    folder: Path
    load: Callable[[Path], bytes] = Path.read_bytes

    def read(self, row_type: type[Row]) -> list[Row]:
        return self._decoded(row_type, decode_rows)

    def has(self, row_type: type) -> bool:
        """Whether a stage that this job needs wrote the table."""
        try:
            # A damaged table is there all the same, and reading it says what is wrong.
            with suppress(OSError, ValueError):
                self.load(self.folder / f"{TABLES[row_type].name}.parquet")
        except LookupError:
            return False
        return True

    def read_if_any(self, row_type: type[Row]) -> list[Row]:
        return self.read(row_type) if self.has(row_type) else []

    def read_columns(self, row_type: type) -> dict[str, Any]:
        """For long tables: one numpy array per column."""
        return self._decoded(row_type, decode_columns)

    def content(self, row_type: type) -> bytes:
        return self._decoded(row_type, lambda _, content: content)

    def within(self, folder: str) -> "Results":
        return Results(self.folder / folder, self.load)

    def _decoded(self, row_type: type, decode: Callable[[Any, bytes], Decoded]) -> Decoded:
        path = self.folder / f"{TABLES[row_type].name}.parquet"
        try:
            return decode(row_type, self.load(path))
        except (OSError, ValueError) as error:
            raise InputError(
                Text("結果の表を読めません（{why}）。", "This result table cannot be read ({why}).").format(
                    why=error
                ),
                Text("`tairyoku run` で作り直してください。", "Run `tairyoku run` to make it again."),
                file=str(path),
            ) from error
