"""JSON Schemas of the config files, for completion in editors."""

from typing import Any

from tairyoku.project.loader import MODELS, adapter_of

_INCLUDE = {
    "type": "object",
    "properties": {
        "include": {"type": "string", "description": "別ファイル / A YAML, CSV or Excel file with this value"}
    },
    "required": ["include"],
    "additionalProperties": False,
}


def json_schemas() -> dict[str, dict[str, Any]]:
    """By `config`, `series` and `buildings`."""
    schemas = {scope: adapter_of(scope).json_schema() for scope in MODELS}
    for schema in schemas.values():
        definitions = schema.setdefault("$defs", {})
        for model in (schema, *definitions.values()):
            for key, field in model.get("properties", {}).items():
                model["properties"][key] = _for_editors(field)
        definitions["Include"] = _INCLUDE
        schema["$schema"] = "https://json-schema.org/draft/2020-12/schema"
    return schemas


def _for_editors(field: dict[str, Any]) -> dict[str, Any]:
    """Both languages in the hover text, and `include` wherever a list or section may stand."""
    field.pop("title", None)
    notes = {"description": f"{field.pop('x-ja', '')} / {field.pop('description', '')}"}
    if "default" in field:
        notes["default"] = field.pop("default")
    options = field.get("anyOf", [field])
    if any(option.get("type") in ("array", "object") or "$ref" in option for option in options):
        return {"anyOf": [*options, {"$ref": "#/$defs/Include"}], **notes}
    return field | notes
