"""What the cell reader does not tell of an old .xls workbook: sizes, errors and formulas without a result."""

import io
import struct
from collections.abc import Iterator

from tairyoku.files.cells import ERROR_MARK, uncalculated_mark

# Record types of the format, [MS-XLS] 2.3.
_FORMULA, _EOF, _UNCALCED, _SHEET, _RECALC_ID, _DIMENSIONS, _BOOL_OR_ERROR, _BOF = (
    0x006, 0x00A, 0x05E, 0x085, 0x1C1, 0x200, 0x205, 0x809,
)  # fmt: skip
_CELLS = frozenset((_FORMULA, _BOOL_OR_ERROR, 0x0BD, 0x0D6, 0x0FD, 0x203, 0x204, 0x27E))
_ROWS, _COLUMNS = 65_536, 256
_CALCULATE_ON_LOAD = 0x03


class XlsParts:
    """Looks at every sheet at once, because the cell reader trusts what it is given."""

    def __init__(self, content: bytes) -> None:
        import olefile

        with olefile.OleFileIO(io.BytesIO(content)) as container:
            self.stream = container.openstream("Workbook" if container.exists("Workbook") else "Book").read()
        book = list(self._records(0))
        # Only a program that calculates leaves this record.
        self.is_calculated = any(kind == _RECALC_ID for kind, _ in book)
        self.sheets = [self._scan(struct.unpack_from("<I", body)[0]) for kind, body in book if kind == _SHEET]
        self.names: list[str] = []

    def size(self, sheet: str) -> int:
        return self.sheets[self.names.index(sheet)][0]

    def marks(self, sheet: str) -> dict[tuple[int, int], str]:
        """By row and column from 0."""
        return self.sheets[self.names.index(sheet)][1]

    def _records(self, offset: int) -> Iterator[tuple[int, bytes]]:
        """Of one sheet, without the charts that lie within it."""
        depth = 0
        while True:
            kind, length = struct.unpack_from("<HH", self.stream, offset)
            depth += (kind == _BOF) - (kind == _EOF)
            if depth <= 0:
                return
            if depth == 1:
                yield kind, self.stream[offset + 4 : offset + 4 + length]
            offset += 4 + length

    def _scan(self, offset: int) -> tuple[int, dict[tuple[int, int], str]]:
        size, marks, is_stale = 0, {}, False
        for kind, body in self._records(offset):
            is_stale |= kind == _UNCALCED
            if kind == _DIMENSIONS and len(body) == 14:
                first_row, rows, first_column, columns = struct.unpack_from("<IIHH", body)
                if not (first_row <= rows <= _ROWS and first_column <= columns <= _COLUMNS + 1):
                    raise ValueError("dimensions")
            if kind not in _CELLS:
                continue
            size += len(body)
            place = struct.unpack_from("<HH", body)
            if place[1] >= _COLUMNS:
                raise ValueError("column")
            if kind == _BOOL_OR_ERROR and body[7]:
                marks[place] = ERROR_MARK
            elif kind == _FORMULA:
                result = body[6:14]
                result_type = result[0] if result.endswith(b"\xff\xff") else None
                is_placeholder = not any(result) and (is_stale or body[14] & _CALCULATE_ON_LOAD)
                if result_type == 2:
                    marks[place] = ERROR_MARK
                elif (result_type == 3 or is_placeholder) and not self.is_calculated:
                    marks[place] = uncalculated_mark(*place)
        return size, marks
