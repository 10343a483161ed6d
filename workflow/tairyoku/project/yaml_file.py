"""YAML to plain data that knows its lines.

Scalars stay as typed unless they are plainly numbers, so that `010`, `no` and `1.10` survive as names;
the models convert the rest. Working from parser events lets size and depth be refused as they are met.
"""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from pathlib import Path, PurePath
from typing import Any

import yaml

from tairyoku.errors import InputError
from tairyoku.files.lists import Unread
from tairyoku.files.text import read_text
from tairyoku.text import Text

MAX_BYTES = 5_000_000
MAX_DEPTH = 30
MAX_VALUES = 500_000

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?(/\d+\.?\d*)?", re.ASCII)
_NULLS = frozenset(("", "~", "null", "Null", "NULL"))
_SHORTEN = Text(
    "長いリストは `{include: ファイル.csv}` で別の表にしてください。",
    "Move long lists to a table, with `{include: file.csv}`.",
)
_TOO_DEEP = (
    Text("入れ子が {n} 段を超えています。", "Nesting is deeper than {n}.").format(n=MAX_DEPTH),
    Text("字下げと括弧を確認してください。", "Check the indentation and brackets."),
)


@dataclass(frozen=True)
class IncludedDrawing:
    file: str
    sha256: str
    text: Text
    """What was read from it, for the report."""


@dataclass(slots=True)
class Node:
    """A scalar, a list of nodes or a mapping to nodes. A mapping's value takes the line of its key."""

    value: Any
    file: str
    line: int
    size: int = 1
    depth: int = 0
    unread: tuple[Unread, ...] = ()
    """Of a whole file or list: the sheets and entities that were passed over."""
    drawings: tuple[IncludedDrawing, ...] = ()
    """Of a whole file."""
    has_ends: bool = False
    """Of a drawn wall: whether it counts as typed by its ends."""
    origin: "Node | None" = None
    """Of a pier or a column that the loader made: the row of its wall."""

    def plain(self) -> Any:
        if isinstance(self.value, dict):
            # An empty key is the same as an absent one.
            return {key: node.plain() for key, node in self.value.items() if node.value is not None}
        if isinstance(self.value, list):
            return [node.plain() for node in self.value]
        return self.value


def scalar(text: str) -> Any:
    """An unquoted value or a table cell."""
    narrow = unicodedata.normalize("NFKC", text).replace("−", "-").strip()
    if narrow in _NULLS:
        return None
    if len(narrow) > 40 or not _NUMBER.fullmatch(narrow):
        return text.strip()
    if "/" in narrow:
        return narrow
    number = float(narrow) if re.search("[.eE]", narrow) else int(narrow)
    return number if repr(number) == narrow else narrow


