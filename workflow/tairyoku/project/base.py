"""What all config models share: strictness, labels, references and cross-checks."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import Annotated, Any, ClassVar

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    GetJsonSchemaHandler,
    PrivateAttr,
    WithJsonSchema,
)
from pydantic.fields import FieldInfo
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema, PydanticKnownError

from tairyoku.errors import InputError, Problem
from tairyoku.text import Text

# No real quantity comes near this in its config unit, and products of such numbers stay finite.
LARGEST = 1e12

REACH_MM = 60.0
"""Centre lines and points that come this close, about half a column, meet."""


class Model(BaseModel):
    model_config = ConfigDict(
        extra="forbid", frozen=True, allow_inf_nan=False, coerce_numbers_to_str=True, defer_build=True
    )
    _key: str = PrivateAttr(default="")
    shorthands: ClassVar[tuple[type["Shorthand"], ...]] = ()
    """Further keys that an item of a list may be typed with. One that repeats it comes last."""

    @classmethod
    @cache
    def typed_fields(cls) -> dict[str, FieldInfo]:
        """Returns every key that a user may type, shorthand included."""
        return {key: field for one in (cls, *cls.shorthands) for key, field in one.model_fields.items()}

    @classmethod
    def needed_keys(cls) -> set[str]:
        """Returns the required keys for which no shorthand can stand."""
        given = {key for one in cls.shorthands for key in (*one.gives, *one.may_give)}
        return {key for key, field in cls.model_fields.items() if field.is_required()} - given

    @classmethod
    def __get_pydantic_json_schema__(cls, core: CoreSchema, handler: GetJsonSchemaHandler) -> JsonSchemaValue:
        schema = handler(core)
        if cls.shorthands:
            own = handler.resolve_ref_schema(schema)
            for one in cls.shorthands:
                own["properties"] |= one.model_json_schema()["properties"]
            own["required"] = [key for key in own["required"] if key in cls.needed_keys()]
        return schema

    def problems(self, root: Any) -> Iterator[Problem]:
        """Faults that involve several keys. Runs before any job, once all types and references are right.

        `root` is the whole series or building.
        """
        return iter(())

    def key(self, field: str = "") -> str:
        """The config key of this item or of one of its fields, such as `walls[W2@1].length_mm`."""
        return ".".join(part for part in (self._key, field) if part)

    def problem(self, field: str, cause: Text, remedy: Text) -> Problem:
        return Problem(cause, remedy, key=self.key(field))

    def error(self, field: str, cause: Text, remedy: Text) -> InputError:
        """For a fault that only a stage can find."""
        return InputError.of([self.problem(field, cause, remedy)])


class Shorthand(Model):
    """Keys that the loader writes out as others, before their item is validated."""

    gives: ClassVar[tuple[str, ...]] = ()
    may_give: ClassVar[tuple[str, ...]] = ()


def setting(default: Any, ja: str, en: str, **limits: Any) -> Any:
    """A config key with its label in both languages. The default of a required key is `...`."""
    return Field(default, description=en, json_schema_extra={"x-ja": ja}, **limits)


def _fraction(value: Any) -> Any:
    if isinstance(value, str) and value.count("/") == 1:
        numerator, denominator = (float(part) for part in value.split("/"))
        return numerator / denominator if denominator else value
    return value


def _moderate(value: float) -> float:
    """Not a `le` limit, which would replace the one that a key sets for itself."""
    if value > LARGEST:
        raise PydanticKnownError("less_than_equal", {"le": LARGEST})
    if value < -LARGEST:
        raise PydanticKnownError("greater_than_equal", {"ge": -LARGEST})
    return value


def _not_vanishing(value: float) -> float:
    if value < 1 / LARGEST:
        raise PydanticKnownError("greater_than_equal", {"ge": 1 / LARGEST})
    return _moderate(value)


Number = Annotated[float, AfterValidator(_moderate)]
Positive = Annotated[float, Field(gt=0), AfterValidator(_not_vanishing)]
NonNegative = Annotated[float, Field(ge=0), AfterValidator(_moderate)]
Fraction = Annotated[float, Field(gt=0, le=1), BeforeValidator(_fraction, json_schema_input_type=float | str)]
"""Above 0 and at most 1; may be written `1/200`."""
Count = Annotated[int, Field(ge=1, le=100_000)]
Name = Annotated[
    str, Field(min_length=1, max_length=200), WithJsonSchema({"type": ["string", "number"], "minLength": 1})
]
Point = tuple[Number, Number]


class Bilingual(Model):
    ja: str = setting(..., "日本語", "Japanese")
    en: str = setting(..., "英語", "English")


Prose = str | Bilingual
"""A user's words: one string, or `{ja: ..., en: ...}`."""


def as_text(prose: Prose) -> Text:
    return Text(prose.ja, prose.en) if isinstance(prose, Bilingual) else Text.same(prose)


class Reference(str):
    """The name of an entry of a top-level section. The loader checks that it exists."""

    sections: tuple[str, ...] = ()


def refers_to(*sections: str) -> AfterValidator:
    """Use as `Annotated[Name, refers_to("panels")]`; a section is a mapping, or a list of named items."""

    def mark(name: str) -> Reference:
        reference = Reference(name)
        reference.sections = sections
        return reference

    return AfterValidator(mark)


class SeriesReference(str):
    """A stage whose config holds one depends on that series, and can read its tables."""


class FileReference(str):
    """A stage whose config holds one re-runs when that file's content changes."""


SeriesName = Annotated[Name, AfterValidator(lambda name: SeriesReference(name))]
DataFile = Annotated[
    str, Field(min_length=1), AfterValidator(lambda path: FileReference(path.replace("\\", "/")))
]
"""A path relative to the project folder."""


def item_labels(items: Any) -> list[str]:
    """How a key names the items of a list: by `name` (and `@level`) where that is unique, else from 1."""

    def label(item: Any) -> str:
        values = item if isinstance(item, Mapping) else getattr(item, "__dict__", {})
        given = getattr(item, "model_fields_set", values)
        name = values.get("name")
        if not isinstance(name, str | int | float):
            return ""
        return f"{name}@{values['level']}" if "level" in given else str(name)

    labels = [label(item) for item in items]
    if all(labels) and len(set(labels)) == len(labels):
        return labels
    return [str(number) for number in range(1, len(labels) + 1)]
