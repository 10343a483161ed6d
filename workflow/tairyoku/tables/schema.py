"""The Arrow and pandera schemas of a table, from its row's annotations."""

import threading
from dataclasses import dataclass, fields
from functools import cache
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

import numpy as np
import pyarrow as pa

from tairyoku.tables.definition import TABLES
from tairyoku.text import Text
from tairyoku.version import FORMAT

TRACE = "trace"
"""JSON: the sources of each traced number in the row."""

_ARROW_TYPES = {float: pa.float64(), int: pa.int64(), bool: pa.bool_(), str: pa.string(), Text: pa.string()}
# pandera keeps its settings in module state while it validates.
_PANDERA_LOCK = threading.Lock()


@dataclass(frozen=True)
class Field:
    name: str
    kind: type
    nullable: bool
    repeated: bool
    choices: tuple[Any, ...]
    minimum: float | None
    derived: bool


@cache
def fields_of(row: type) -> tuple[Field, ...]:
    hints = get_type_hints(row)
    described = []
    for field in fields(row):
        hint = hints[field.name]
        nullable = get_origin(hint) in (Union, UnionType)
        if nullable:
            (hint,) = (option for option in get_args(hint) if option is not NoneType)
        repeated = get_origin(hint) is tuple
        if repeated:
            hint = get_args(hint)[0]
        choices = get_args(hint) if get_origin(hint) is Literal else ()
        minimum = field.metadata["column"].minimum if field.metadata else None
        kind = type(choices[0]) if choices else hint
        described.append(Field(field.name, kind, nullable, repeated, choices, minimum, not field.init))
    return tuple(described)


@cache
def arrow_schema(row: type) -> Any:
    columns = []
    for field in fields_of(row):
        kind = _ARROW_TYPES[field.kind]
        columns.append(pa.field(field.name, pa.list_(kind) if field.repeated else kind, field.nullable))
        if field.kind is Text:
            columns.append(pa.field(f"{field.name}_ja", kind, field.nullable))
    columns.append(pa.field(TRACE, pa.string()))
    return pa.schema(columns, {"tairyoku.format": str(FORMAT), "tairyoku.table": TABLES[row].name})


def _all_finite(values: Any) -> bool:
    return bool(np.isfinite(values.to_numpy(dtype=float)).all())


@cache
def _pandera_schema(row: type) -> Any:
    import pandera.pandas as pandera

    columns = {}
    for field in fields_of(row):
        checks = []
        if field.kind is float and not field.repeated:
            checks.append(pandera.Check(_all_finite, name="finite"))
        if field.minimum is not None:
            checks.append(pandera.Check.ge(field.minimum))
        if field.choices and not field.repeated:
            checks.append(pandera.Check.isin(field.choices))
        if checks or field.name in TABLES[row].key:
            columns[field.name] = pandera.Column(checks=checks, nullable=field.nullable)
    return pandera.DataFrameSchema(columns, unique=list(TABLES[row].key) or None, name=TABLES[row].name)


def _plainly_fits(row: type, data: Any) -> bool:
    """Whether pandera would find no fault. Asking it takes as long as a stage, and loading it far longer."""
    for field in fields_of(row):
        if field.repeated and field.minimum is None:
            continue
        if field.kind is float or field.minimum is not None:
            values = data[field.name].drop_null().to_numpy()
            if field.repeated or not np.isfinite(values).all():
                return False
            if field.minimum is not None and (values < field.minimum).any():
                return False
        if field.choices and not set(data[field.name].unique().to_pylist()) <= {*field.choices, None}:
            return False
    keys = [data[name].to_pylist() for name in TABLES[row].key]
    return not keys or len(set(zip(*keys, strict=True))) == data.num_rows


def validate(row: type, data: Any) -> None:
    """Raise `ValueError` unless an Arrow table fits: Arrow holds the types, pandera the values."""
    name = TABLES[row].name
    expected = arrow_schema(row)
    if not data.schema.equals(expected):
        raise ValueError(f"{name}: the columns differ from the schema")
    for field, values in zip(expected, data.columns, strict=True):
        if values.null_count and not field.nullable:
            raise ValueError(f"{name}: {field.name} has empty cells")
    if not _plainly_fits(row, data):
        import pandera.errors

        schema = _pandera_schema(row)
        frame = data.select(list(schema.columns)).to_pandas(use_threads=False)
        try:
            with _PANDERA_LOCK:
                schema.validate(frame, inplace=True)
        except (pandera.errors.SchemaError, pandera.errors.SchemaErrors) as error:
            raise ValueError(f"{name}: {error}") from error
