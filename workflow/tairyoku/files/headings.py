"""The name and unit of each column, from the rows above a logger's numbers, in whatever order they stand."""

import re
from dataclasses import dataclass, field, replace
from itertools import pairwise

from tairyoku.files.cells import is_number
from tairyoku.files.names import BOOKKEEPING, UNIT_WORD, WORDS, quantities
from tairyoku.files.units import SIGNALS, known_unit, name_and_unit, quantity_of

_CHANNEL = re.compile(r"(\(\d+\)\w+-)?ch[ _.-]*\d+", re.I)
# Kyowa, Keyence and LabVIEW label each header row in its first cell.
_NAME_LABEL = re.compile(r"ch ?名称?|(ch|channel|signal) names?|チャンネル名称?|信号名称?", re.I)
_CHANNEL_LABEL = re.compile(r"ch ?no\.?|チャンネル番号", re.I)
_UNIT_LABEL = re.compile(r"\W*(単位|units?|y_unit_label|einheit)\W*", re.I)
_OTHER_LABEL = re.compile(r"(names?|名称|名前|項目名?):?", re.I)
_SETTING = re.compile(
    r"^ch|range|offset|gain|scal|factor|coef|zero|レンジ|オフセット|係数|校正|チャンネル", re.I
)
_SPECIMENS = re.compile(r"name|specimen|名前|試験[体片]名?", re.I)
_PROCESSING = re.compile(r"smp|avg|min|max|tot|std", re.I)
_PLAIN_NAME = re.compile(rf"({'|'.join(WORDS.values())})[a-z]*", re.I)
_NO_UNIT = ("", "si", "metric", "none", "なし")


@dataclass(frozen=True)
class Column:
    position: int
    heading: str = ""
    name: str = ""
    """The heading without its unit."""
    channel: str = ""
    unit: str = ""
    other_unit: str = ""
    """A second unit that the header states for it."""
    aliases: tuple[str, ...] = ()
    """What the other rows of the header call it."""
    is_numeric: bool = True
    has_words: bool = False
    """A column that is neither numeric nor of words is empty or unreadable."""
    glimpse: tuple[float, ...] = field(default=(), repr=False)
    """Its first values and some later ones, with nan where it has none."""

    def __str__(self) -> str:
        words = " ".join(
            part for part in dict.fromkeys((self.channel, self.name, self.unit and f"[{self.unit}]")) if part
        )
        return f"{self.position + 1}: {words}" if words else str(self.position + 1)


@dataclass(frozen=True)
class HeaderRow:
    line: int
    cells: list[str]
    is_aligned: bool = True
    """False where spaces cut it into other cells than the numbers."""

    def at(self, position: int) -> str:
        return self.cells[position] if position < len(self.cells) else ""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell.strip("-")]

    @property
    def reach(self) -> int:
        return max((position + 1 for position, cell in enumerate(self.cells) if cell), default=0)

    @property
    def has_numbers(self) -> bool:
        return any(map(is_number, self.cells))

    @property
    def heads_specimens(self) -> bool:
        return bool(_SPECIMENS.fullmatch(self.cells[0])) and len(self.filled) > 1

    @property
    def has_unit_label(self) -> bool:
        """`単位` or `Y_Unit_Label`, but not `Load unit`."""
        label = self.cells[0]
        is_general = not quantities(label) and not re.match(r"x_|length|time|mass|時間|長さ", label, re.I)
        return bool(UNIT_WORD.search(label)) and is_general and not known_unit(label)

    @property
    def is_units(self) -> bool:
        known = sum(bool(known_unit(cell)) for cell in self.filled)
        if self.has_unit_label:
            return bool(known) or (bool(_UNIT_LABEL.fullmatch(self.cells[0])) and not self.has_numbers)
        bracketed = sum(
            bool(re.fullmatch(r"[(\[][^(\[]*[)\]]", cell)) and not known_unit(cell) for cell in self.filled
        )
        is_named = any(len(cell) > 1 and quantities(cell) for cell in self.filled if not known_unit(cell))
        return 2 * (known + bracketed) > len(self.filled) and (known > 0 or bracketed > 1) and not is_named


