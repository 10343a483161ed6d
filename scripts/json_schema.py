"""Writes config/schema/ from the config models, for completion in editors."""

import json
from pathlib import Path
from typing import Any

from tairyoku.loader import MODELS, adapter_of
from tairyoku.project.cad.options import DrawingOptions

FOLDER = Path(__file__).parents[1] / "config" / "schema"

_INCLUDE = {
    "type": "object",
    "properties": {
        "include": {
            "type": "string",
            "description": "別ファイル / A YAML, CSV, Excel, DXF or JWW file with this value",
        },
        "sheet": {"type": ["string", "number", "array"], "description": "読むシート / The sheets to read"},
    },
    "required": ["include"],
    "additionalProperties": False,
}
_LIMITS = {"ge": "minimum", "gt": "exclusiveMinimum", "le": "maximum", "lt": "exclusiveMaximum"}


def schema_files() -> dict[Path, str]:
    schemas = {scope: adapter_of(scope).json_schema() for scope in MODELS}
    for schema in schemas.values():
        definitions = schema.setdefault("$defs", {})
        for model in (schema, *definitions.values()):
            for key, field in model.get("properties", {}).items():
                model["properties"][key] = _for_editors(field)
        definitions["Include"] = _INCLUDE
        if schema is schemas["buildings"]:
            drawing = DrawingOptions.model_json_schema()
            for model in (drawing, *drawing["$defs"].values()):
                for field in model["properties"].values():
                    field["description"] = f"{field.pop('x-ja')} / {field['description']}"
            definitions |= drawing["$defs"]
            definitions["Include"] = _INCLUDE | {"properties": _INCLUDE["properties"] | drawing["properties"]}
        schema["$schema"] = "https://json-schema.org/draft/2020-12/schema"
    return {
        FOLDER / f"{scope}.json": json.dumps(schema, ensure_ascii=False) + "\n"
        for scope, schema in schemas.items()
    }


def _for_editors(field: dict[str, Any]) -> dict[str, Any]:
    """Both languages in the hover text, and `include` wherever a list or section may stand."""
    field.pop("title", None)
    notes = {"description": f"{field.pop('x-ja', '')} / {field.pop('description', '')}"}
    if "default" in field:
        notes["default"] = field.pop("default")
    options = field.get("anyOf", [field])
    for option in options:
        # Pydantic leaves its own names for a limit that is set on top of a validator.
        option.update({name: option.pop(own) for own, name in _LIMITS.items() if own in option})
    if any(option.get("type") in ("array", "object") or "$ref" in option for option in options):
        return {"anyOf": [*options, {"$ref": "#/$defs/Include"}], **notes}
    return field | notes


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for path, text in schema_files().items():
        path.write_text(text, encoding="utf-8")
