"""Validating a node, with each of pydantic's findings as a problem at its file, line and key."""

import re
from typing import Any, Literal, TypeVar, get_args, get_origin

from pydantic import TypeAdapter, ValidationError

from tairyoku.errors import InputError, Problem
from tairyoku.project.base import item_labels
from tairyoku.project.hints import item_options, key_options, options
from tairyoku.project.messages import explain_finding, nearest_of
from tairyoku.project.yaml_file import Node
from tairyoku.text import Text

Value = TypeVar("Value")

MOST_PROBLEMS = 20


def validated(adapter: TypeAdapter[Value], hint: Any, node: Node, key: str = "") -> Value:
    try:
        return adapter.validate_python(node.plain())
    except ValidationError as error:
        raise InputError.of(_type_problems(error, node, hint, key)[:MOST_PROBLEMS]) from None


def _type_problems(error: ValidationError, root: Node, hint: Any, root_key: str) -> list[Problem]:
    """One problem per key. Where a value fits no branch of a union, the branch that got furthest speaks."""
    found: dict[str, Problem] = {}
    missing: dict[str, Problem] = {}
    suggested = set()
    for finding in error.errors(include_url=False):
        key, node, parent_hints = _follow(finding["loc"], root, hint, root_key, finding["type"] == "missing")
        if finding["type"] == "extra_forbidden":
            name = str(finding["loc"][-1])
            known = dict.fromkeys(field for model in parent_hints for field in model.typed_fields())
            cause, remedy = Text("このキーは使えません。", "Unknown key."), nearest_of(name, known)
            suggested |= {key[: -len(name)] + near for near in re.findall("`(.*)`", remedy.en)}
        else:
            cause, remedy = explain_finding(finding)
        problems = missing if finding["type"] == "missing" else found
        problems.setdefault(key, Problem(cause, remedy, node.file, node.line, key))
    found |= {key: problem for key, problem in missing.items() if key not in suggested}
    parents = {key[: match.start()] for key in found for match in re.finditer(r"[.\[]", key)}
    return [problem for key, problem in found.items() if key not in parents]


def _follow(
    location: tuple[Any, ...], node: Node, hint: Any, key: str, is_missing: bool
) -> tuple[str, Node, list[Any]]:
    """A finding's key and node, and the models that could hold that key."""
    hints, models = options(hint), []
    for position, part in enumerate(location):
        is_last = position == len(location) - 1
        tagged = [option for option in hints if len(hints) > 1 and _has_tag(option, part)]
        if tagged and not is_last:
            hints = tagged
        elif isinstance(node.value, list) and isinstance(part, int) and part < len(node.value):
            key, node = f"{key}[{item_labels(node.plain())[part]}]", node.value[part]
            hints = item_options(hints)
        elif isinstance(node.value, dict) and (part in node.value or (is_last and is_missing)):
            key, node = f"{key}.{part}" if key else str(part), node.value.get(part, node)
            models = [option for option in hints if hasattr(option, "model_fields")]
            hints = key_options(hints, part)
    return key, node, models


def _has_tag(option: Any, tag: Any) -> bool:
    """Whether pydantic names this branch of a union `tag`."""
    fields = getattr(option, "model_fields", {}).values()
    literals = (get_args(field.annotation) for field in fields if get_origin(field.annotation) is Literal)
    return getattr(option, "__name__", None) == tag or any(tag in values for values in literals)
