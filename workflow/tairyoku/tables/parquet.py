"""The one Parquet writer and reader. Both validate, and the same rows give the same bytes."""

import hashlib
import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import MISSING, fields
from functools import cache, lru_cache
from operator import attrgetter
from typing import Any

import pyarrow as pa
import pyarrow.parquet as pq

from tairyoku.tables.definition import TABLES
from tairyoku.tables.schema import TRACE, Field, arrow_schema, fields_of, validate
from tairyoku.text import Text
from tairyoku.working.traced import Traced, sources_of

# Bytes that this process has validated need no second look.
_validated: set[tuple[type, bytes]] = set()
_to_json = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode
# The rows of tables up to this size are kept once decoded: many stages read the same ones.
_SMALL_BYTES = 20_000


def _plain(field: Field, values: list[Any]) -> list[Any]:
    if field.repeated:
        return [None if items is None else list(map(field.kind, items)) for items in values]
    if field.kind is float:
        # Adding zero turns -0.0 into 0.0.
        return [None if value is None else float(value) + 0.0 for value in values]
    return values


def encode_rows(row_type: type, rows: Iterable[Any]) -> bytes:
    rows = list(rows)
    return _encode_rows(row_type, rows) if rows else _empty(row_type)


@cache
def _empty(row_type: type) -> bytes:
    return _encode_rows(row_type, [])


def _encode_rows(row_type: type, rows: list[Any]) -> bytes:
    columns: dict[str, Any] = {}
    traces: list[dict[str, list[str]]] = [{} for _ in rows]
    for field in fields_of(row_type):
        values = list(map(attrgetter(field.name), rows))
        if field.kind is Text:
            columns[field.name] = [None if text is None else text.en for text in values]
            columns[f"{field.name}_ja"] = [None if text is None else text.ja for text in values]
            continue
        columns[field.name] = _plain(field, values)
        if field.kind is float:
            for trace, value in zip(traces, values, strict=True):
                if type(value) is not float and (sources := sources_of(value)):
                    trace[field.name] = sorted(sources)
            if not field.repeated and any(value != value for value in values):
                raise ValueError(f"{row_type.__name__}.{field.name} is NaN; a missing value is None")
    columns[TRACE] = [_to_json(trace) if trace else None for trace in traces]
    return encode_columns(row_type, columns)


def encode_columns(row_type: type, columns: Mapping[str, Any]) -> bytes:
    """For long tables: one array or list per column."""
    length = len(next(iter(columns.values())))
    columns = {TRACE: pa.nulls(length, pa.string()), **columns}
    return _encode(row_type, pa.table(columns, schema=arrow_schema(row_type)))


def joined(row_type: type, contents: Sequence[bytes], column: str, order: Mapping[Any, int]) -> bytes:
    """Returns one table of the distinct rows of several, sorted by the `order` of one column's values."""
    if not contents:
        return _empty(row_type)
    data = pa.concat_tables(_decode(row_type, content) for content in contents)
    keys = list(zip(*(data[name].to_pylist() for name in TABLES[row_type].key), strict=True))
    ranks = [order[value] for value in data[column].to_pylist()]
    first_with: dict[tuple[Any, ...], int] = {}
    # Different rows with one key both stay, for validation to refuse.
    kept = [
        index
        for index in range(data.num_rows)
        if (first := first_with.setdefault(keys[index], index)) == index
        or not data.slice(first, 1).equals(data.slice(index, 1))
    ]
    data = data.take(sorted(kept, key=ranks.__getitem__)).combine_chunks()
    # Reading renames the items of lists, which would change the bytes.
    return _encode(row_type, pa.table(data.columns, schema=arrow_schema(row_type)))


def _encode(row_type: type, data: Any) -> bytes:
    validate(row_type, data)
    sink = pa.BufferOutputStream()
    pq.write_table(data, sink, compression="zstd", use_dictionary=False, write_statistics=False)
    content: bytes = sink.getvalue().to_pybytes()
    _validated.add((row_type, hashlib.sha256(content).digest()))
    return content


def _with_later_columns(row_type: type, data: Any) -> Any:
    """A table that an earlier release stored takes each later column's default, or else empty cells."""
    defaults = {field.name: field.default for field in fields(row_type) if field.default is not MISSING}
    for name, text in list(defaults.items()):
        if isinstance(text, Text):
            defaults |= {name: text.en, f"{name}_ja": text.ja}
    for position, column in enumerate(arrow_schema(row_type)):
        if column.name not in data.column_names:
            cells = pa.array([defaults.get(column.name)] * data.num_rows, column.type)
            data = data.add_column(position, column, cells)
    return data


def _decode(row_type: type, content: bytes) -> Any:
    data = pq.ParquetFile(pa.BufferReader(content)).read(use_threads=False)
    if data.num_columns < len(arrow_schema(row_type)):
        data = _with_later_columns(row_type, data)
    seen = (row_type, hashlib.sha256(content).digest())
    if seen not in _validated:
        validate(row_type, data)
        _validated.add(seen)
    return data


def decode_columns(row_type: type, content: bytes) -> dict[str, Any]:
    """One numpy array per column."""
    data = _decode(row_type, content)
    return {field.name: data[field.name].to_numpy() for field in fields_of(row_type)}


def decode_rows(row_type: type, content: bytes) -> list[Any]:
    return list((_kept_rows if len(content) <= _SMALL_BYTES else _decode_rows)(row_type, content))


def _decode_rows(row_type: type, content: bytes) -> list[Any]:
    data = _decode(row_type, content).to_pydict()
    columns: dict[str, list[Any]] = {}
    for field in fields_of(row_type):
        values = data[field.name]
        if field.kind is Text:
            pairs = zip(data[f"{field.name}_ja"], values, strict=True)
            values = [None if en is None else Text(ja, en) for ja, en in pairs]
        elif field.repeated:
            values = [tuple(items) for items in values]
        if not field.derived:
            columns[field.name] = values
    for index, trace in enumerate(data[TRACE]):
        for name, sources in json.loads(trace).items() if trace else ():
            value = columns[name][index]
            columns[name][index] = (
                tuple(Traced(item, sources) for item in value)
                if isinstance(value, tuple)
                else Traced(value, sources)
            )
    return [
        row_type(**dict(zip(columns, cells, strict=True))) for cells in zip(*columns.values(), strict=True)
    ]


_kept_rows = lru_cache(maxsize=128)(_decode_rows)


class Frames(Mapping[str, Any]):
    """Parquet contents by name, each turned into a DataFrame when it is first asked for."""

    def __init__(self, contents: Mapping[str, bytes]) -> None:
        self._contents = contents
        self._frames: dict[str, Any] = {}

    def __getitem__(self, name: str) -> Any:
        if name not in self._frames:
            self._frames[name] = pq.read_table(pa.BufferReader(self._contents[name])).to_pandas()
        return self._frames[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._contents)

    def __len__(self) -> int:
        return len(self._contents)

    def __repr__(self) -> str:
        return f"<tables: {', '.join(self)}>"
