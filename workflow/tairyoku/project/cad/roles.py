"""What each layer of a drawing stands for: by the include's `layers`, or by the legend of an exported sheet."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any, Literal

from tairyoku.errors import InputError
from tairyoku.files.cad.entities import Drawing, Entity
from tairyoku.project.cad import convention, labels
from tairyoku.project.cad.convention import COLUMNS, KINDS, Kind, layer_key, layer_number, narrow
from tairyoku.project.cad.options import DrawingOptions, LayerRule
from tairyoku.project.cad.remarks import Remarks
from tairyoku.project.messages import nearest_of
from tairyoku.project.yaml_file import Node
from tairyoku.text import Text

_NO_LEGEND = (
    Text("どのレイヤが{kind}なのか分かりません。", "The drawing does not say which layers hold {kind}s."),
    Text(
        "書き出した図面の凡例を残すか、include に `layers` を書いてください。",
        "Keep the legend of the exported drawing, or give `layers` beside `include`.",
    ),
)
_BAD_LINE = (
    Text("凡例の行 `{text}` を読めません。", "The legend's line `{text}` cannot be read."),
    Text(
        "`レイヤ名 = 壁 種類` か `※1 = {{キー: 値}}` の形で書いてください。",
        "Write it as `LAYER = 壁 TYPE` or `※1 = {{key: value}}`.",
    ),
)
_TWICE = (
    Text("凡例に `{name}` が 2 通りあります。", "The legend defines `{name}` in two ways."),
    Text("一方を消してください。", "Remove one of the two."),
)
_NO_NOTE = (
    Text(
        "注記 ※{n} が凡例にないか、欠けているか、読めません。",
        "Note ※{n} is missing from the legend, incomplete or unreadable.",
    ),
    Text(
        "凡例のレイヤに `※{n} = {{キー: 値}}` を書いてください。",
        "Write `※{n} = {{key: value}}` on the legend's layer.",
    ),
)
_NO_LAYER = Text(
    "`{file}` のレイヤ `{layer}` には図形がありません。", "`{file}` has nothing on a layer `{layer}`."
)
_NO_PEN = (
    Text("`{file}` に線色 {pen} の図形はありません。", "`{file}` has nothing in pen {pen}."),
    Text(
        "この行を直すか消してください。図面の線色: {pens}",
        "Correct or remove this rule. The drawing's pens: {pens}",
    ),
)
_NO_TYPE = (
    Text(
        "`{key}` がありません。種類を図面から推測することはしません。",
        "There is no `{key}`, and it is never guessed from the drawing.",
    ),
    Text(
        "`{key}` を書くか、部材でなければ `skip: true` としてください。",
        "Give `{key}`, or `skip: true` if these are no members.",
    ),
)


@dataclass(frozen=True)
class Role:
    use: Literal["member", "label", "skip", "sheet"]
    """`sheet` is for the layers of an exported drawing that hold no members."""
    kind: Kind | None = None
    type: str | list[str] | None = None
    flag: str = ""
    """The legend's word for a layer whose members need their labels."""
    keys: dict[str, Any] = field(default_factory=dict)
    rule: Node | None = field(default=None, compare=False)


