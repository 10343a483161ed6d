"""Writes docs/config-reference.md from the config models."""

import json
from pathlib import Path
from typing import Any

from tairyoku.loader import MODELS, adapter_of

PAGE = Path(__file__).parents[1] / "docs" / "config-reference.md"

_HEAD = """\
# Config reference

Generated from the config models by `make docs`. [Projects](projects.md) explains the files, and each
subject's page its methods. A key with no default is required; `—` marks one that may be left out.
An item needs either its coordinates or the keys that [place it by grid](grid.md).
"""
_FILES = {
    "config": "config/config.yaml",
    "series": "config/series/NAME.yaml",
    "buildings": "config/buildings/NAME.yaml",
}
_LIMITS = {"exclusiveMinimum": ">", "minimum": "≥", "exclusiveMaximum": "<", "maximum": "≤"}
_PLAIN_TYPES = {"string": "text", "boolean": "true or false"}
# Beyond this a limit only keeps the arithmetic finite.
_NOTEWORTHY_LIMIT = 1e5


def _link(reference: str) -> str:
    name = reference.rpartition("/")[2]
    return "{ja, en}" if name == "Bilingual" else f"[{name}](#{name.lower()})"


def _type(field: dict[str, Any]) -> str:
    if "$ref" in field:
        return _link(field["$ref"])
    if options := field.get("anyOf") or field.get("oneOf"):
        return " or ".join(dict.fromkeys(_type(option) for option in options if option.get("type") != "null"))
    if "const" in field or "enum" in field:
        return ", ".join(f"`{value}`" for value in field.get("enum") or [field["const"]])
    if "prefixItems" in field:
        return f"[{', '.join(_type(item) for item in field['prefixItems'])}]"
    if field.get("format") == "crossing":
        return "[crossing](grid.md)"
    if field["type"] == ["string", "number"]:
        return "text"
    if field["type"] == "array":
        return f"list of {_type(field['items'])}"
    if field["type"] == "object":
        return f"name: {_type(field['additionalProperties'])}"
    limits = [
        f"{sign} {field[key]:g}"
        for key, sign in _LIMITS.items()
        if abs(field.get(key, 1e99)) < _NOTEWORTHY_LIMIT
    ]
    return " ".join([_PLAIN_TYPES.get(field["type"], field["type"]), *limits])


def _default(field: dict[str, Any], is_required: bool) -> str:
    value = field.get("default")
    if is_required:
        return ""
    if value in (None, "", []) or isinstance(value, dict):
        return "—"
    return (
        f"`{value:g}`"
        if isinstance(value, float)
        else f"`{json.dumps(value, ensure_ascii=False).strip(chr(34))}`"
    )


def _keys(model: dict[str, Any]) -> list[str]:
    if "properties" not in model:
        return [f"One of {_type(model)}.", ""]
    rows = [
        f"| `{key}` | {field['description']} ({field['x-ja']}) | {_type(field)} "
        f"| {_default(field, key in model.get('required', []))} |"
        for key, field in model["properties"].items()
    ]
    return ["| Key | Meaning | Type | Default |", "|---|---|---|---|", *rows, ""]


def page() -> str:
    lines, shown = [_HEAD], {"Bilingual"}
    for scope in MODELS:
        schema = adapter_of(scope).json_schema()
        lines += [f"## `{_FILES[scope]}`", "", *_keys(schema)]
        for name, model in schema.get("$defs", {}).items():
            if name not in shown:
                shown.add(name)
                summary = " ".join(model.get("description", "").split())
                lines += [f"### {name}", "", *([summary, ""] if summary else []), *_keys(model)]
    return "\n".join(lines)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
