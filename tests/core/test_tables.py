import math
from dataclasses import replace
from typing import Literal

import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from tairyoku.errors import InputError
from tairyoku.tables.catalogue import all_tables
from tairyoku.tables.definition import column, table, unit_of
from tairyoku.tables.parquet import decode_rows, encode_rows, joined
from tairyoku.tables.results import Results
from tairyoku.tables.working import Input
from tairyoku.text import Text
from tairyoku.working.traced import Traced, sources_of


@table("samples", Text("見本", "Samples"), key=("name",))
class Sample:
    name: str
    side: Literal["left", "right"]
    title: Text
    length_mm: float = column("長さ", "Length", minimum=0)
    load_kn: float | None
    count: int | None
    points_mm: tuple[float, ...]


ROW = Sample(
    name="a",
    side="left",
    title=Text("壁", "wall"),
    length_mm=1.5,
    load_kn=None,
    count=None,
    points_mm=(1.0, 2.0),
)


def test_rows_come_back_whole_with_their_sources():
    rows = [ROW, replace(ROW, name="b", load_kn=Traced(3, ["step"]), count=2)]
    back = decode_rows(Sample, encode_rows(Sample, rows))
    assert back == rows
    assert sources_of(back[1].load_kn) == {"step"}


@pytest.mark.parametrize(
    "fault",
    [
        {"length_mm": -1},
        {"length_mm": None},
        {"load_kn": math.nan},
        {"load_kn": math.inf},
        {"side": "up"},
        {"name": "a"},
    ],
)
def test_a_row_outside_its_schema_is_not_written(fault):
    with pytest.raises(ValueError, match=r"(?i)sample"):
        encode_rows(Sample, [ROW, replace(ROW, **{"name": "b"} | fault)])


def test_a_table_is_validated_when_it_is_read(tmp_path):
    data = pq.read_table(pa.BufferReader(encode_rows(Sample, [ROW])))
    position = data.schema.get_field_index("length_mm")
    pq.write_table(data.set_column(position, data.field(position), [[-2.0]]), tmp_path / "samples.parquet")
    with pytest.raises(InputError, match=r"samples\.parquet"):
        Results(tmp_path).read(Sample)


def test_a_stored_table_may_lack_a_later_column_only_where_that_can_be_empty(tmp_path):
    data = pq.read_table(pa.BufferReader(encode_rows(Sample, [ROW])))
    pq.write_table(data.drop_columns("load_kn"), tmp_path / "samples.parquet")
    assert Results(tmp_path).read(Sample) == [ROW]
    pq.write_table(data.drop_columns("length_mm"), tmp_path / "samples.parquet")
    with pytest.raises(InputError, match="length_mm has empty cells"):
        Results(tmp_path).read(Sample)


def test_a_truncated_table_gives_a_message(tmp_path):
    (tmp_path / "samples.parquet").write_bytes(encode_rows(Sample, [ROW])[:-20])
    with pytest.raises(InputError, match="tairyoku run"):
        Results(tmp_path).read(Sample)


def test_every_declared_table_can_be_stored_empty():
    for declared in all_tables().values():
        assert decode_rows(declared.row, encode_rows(declared.row, [])) == []


@pytest.mark.parametrize(
    ("name", "unit"), [("k_kn_per_mm", "kN/mm"), ("m_knm", "kN·m"), ("f_n_per_mm2", "N/mm²"), ("ratio", "")]
)
def test_the_unit_is_read_off_the_name(name, unit):
    assert unit_of(name) == unit


def test_joined_tables_keep_each_row_once_in_order_and_refuse_two_with_one_key():
    def entry(key, value):
        return Input(key=key, label=Text.same(key), value=value, is_default=False, sha256=None)

    def join(*tables):
        return joined(Input, [encode_rows(Input, rows) for rows in tables], "value", {"x": 0, "y": 1})

    a, b, c = entry("a", "y"), entry("b", "x"), entry("c", "x")
    assert join([a, c], [a, b]) == encode_rows(Input, [c, b, a])
    assert decode_rows(Input, join()) == []
    with pytest.raises(ValueError, match="inputs"):
        join([a], [entry("a", "x")])