class Headings:
    """`numeric` holds the positions of the columns of numbers."""

    def __init__(self, rows: list[HeaderRow], numeric: frozenset[int]) -> None:
        self.all_rows, self.numeric = rows, numeric
        self.rows = [self._without_own_label(row) for row in _without_repeats(rows) if row.is_aligned]
        words = [row for row in self.rows if self._may_be_names(row)]
        # A row that begins with a channel's name describes that channel.
        self.word_rows = [
            row for row in words if row is words[-1] or row.cells[0] not in filter(None, words[-1].cells[1:])
        ]
        self.names = self._names_row()
        self.unit_rows = [
            aligned for row in self.rows if row.is_units and self.is_own(row) and (aligned := self._aligned_units(row))
        ]  # fmt: skip
        self.other_names = [
            row
            for row in self.word_rows
            if row is not self.names and self.is_own(row) and not self._contradicts(row)
            and (self._covers(row) or row is self.word_rows[-1] or self._is_below_names(row))
        ]  # fmt: skip

    def column(self, position: int) -> Column:
        channels = self._channels()
        heading, channel = (row.at(position) if row else "" for row in (self.names, channels))
        others = [row.at(position) for row in reversed(self.other_names)]
        if position == 0 and self._is_labelled(channels):
            heading, channel = heading or "time", ""
        if position == 0 and self._is_labelled(self.names):
            heading = "time"
        if is_number(heading):
            heading, channel = "", channel or heading
        channel = f"CH{channel}" if channel.isdigit() else channel
        name, own_unit = name_and_unit(heading)
        described = self._description(channel or name)
        if not quantities(name) and (
            better := [cell for cell in described if len(cell) > 1 and quantities(cell)]
        ):
            channel, others, name = channel or name, [*others, name], name_and_unit(better[0])[0]
        unit, other_unit = self._units(position, name, own_unit, described)
        aliases = {
            alias for cell in others for alias in (cell, name_and_unit(cell)[0]) if not is_number(alias)
        }
        return Column(position, heading, name, channel, unit, other_unit, tuple(sorted(aliases - {""})))

    def is_own(self, row: HeaderRow) -> bool:
        """Not of another table, such as the specimens' sizes, which has numbers of its own."""
        if not self.word_rows or row.line >= (end := self.word_rows[-1].line):
            return True
        below = [other for other in self.all_rows if row.line <= other.line < end]
        lines = [*(other.line for other in below), end]
        gap = next((upper for upper, lower in pairwise(lines) if lower > upper + 1), None)
        is_titled = any(one.heads_specimens and 0 <= row.line - one.line <= 1 for one in self.all_rows)
        last = gap or (end if is_titled and self._named(self.word_rows[-1]) else 0)
        return not any(
            one.has_numbers and not _SETTING.search(one.cells[0]) for one in below if one.line <= last
        )

    def _without_own_label(self, row: HeaderRow) -> HeaderRow:
        """`単位,N,mm` above two columns of numbers has its label in no column."""
        is_labelled = row.has_unit_label or self._is_labelled(row) or _OTHER_LABEL.fullmatch(row.cells[0])
        is_one_more = row.reach == max(self.numeric) + 2 and 0 in self.numeric and row.at(1)
        return replace(row, cells=row.cells[1:]) if is_labelled and is_one_more and not row.is_units else row

    def _is_labelled(self, row: HeaderRow | None) -> bool:
        label = row.cells[0] if row else ""
        return bool(_NAME_LABEL.fullmatch(label) or _CHANNEL_LABEL.fullmatch(label) or label == "EndHeader")

    def _covers(self, row: HeaderRow) -> bool:
        """Has a cell for every channel. The first columns may count the rows."""
        channels = sorted(self.numeric)[-max(2, len(self.numeric) - 1) :]
        return all(row.at(position) for position in channels)

    def _is_below_names(self, row: HeaderRow) -> bool:
        return self.names is not None and row.line > self.names.line

    def _may_be_names(self, row: HeaderRow) -> bool:
        cells = [cell for position in sorted(self.numeric) if (cell := row.at(position))]
        words = [cell for cell in cells if not is_number(cell)]
        if row.is_units or row.cells[0] == "TOA5" or _CHANNEL_LABEL.fullmatch(row.cells[0]):
            return False
        if len(words) == len(cells):
            is_statement = UNIT_WORD.search(name_and_unit(row.cells[0])[0])
            return (len(words) >= 2 and not is_statement) or bool(_NAME_LABEL.fullmatch(row.cells[0]))
        # Some names are numbers; but `Rate,10` is a setting.
        if self._named(row) > 1:
            return True
        numbers = [cell for cell in cells if is_number(cell)]
        if not all(cell.isdecimal() and len(cell) < 5 for cell in numbers) or not self._covers(row):
            return False
        is_position = all(int(cell) <= len(row.cells) for cell in numbers)
        if is_position and any(_PLAIN_NAME.fullmatch(name_and_unit(cell)[0]) for cell in words):
            return True
        is_numbered = len(numbers) > 1 and all(int(b) == int(a) + 1 for a, b in pairwise(numbers))
        return is_numbered or any(other.is_units and other.line == row.line + 1 for other in self.rows)

    def _named(self, row: HeaderRow) -> int:
        """How many of load and displacement it names. A title across merged cells names none."""
        cells = {row.at(position) for position in self.numeric} - {""}
        found = {
            "load" if named[0] == "load" else "x"
            for cell in cells
            if (named := quantities(name_and_unit(cell)[0]))
        }
        return len(found) if len(cells) > 1 or self._is_labelled(row) else 0

    def _names_row(self) -> HeaderRow | None:
        """The row that names the most, or else the lowest."""
        if not self.word_rows:
            return None
        lowest = self.word_rows[-1]

        def rank(row: HeaderRow) -> tuple[int, bool, bool, bool, int]:
            is_uniform = len(set(row.filled)) == 1 or all(map(_PROCESSING.fullmatch, row.filled))
            is_labelled = bool(_NAME_LABEL.fullmatch(row.cells[0])) and lowest.cells[0] != "EndHeader"
            return self._named(row), is_labelled, not is_uniform, not row.has_numbers, row.line

        def qualifies(row: HeaderRow) -> bool:
            if _NAME_LABEL.fullmatch(row.cells[0]):
                return True
            is_wide = self._covers(row) and (
                len(self.numeric) > 2 or 0 not in self.numeric or not self._named(row)
            )
            is_wide = is_wide and (lowest.has_numbers or not row.has_numbers)
            # A setting such as `Control,Stroke,Load limit` gives itself away against the rows under it.
            under = [
                replace(other, cells=["", *other.cells[1:]]) if other.has_unit_label else other
                for other in self.rows
                if other.line > row.line and (other.is_units or other in self.word_rows)
                and other.reach <= max(row.reach, max(self.numeric) + 1)
            ]  # fmt: skip
            is_sound = self.is_own(row) and not any(_clash(row, other) for other in under)
            return is_sound and (self._named(row) > 1 or is_wide)

        best = max((row for row in self.word_rows if row is lowest or qualifies(row)), key=rank)
        is_cut = any(not row.is_aligned and row.line > best.line and _is_wordy(row) for row in self.all_rows)
        return None if is_cut and self._named(best) < 2 else best

    def _contradicts(self, row: HeaderRow) -> bool:
        return self.names is not None and _clash(row, self.names)

    def _aligned_units(self, row: HeaderRow) -> HeaderRow | None:
        if not row.has_unit_label:
            is_next = self.names is None or self._is_below_names(row)
            fits = len(row.filled) > 1 or self._is_below_names(row) or not row.cells[0]
            is_known = any(map(known_unit, row.filled))
            return row if fits and (is_next or (is_known and not self._contradicts(row))) else None
        over, beside = replace(row, cells=["", *row.cells[1:]]), replace(row, cells=row.cells[1:] or [""])
        width = max(max(self.numeric) + 1, self.names.reach if self.names else 0)
        fitting = [one for one in (over, beside) if one.reach <= width and not self._contradicts(one)]
        if over.reach > max(self.numeric) + 1 and 0 in self.numeric and beside.reach == max(self.numeric) + 1:
            fitting.reverse()
        # `単位,mm` alone does not say of which column.
        is_of_one = (
            len(over.filled) == 1 and over.reach == 2 and not (self.names and quantities(self.names.at(1)))
        )
        return fitting[0] if fitting and not (is_of_one and any(map(known_unit, over.filled))) else None

    def _channels(self) -> HeaderRow | None:
        labelled = [row for row in self.rows if _CHANNEL_LABEL.fullmatch(row.cells[0])]
        rows = [row for row in self.other_names if any(map(_CHANNEL.fullmatch, row.cells)) or row.has_numbers]
        return next(reversed(labelled or rows), None)

    def _description(self, name: str) -> list[str]:
        """The cells of a row about this one channel, such as `CH1,荷重,N` or `CH1: Load (N)`."""
        if not name or quantities(name) or BOOKKEEPING.search(name) or not re.search(r"\d", name):
            return []
        table = {row.line for row in (self.names, *self.unit_rows) if row}
        for row in self.all_rows:
            cells = [part.strip() for cell in row.cells for part in re.split("[:=]", cell)]
            if row.line not in table and cells[0].casefold() == name.casefold():
                return [] if any(map(_CHANNEL.fullmatch, cells[1:])) else cells[1:]
        return []

    def _units(self, position: int, name: str, own_unit: str, described: list[str]) -> tuple[str, str]:
        """The unit, and another that the header gives the same column."""
        cells = [row.at(position) for row in reversed(self.unit_rows)]
        # LabVIEW calls every signal volts until it is told otherwise.
        if "Volts" in cells and quantity_of(own_unit):
            cells.remove("Volts")
        in_names = [own_unit]
        for row in self.other_names:
            if self._is_below_names(row) and not row.has_numbers and any(map(known_unit, row.filled)):
                is_units = len(self.numeric) > 2 or known_unit(row.at(position))
                cells += [row.at(position)] if is_units else []
            else:
                # As in `CH1[N],CH2[mm]`, but not `Gauge,CDP-50 mm`.
                named = {
                    n: name_and_unit(cell)
                    for n, cell in enumerate(row.cells)
                    if cell[:1].isalpha() or cell[:1] == "("
                }
                stated = {
                    n: unit for n, (other, unit) in named.items() if known_unit(unit) and other != row.at(n)
                }
                if position in stated and (len(stated) > 1 or _CHANNEL.fullmatch(named[position][0])):
                    in_names.append(stated[position])
        in_rows = [unit for cell in cells if (unit := known_unit(cell))]
        in_names += [
            known_unit(cell) or name_and_unit(cell)[1] for cell in described if not cell[:1].isdigit()
        ]
        unknown = [text for cell in cells if (text := cell.strip("()[]- ")).casefold() not in _NO_UNIT]
        if unknown and not in_rows:
            return unknown[0], ""
        # `Load cell 50 kN` gives the cell's size.
        in_names = in_names[1:] if in_rows and re.search(r"\s\d\d+$", name) else in_names
        units = [*in_rows, *filter(known_unit, in_names)]
        if not units:
            return own_unit, ""
        rivals = [
            unit
            for unit in units
            if unit != units[0] and (quantity_of(unit) or unit in SIGNALS)
            and (unit in in_rows or not in_rows or quantity_of(unit) == quantity_of(units[0]))
        ]  # fmt: skip
        return units[0], next(iter(rivals), "")

    @property
    def is_unmatched(self) -> bool:
        """Spaces cut the headings too, so that they cannot be matched to the columns."""
        last = [row for row in self.all_rows if not row.is_units][-1:]
        return self.names is None and any(not row.is_aligned and _is_wordy(row) for row in last)


def _is_wordy(row: HeaderRow) -> bool:
    return all(row.cells[:2]) and len(row.filled) > 1 and not any(map(is_number, row.cells[:2]))


def _without_repeats(rows: list[HeaderRow]) -> list[HeaderRow]:
    """A name that is merged with the cell under it would spoil the row of units."""
    kept = rows[:1]
    for upper, row in pairwise(rows):
        cells = [
            "" if cell == upper.at(position) and not known_unit(cell) else cell
            for position, cell in enumerate(row.cells)
        ]
        rest = replace(row, cells=cells)
        kept.append(rest if row.line == upper.line + 1 and rest.is_units and not row.has_unit_label else row)
    return kept


def _clash(first: HeaderRow, second: HeaderRow) -> bool:
    """Whether one row takes a column for a load, and the other for a displacement."""

    def kinds(cell: str) -> set[bool]:
        name, unit = name_and_unit(cell)
        quantity = quantity_of(known_unit(cell) or unit)
        return {one == "load" for one in ([quantity] if quantity else quantities(name))}

    pairs = ((kinds(one), kinds(other)) for one, other in zip(first.cells, second.cells, strict=False))
    return any(one and other and not one & other for one, other in pairs)
