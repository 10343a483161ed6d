"""A layer for each type of member, and the legend that tells a reader and the import what each stands for."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from tairyoku.files.cad.entities import XY, Entity, Layer
from tairyoku.project.building import Building
from tairyoku.project.cad import convention, labels
from tairyoku.project.cad.convention import BEAMS, COLUMNS, FOUNDATION_BEAMS, KINDS, WALLS, Kind
from tairyoku.project.member_parts import TieSection
from tairyoku.report.cad.lettering import HEIGHT_MM, text, width_mm
from tairyoku.report.cad.members import DrawnRow

_Type = str | tuple[str, ...] | None
_GROUPS = {WALLS: range(1, 6), COLUMNS: range(6, 9), BEAMS: range(9, 14), FOUNDATION_BEAMS: range(14, 16)}
GROUP_NAMES = {0: "共通"} | {group: kind.word.ja for kind, groups in _GROUPS.items() for group in groups}
_PENS = (8, 6, 5, 7, 2)
_COLUMN_PENS = _PENS[::-1]
# The current layer. What is drawn on it by mistake is reported, and never taken for a member.
_SCRATCH = "作図"
_LONGEST_NAME_BYTES = 20
_LEADING_MM = 400
_ADVICE = (
    "この図面は実行のたびに上書きされます。results の外に複写してから編集します。",
    "部材の種類はレイヤで決まります。部材は符号と一緒に移動・複写・消去します。",
    "符号は「名前 種類 注記 矢印」で、矢印は始端から終端への向きです。",
    "壁端の白い柱、開口などの下図と、通り芯・寸法・外形は読み込みません。",
)


class Legend:
    def __init__(self, config: Building, rows: Sequence[DrawnRow]) -> None:
        self.layers = [
            Layer(_SCRATCH, 0),
            Layer(convention.MEMO, 0),
            Layer(convention.FRAME, 0, width_mm=0.25),
            Layer(convention.LEGEND, 0),
            Layer(convention.GRID, 0, pen=1, style="chain"),
            Layer(convention.DIMENSIONS, 0),
            Layer(convention.OUTLINE, 0, pen=3, style="dashed"),
            Layer(convention.UNDERLAY, 0, pen=9),
            *(Layer(kind.label_layer, 0) for kind in KINDS),
        ]
        self._notes = {
            keys: number for number, keys in enumerate(dict.fromkeys(r.keys for r in rows if r.keys), 1)
        }
        self._named: dict[tuple[Kind, _Type, bool], str] = {}
        self._lines: list[tuple[str, int]] = []
        for kind in KINDS:
            used = dict.fromkeys((row.type, row.needs_label) for row in rows if row.kind is kind)
            self._add(
                kind,
                list(used),
                [(named, False) for named in _declared(config, kind) if (named, False) not in used],
            )

    def layer_of(self, row: DrawnRow) -> str:
        return self._named[row.kind, row.type, row.needs_label]

    def label_of(self, row: DrawnRow) -> str:
        """Without its arrow, which depends on how the text is laid."""
        note = f"※{self._notes[row.keys]}" if row.keys else ""
        return " ".join(filter(None, (labels.as_word(row.name), _word(row.type), note)))

    def entities(self, top_left: XY, height_mm: float) -> Iterator[Entity]:
        """In as many columns as that height needs."""
        notes = [line for keys, number in self._notes.items() for line in labels.note_lines(number, keys)]
        lines = (
            [(line, 0) for line in ("凡例", *_ADVICE, "")]
            + self._lines
            + [(line, 0) for line in ("", *notes)]
        )
        (x, top), count = top_left, max(int(height_mm // _LEADING_MM), 20)
        for first in range(0, len(lines), count):
            column = lines[first : first + count]
            for index, (words, pen) in enumerate(column, 1):
                if words:
                    yield replace(text(convention.LEGEND, words, (x, top - index * _LEADING_MM)), pen=pen)
            x += max(width_mm(words, HEIGHT_MM) for words, _ in column) + 1000

    def _add(self, kind: Kind, used: list[tuple[_Type, bool]], spare: list[tuple[_Type, bool]]) -> None:
        """Types beyond Jw_cad's layers share the last one, on which the labels give the types."""
        room = 16 * len(_GROUPS[kind])
        own = (used + spare)[: room - (len(used) > room)]
        types = list(dict.fromkeys(named for named, _ in own))
        own.sort(key=lambda one: (types.index(one[0]), one[1]))
        for index, (named, needs_label) in enumerate(own):
            stem = "+".join(named) if isinstance(named, tuple) else named or ""
            words = [_word(named), labels.LABELLED * needs_label]
            pen = (_COLUMN_PENS if kind is COLUMNS else _PENS)[types.index(named) % len(_PENS)]
            self._named[kind, named, needs_label] = self._layer(kind, index, stem, words, pen)
        if len(used) > room:
            shared = self._layer(kind, room - 1, "その他", [labels.BY_LABEL], _PENS[-1])
            self._named |= {(kind, *one): shared for one in used[room - 1 :]}

    def _layer(self, kind: Kind, index: int, stem: str, words: list[str], pen: int) -> str:
        safe = re.sub(r"[^\w-]", "_", convention.narrow(stem).encode("cp932", "replace").decode("cp932"))
        name = f"{kind.word.ja}{index + 1:02}_{safe}".encode("cp932")[:_LONGEST_NAME_BYTES].decode(
            "cp932", "ignore"
        )
        name = name.rstrip("_")
        self.layers.append(
            Layer(name, _GROUPS[kind][index // 16], pen, width_mm=0.7 if kind is WALLS else 0.35)
        )
        self._lines.append((" ".join(filter(None, (name, "=", kind.word.ja, *words))), pen))
        return name


def _word(named: _Type) -> str:
    return "" if named is None else labels.as_word(list(named) if isinstance(named, tuple) else named)


def _declared(config: Building, kind: Kind) -> list[_Type]:
    """Returns the types that get a layer even if nothing has them yet."""
    sections = config.members.sections if config.members else {}
    timbers = [name for name, section in sections.items() if not isinstance(section, TieSection)]
    foundation = config.foundation.types if config.foundation else {}
    return list(
        {WALLS: config.wall_types, COLUMNS: [None, *timbers], BEAMS: timbers, FOUNDATION_BEAMS: foundation}[
            kind
        ]
    )
