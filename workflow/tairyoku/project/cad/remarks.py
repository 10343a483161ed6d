"""What the reading of a drawing passed over or changed, for the report."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby

from tairyoku.errors import InputError
from tairyoku.files.cad.entities import XY, Entity
from tairyoku.files.lists import Unread
from tairyoku.text import Text

_MOST_ITEMS = 500
_TITLE = Text("図面の、部材かもしれない図形", "Entities of a drawing that may be members")
_LINE = Text(
    "`{file}` のレイヤ `{layer}`：{what}図形 {items}", "`{file}`, layer `{layer}`: {what} Entities {items}"
)
_MORE = Text(" ほか {n} 件", " and {n} more")


@dataclass(frozen=True)
class Reason:
    what: Text
    is_doubt: bool = False
    """Whether a member may be lost or wrong, which withholds an OK."""


def spelt(*points: XY) -> str:
    return "–".join(f"({round(x)}, {round(y)})" for x, y in points)


class Remarks:
    def __init__(self, file: str) -> None:
        self.file = file
        self._items: dict[tuple[Reason, str], dict[tuple[int, str], None]] = defaultdict(dict)

    def add(self, reason: Reason, entity: Entity, detail: str = "") -> None:
        self._items[reason, entity.layer][entity.number, detail] = None

    def error(self, entity: Entity | None, message: tuple[Text, Text], **values: object) -> InputError:
        """Its line is the entity's number."""
        cause, remedy = (part.format(**values) for part in message)
        return InputError(cause, remedy, file=self.file, line=entity.number if entity else None)

    def unread(self) -> Iterator[Unread]:
        """Yields one for each reason and layer, the doubts first."""
        for (reason, layer), items in sorted(self._items.items(), key=lambda item: not item[0][0].is_doubt):
            parts = [f"#{number} {detail}" for number, detail in sorted(items) if detail]
            parts += _ranges(sorted(number for number, detail in items if not detail))
            listed = Text.same(", ".join(parts[:_MOST_ITEMS]))
            if len(parts) > _MOST_ITEMS:
                listed += _MORE.format(n=len(parts) - _MOST_ITEMS)
            text = _LINE.format(file=self.file, layer=layer, what=reason.what, items=listed)
            yield Unread(text, reason.is_doubt, _TITLE)


def _ranges(numbers: Iterable[int]) -> Iterator[str]:
    for _, run in groupby(enumerate(numbers), key=lambda pair: pair[1] - pair[0]):
        first, *rest = (number for _, number in run)
        yield f"#{first}–{rest[-1]}" if rest else f"#{first}"
