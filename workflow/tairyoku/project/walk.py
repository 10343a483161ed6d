"""Visiting every value of a config, under its key."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from tairyoku.project.base import Model, item_labels
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.traced import Traced, TracedCount, config_source


@dataclass(frozen=True, slots=True)
class Entry:
    key: str
    value: Any
    label: Text
    is_default: bool


def children(key: str, value: Any) -> Iterator[tuple[Any, str, Any]]:
    """The index, key and value of each part of a model, mapping or list."""
    if isinstance(value, Model | dict):
        for name, item in (value if isinstance(value, dict) else vars(value)).items():
            yield name, f"{key}.{name}" if key else str(name), item
    elif isinstance(value, list | tuple):
        for index, (label, item) in enumerate(zip(item_labels(value), value, strict=True)):
            yield index, f"{key}[{label}]", item


def label_of(field: Any) -> Text:
    """The label that `setting` gave to a model's field."""
    return Text((field.json_schema_extra or {}).get("x-ja", ""), field.description or "")


def walk(value: Any, key: str = "", label: Text = NO_TEXT, is_default: bool = False) -> Iterator[Entry]:
    """Every model, collection and scalar, parents first. Each model learns its key on the way."""
    yield Entry(key, value, label, is_default)
    if isinstance(value, Model):
        value._key = key
        fields, given = type(value).model_fields, value.model_fields_set
        for name, child_key, item in children(key, value):
            yield from walk(item, child_key, label_of(fields[name]), is_default or name not in given)
    elif isinstance(value, dict | list | tuple):
        for _, child_key, item in children(key, value):
            yield from walk(item, child_key, label, is_default)


def traced_copy(value: Any, subject: str, key: str = "", only: tuple[str, ...] | None = None) -> Any:
    """A copy whose numbers know their keys. With `only`, reading any other field of the model fails."""
    if type(value) is float:
        return Traced(value, [config_source(subject, key)])
    if type(value) is int:
        return TracedCount(value, [config_source(subject, key)])
    if not isinstance(value, Model | dict | list | tuple):
        return value
    parts = {
        index: traced_copy(item, subject, child_key)
        for index, child_key, item in children(key, value)
        if only is None or index in only
    }
    if isinstance(value, Model):
        copy = value.model_copy()
        vars(copy).clear()
        vars(copy).update(parts)
        copy._key = key
        return copy
    return parts if isinstance(value, dict) else type(value)(parts.values())
