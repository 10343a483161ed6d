import numpy as np
import pandas as pd
import pytest
import yaml

import tairyoku
from tests.pipeline.small import FIXTURE, copy_small, strengthen
from tests.support import ROOT, compute, read_yaml


def mapping(name):
    return read_yaml(FIXTURE / f"config/buildings/{name}.yaml")


def test_the_tables_equal_a_runs_and_nothing_is_written(tmp_path):
    copy_small(tmp_path)
    before = set(tmp_path.rglob("*"))
    result = tairyoku.calculate(tmp_path / "config/buildings/hut.yaml")
    assert set(tmp_path.rglob("*")) == before

    stored = compute(tmp_path, "buildings/hut").folder
    assert set(result.tables) == {path.stem for path in stored.glob("*.parquet")}
    for name, table in result.tables.items():
        pd.testing.assert_frame_equal(table, pd.read_parquet(stored / f"{name}.parquet"), check_exact=True)
    assert f'"status": "{result.status}"' in (stored / "summary.json").read_text(encoding="utf-8")


def test_a_mapping_can_be_varied_with_numpys_numbers():
    shed = mapping("shed")
    statuses = []
    for force in np.array([8.0, 80.0, 8.0]):
        shed["connection_checks"][0]["force_kn"] = force
        statuses.append(tairyoku.calculate(shed, project=FIXTURE).status)
    assert statuses == ["OK", "NG", "OK"]


def test_a_mapping_can_include_files_and_needs_no_project_otherwise(tmp_path, monkeypatch):
    house = read_yaml(ROOT / "tests/buildings/frame_hut.yaml")
    monkeypatch.chdir(tmp_path)
    ratios = tairyoku.calculate(house).tables["checks"].ratio
    (tmp_path / "config/buildings").mkdir(parents=True)
    (tmp_path / "config/buildings/levels.yaml").write_text(yaml.safe_dump(house["levels"]))
    included = tairyoku.calculate(house | {"levels": {"include": "levels.yaml"}})
    assert included.tables["checks"].ratio.equals(ratios)


def test_a_later_call_sees_an_edited_record_and_not_an_edited_frame(tmp_path):
    hut = copy_small(tmp_path) / "config/buildings/hut.yaml"
    first = tairyoku.calculate(hut).tables["connections"]
    kept = first.copy()
    first["name"] = "edited"
    assert tairyoku.calculate(hut).tables["connections"].equals(kept)
    strengthen(tmp_path / "data/2.csv")
    assert not tairyoku.calculate(hut).tables["connections"].equals(kept)


def test_bad_input_is_refused_by_its_key(tmp_path):
    with pytest.raises(tairyoku.InputError, match=r"titel: Unknown key"):
        tairyoku.calculate(mapping("shed") | {"titel": "x"}, project=FIXTURE)
    with pytest.raises(tairyoku.InputError, match="no `splice` in config/series"):
        tairyoku.calculate(mapping("shed"), project=tmp_path)
    with pytest.raises(tairyoku.InputError, match="no such file"):
        tairyoku.calculate(tmp_path / "none.yaml")
    (copy_small(tmp_path) / "data/2.csv").unlink()
    with pytest.raises(tairyoku.InputError, match=r"tie\.yaml:8"):
        tairyoku.calculate(tmp_path / "config/buildings/hut.yaml")
