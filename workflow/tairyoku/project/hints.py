"""The types that a config value may have, from its annotation."""

from typing import Annotated, Any, Literal, get_args, get_origin


def options(hint: Any) -> list[Any]:
    origin = get_origin(hint)
    if origin is Annotated:
        return options(get_args(hint)[0])
    if origin in (None, list, tuple, dict, Literal):
        return [hint]
    return [option for argument in get_args(hint) for option in options(argument)]


def item_options(hints: list[Any]) -> list[Any]:
    containers = (hint for hint in hints if get_origin(hint) in (list, tuple, dict))
    return [option for hint in containers for argument in get_args(hint) for option in options(argument)]


def key_options(hints: list[Any], key: object) -> list[Any]:
    """Of a model's field, or else of the values of a mapping."""
    models = (hint.typed_fields() for hint in hints if hasattr(hint, "typed_fields"))
    fields = [model[key] for model in models if key in model]
    return [option for field in fields for option in options(field.annotation)] or item_options(hints)
