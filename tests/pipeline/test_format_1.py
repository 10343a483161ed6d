"""What format 1 stored must open in every release. The fixture is never made again."""

import shutil
import tarfile

import pyarrow.parquet as pq
import pytest

from tairyoku.pipeline.audit.stored import open_results
from tairyoku.tables.catalogue import all_tables
from tairyoku.tables.results import Results
from tests.pipeline.small import FIXTURE, copy_small, edit, tairyoku


@pytest.fixture
def stored(tmp_path):
    project = copy_small(tmp_path / "stored")
    with tarfile.open(FIXTURE / "results.tar.xz") as archive:
        archive.extractall(project, filter="data")
    return project


def tables_of(project):
    outputs = open_results(project).manifest["outputs"]
    tables = [path for path in outputs if path.endswith(".parquet") and "/working/" not in path]
    assert len(tables) > 100
    return tables


def test_every_stored_table_opens_whole(stored):
    assert open_results(stored).manifest["format"] == 1
    for table in tables_of(stored):
        path = stored / "results" / table
        rows = Results(path.parent).read(all_tables()[path.stem].row)
        assert len(rows) == pq.read_metadata(path).num_rows


def test_every_stored_table_and_column_is_still_written(stored, finished):
    for table in tables_of(stored):
        old, new = (
            {(field.name, field.type) for field in pq.read_schema(project / "results" / table)}
            for project in (stored, finished)
        )
        assert old <= new, table


def test_stored_results_can_be_compared_and_brought_up_to_date(stored, tmp_path):
    old = tmp_path / "old"
    shutil.copytree(stored / "results", old)
    edit(stored / "config/buildings/shed.yaml", "force_kn: 8", "force_kn: 80")
    tairyoku("run", stored)
    tairyoku("verify", stored)
    assert "buildings/shed: OK → NG" in tairyoku("diff", old, stored, cold=True)
