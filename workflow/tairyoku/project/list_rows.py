"""The rows of an included list as config values. A cell is read by the type of its key."""

import re
from collections.abc import Set
from pathlib import Path
from typing import Any, Literal, get_args, get_origin

from tairyoku.files.cells import is_number, narrow
from tairyoku.files.lists import Keys, Row, read_list
from tairyoku.project.hints import item_options, key_options
from tairyoku.project.yaml_file import Node, scalar

_INNERMOST_BRACKETS = re.compile(r"[\[(]([^\[\]()]*)[\])]")
_EXPONENT_FORM = re.compile(r"[-+]?\d+(\.\d*)?[eE][-+]?\d{1,2}", re.ASCII)
_QUOTED = re.compile(r""""([^"]*)"|'([^']*)'""")


def list_node(path: Path, file: str, sheet: list[str] | None, hints: list[Any]) -> Node:
    """`hints` are the types that the whole list may have; none if they are not known."""
    models = [hint for hint in item_options(hints) if hasattr(hint, "model_fields")]
    types = {key: key_options(models, key) for model in models for key in model.typed_fields()}
    needed = [model.needed_keys() for model in models]
    # A key with a validator of its own, such as `drop_rows`, takes its list as text.
    as_text = {
        key
        for model in models
        for key, field in model.model_fields.items()
        if any(type(part).__name__ == "BeforeValidator" for part in field.metadata)
    }
    lists = {key for key in types if _sequences(types[key])}
    keys = Keys(set(types), set.intersection(*needed) if needed else set(), lists)
    rows, unread = read_list(path, file, sheet, keys)
    names = {row.cells.get("name", "") for row in rows}

    def node(row: Row) -> Node:
        values = {
            key: _node(
                cell, [] if key in as_text & lists and cell[0] != "[" else types.get(key, []), row, names
            )
            for key, cell in row.cells.items()
        }
        return Node(values, row.file, row.line)

    return Node([node(row) for row in rows], file, 1, unread=unread)


def _sequences(hints: list[Any]) -> list[Any]:
    return [hint for hint in hints if get_origin(hint) in (list, tuple)]


def _node(cell: str, hints: list[Any], row: Row, names: Set[str]) -> Node:
    choices = [choice for hint in hints if get_origin(hint) is Literal for choice in get_args(hint)]
    value = scalar(cell)
    if (sequences := _sequences(hints)) and value is not None and cell not in choices:
        inner = item_options(sequences)
        items = _items(cell, sequences, inner, names)
        if items is not None and (len(items) != 1 or not {str, int, float} & set(hints)):
            value = [_node(item, inner, row, names) for item in items]
    elif str not in hints and _EXPONENT_FORM.fullmatch(narrow(cell)) and float(value).is_integer():
        value = int(float(value))
    return Node(value, row.file, row.line)


def _items(cell: str, sequences: list[Any], inner: list[Any], names: Set[str]) -> list[str] | None:
    """None for `1,820`, which may be one number or two, so that the model refuses it."""
    if cell in names and str in inner:
        return [cell]
    text = cell.translate(str.maketrans("，、；｜［］\n", ",,;|[];")).strip()
    if _sequences(inner):
        return _INNERMOST_BRACKETS.findall(text) or _split(text, "[;|]")
    if text[0] + text[-1] in ("[]", "()"):
        items = _split(text[1:-1], "[,;|]")
        if len(items) != 1 or str in inner:
            return items
        text = items[0]
    if re.search("[;|]", text):
        return _split(text, "[,;|]" if str in inner else "[;|]")
    if "," in text:
        is_pair = all(get_origin(hint) is tuple for hint in sequences)
        is_doubtful = str not in inner and not is_pair and is_number(narrow(text))
        return None if is_doubtful else _split(text, ",")
    parts = _split(text, r"[\s・/]")
    return parts if str in inner and set(parts) <= names else _split(text, r"\s")


def _split(text: str, separator: str) -> list[str]:
    items = (item.strip() for item in re.split(separator, text))
    return [item[1:-1] if _QUOTED.fullmatch(item) else item for item in items if item]