class Roles:
    def __init__(
        self, drawing: Drawing, kind: Kind, options: DrawingOptions, node: Node, remarks: Remarks
    ) -> None:
        """`node` is the mapping that holds `include`."""
        self.remarks = remarks
        self._keys = {name: layer_key(name) for name in {one.layer for one in drawing.entities}}
        self._pens = {one.pen for one in drawing.entities}
        self._legend: dict[str, Role] = {}
        self._notes: dict[int, dict[tuple[int, int], str]] = defaultdict(dict)
        self._found: dict[tuple[str, int, bool], Role | None] = {}
        nodes = node.value["layers"].value if options.layers else []
        self._rules = [
            (rule, self._role(rule, item, kind)) for rule, item in zip(options.layers, nodes, strict=True)
        ]
        if not options.regions:
            self._read_legend(drawing)
        roles = [*self._legend.values(), *(role for _, role in self._rules)]
        if not any(role.use == "member" and role.kind is kind for role in roles):
            raise remarks.error(None, _NO_LEGEND, kind=kind.word)

    def of(self, layer: str, pen: int, *, is_text: bool = False) -> Role | None:
        """A rule for labels goes before the others, and is for text alone."""
        if (key := (layer, pen, is_text)) not in self._found:
            fitting = [
                role for rule, role in self._rules if self._fits(rule, layer) and rule.pen in (None, pen)
            ]
            if own := self._legend.get(layer_key(layer)):
                fitting.append(own)
            first = [role for role in fitting if role.use == "label" and is_text]
            self._found[key] = next(iter(first or [role for role in fitting if role.use != "label"]), None)
        return self._found[key]

    def has_members(self, layer: str) -> bool:
        """Whether a rule takes members or labels from this layer by name, in some pen."""
        return any(
            rule.layer and role.use != "skip" and self._fits(rule, layer) for rule, role in self._rules
        )

    def note(self, number: int, label: Entity) -> dict[str, Any]:
        parts = self._notes[number]
        is_whole = sorted(parts) == [(index + 1, len(parts)) for index in range(len(parts))]
        keys = labels.read_value("".join(parts[index] for index in sorted(parts))) if is_whole else None
        if not (parts and isinstance(keys, dict)):
            raise self.remarks.error(label, _NO_NOTE, n=number)
        return keys

    def _fits(self, rule: LayerRule, layer: str) -> bool:
        key = self._keys[layer] if layer in self._keys else layer_key(layer)
        return rule.layer is None or layer_key(rule.layer) in {key, layer_number(layer)} - {""}

    def _role(self, rule: LayerRule, node: Node, kind: Kind) -> Role:
        if rule.skip:
            return Role("skip")
        if rule.layer and not any(self._fits(rule, name) for name in self._keys):
            names = sorted({key or layer_number(name).upper() for name, key in self._keys.items()})
            cause = _NO_LAYER.format(file=self.remarks.file, layer=rule.layer)
            raise InputError(
                cause, nearest_of(rule.layer, names), file=node.file, line=node.line, key="layer"
            )
        if not rule.layer and rule.pen not in self._pens:
            cause, remedy = (
                part.format(file=self.remarks.file, pen=rule.pen, pens=sorted(self._pens)) for part in _NO_PEN
            )
            raise InputError(cause, remedy, file=node.file, line=node.line, key="pen")
        keys = dict(rule.model_extra or {})
        given = keys.pop(kind.type_key, None)
        if rule.labels:
            return Role("label", kind)
        if given is None and kind is not COLUMNS:
            cause, remedy = (part.format(key=kind.type_key) for part in _NO_TYPE)
            raise InputError(cause, remedy, file=node.file, line=node.line, key="layers")
        named = list(map(str, given)) if isinstance(given, list) else None if given is None else str(given)
        return Role("member", kind, named, "", keys, node)

    def _read_legend(self, drawing: Drawing) -> None:
        fixed = (convention.FRAME, convention.LEGEND, *convention.UNREAD_LAYERS)
        self._legend = dict.fromkeys(fixed, Role("sheet")) | {
            one.label_layer: Role("label", one) for one in KINDS
        }
        kinds = {kind.word.ja: kind for kind in KINDS}
        for entity in drawing.entities:
            if entity.form != "text" or self._keys[entity.layer] != convention.LEGEND:
                continue
            text = entity.text.strip()
            if note := labels.NOTE.fullmatch(text):
                part = int(note[2] or 1), int(note[3] or 1)
                if self._notes[int(note[1])].setdefault(part, note[4]) != note[4]:
                    raise self.remarks.error(entity, _TWICE, name=f"※{note[1]}")
            elif "=" in narrow(text):
                layer, _, rest = (text if "=" in text else text.replace("＝", "=", 1)).partition("=")
                words = labels.read_words(rest)
                if (
                    not words
                    or len(words.values) not in (1, 2)
                    or str(words.values[0]) not in kinds
                    or words.notes
                ):
                    raise self.remarks.error(entity, _BAD_LINE, text=text)
                word, named, *_ = *words.values, None
                role = Role("member", kinds[word], named, words.flag, words.keys)
                if self._legend.setdefault(layer_key(layer), role) != role:
                    raise self.remarks.error(entity, _TWICE, name=layer.strip())