class _Composer:
    def __init__(self, text: str, file: str) -> None:
        self.events = yaml.parse(text, Loader=_LOADER)
        self.file = file
        self.anchors: dict[str, Node] = {}

    def error(self, line: int, cause: Text, remedy: Text) -> InputError:
        return InputError(cause, remedy, file=self.file, line=line)

    def document(self) -> Node:
        nodes = [self.node(event, 0) for event in self.events if isinstance(event, yaml.NodeEvent)]
        nodes = [node for node in nodes if node.value is not None]
        if len(nodes) > 1:
            raise self.error(
                nodes[1].line,
                Text("YAML 文書が 2 つあります。", "The file holds a second YAML document."),
                Text("途中の `---` を削除してください。", "Remove the `---` above this line."),
            )
        return nodes[0] if nodes else Node({}, self.file, 1)

    def node(self, event: Any, depth: int) -> Node:
        node = Node(None, self.file, event.start_mark.line + 1)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.error(
                    node.line,
                    Text("`*{a}` の定義がありません。", "`*{a}` is not defined.").format(a=event.anchor),
                    Text(
                        "`*` で始まる文字列は引用符で囲んでください。",
                        "Put text that starts with `*` in quotes.",
                    ),
                )
            node = self.anchors[event.anchor]
        if depth + node.depth > MAX_DEPTH:
            raise self.error(node.line, *_TOO_DEEP)
        if isinstance(event, yaml.AliasEvent):
            return node
        if isinstance(event, yaml.ScalarEvent):
            node.value = event.value if event.style else scalar(event.value)
        else:
            self.fill(node, isinstance(event, yaml.MappingStartEvent), depth)
        if event.anchor:
            self.anchors[event.anchor] = node
        return node

    def fill(self, node: Node, is_mapping: bool, depth: int) -> None:
        items = []
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            items.append(item := self.node(event, depth + 1))
            node.size += item.size
            node.depth = max(node.depth, item.depth + 1)
            if node.size > MAX_VALUES:
                cause = Text("値が {n:,} 個を超えています。", "There are more than {n:,} values.")
                raise self.error(item.line, cause.format(n=MAX_VALUES), _SHORTEN)
        node.value = self.mapping(items) if is_mapping else items

    def mapping(self, items: list[Node]) -> dict[str, Node]:
        own: dict[str, Node] = {}
        merged: dict[str, Node] = {}
        for key, item in zip(items[::2], items[1::2], strict=True):
            if key.value is None or isinstance(key.value, dict | list):
                raise self.error(
                    key.line,
                    Text("キーが名前ではありません。", "This key is not a name."),
                    Text("`名前: 値` の形で書いてください。", "Write `name: value`."),
                )
            name = str(key.value)
            bases = item.value if isinstance(item.value, list) else [item]
            if name == "<<" and all(isinstance(base.value, dict) for base in bases):
                for base in bases:
                    merged = base.value | merged
            elif name in own:
                cause = Text("`{key}` は {line} 行目にもあります。", "`{key}` is also on line {line}.")
                remedy = Text("どちらかを削除してください。", "Remove one of the two.")
                raise self.error(key.line, cause.format(key=name, line=own[name].line), remedy)
            else:
                own[name] = Node(item.value, self.file, key.line, item.size, item.depth)
        return merged | own


def read_yaml(path: Path, file: str) -> Node:
    if path.is_file() and path.stat().st_size > MAX_BYTES:
        cause = Text("ファイルが {n} MB を超えています。", "The file is larger than {n} MB.")
        raise InputError(cause.format(n=MAX_BYTES // 1_000_000), _SHORTEN, file=file)
    # A no-break space, pasted from a page, looks like a plain one.
    return parse_yaml(read_text(path, file).replace("\xa0", " "), file)


def parse_yaml(text: str, file: str) -> Node:
    try:
        return _Composer(text, file).document()
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        line = (
            text.encode()[: getattr(error, "position", 0)].count(b"\n") + 1 if mark is None else mark.line + 1
        )
        why = getattr(error, "problem", None) or getattr(error, "reason", "")
        # The scanner reads ahead through brackets, and can reach its own limit before ours.
        if "nesting depth" in str(why):
            raise InputError(*_TOO_DEEP, file=file, line=line) from error
        raise InputError(
            Text("YAML として読めません（{why}）。", "This is not valid YAML ({why}).").format(why=why),
            Text(
                "この行と直前の行を確認してください。字下げは半角スペース（タブと全角は不可）、`:` の後に半角スペースが必要です。",
                "Check this line and the one before: indent with plain spaces, not tabs or full-width ones, "
                "and put a space after `:`.",
            ),
            file=file,
            line=line,
        ) from error


def node_of(value: Any, depth: int = 0) -> Node:
    """Python data as if it had been read from a file; numpy's numbers and arrays are taken as plain ones."""
    if depth > MAX_DEPTH:
        raise InputError(*_TOO_DEEP)
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, Mapping):
        value = {str(key): node_of(item, depth + 1) for key, item in value.items()}
    elif isinstance(value, list | tuple):
        value = [node_of(item, depth + 1) for item in value]
    elif isinstance(value, PurePath | date):
        value = str(value)
    return Node(value, "", 0)


def node_at(value: Any, place: Node) -> Node:
    """Plain data as if it had been typed at the line of `place`."""
    if isinstance(value, dict):
        value = {key: node_at(item, place) for key, item in value.items()}
    elif isinstance(value, list | tuple):
        value = [node_at(item, place) for item in value]
    return Node(value, place.file, place.line)
