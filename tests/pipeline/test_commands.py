import json
import re

import jsonschema
import pytest

from tairyoku.pipeline.audit.explain import explanation
from tairyoku.pipeline.hashing import hash_file
from tairyoku.pipeline.preparation import valid_plan
from tests.pipeline.small import tairyoku
from tests.support import read_yaml


def test_the_manifest_holds_the_hash_of_every_input_and_output(finished):
    manifest = json.loads((finished / "results/manifest.json").read_text(encoding="utf-8"))
    assert manifest["format"] == 1
    assert {"tairyoku", "numpy", "snakemake"} <= manifest["packages"].keys()
    assert manifest["inputs"]["data/1.csv"] == hash_file(finished / "data/1.csv")
    assert "config/buildings/hut.yaml" in manifest["inputs"]
    documents = [
        path for path in (finished / "results").rglob("*") if path.suffix in (".parquet", ".html", ".svg")
    ]
    for path in documents:
        assert manifest["outputs"][path.relative_to(finished / "results").as_posix()] == hash_file(path)


def test_the_index_leads_to_every_report_and_each_carries_its_fingerprint(finished):
    index = (finished / "results/index.html").read_text(encoding="utf-8")
    plan = valid_plan(finished)
    assert plan.fingerprint in index
    for subject, job in plan.checks.items():
        assert f'href="{subject}/report.html"' in index
        assert job.fingerprint[:16] in (finished / job.folder / "report.html").read_text(encoding="utf-8")


def test_explain_leads_from_qu_qun_to_config_lines_and_record_rows(finished):
    tree = tairyoku("explain", "hut Qu/Qun", finished, cold=True)
    assert re.search(r"data/2\.csv, lines \d+-\d+", tree)
    assert re.search(r"walls\[W@1\]\.length_mm = 1500.*config/buildings/hut\.yaml:28", tree)
    assert re.search(r"seismic\.zone_factor = 1.*\(default\)", tree)
    found_id = tree.splitlines()[0]
    assert found_id.endswith("/qu_qun")
    assert len(list(explanation(finished, found_id, 1, "ja"))) < len(
        list(explanation(finished, found_id, None, "ja"))
    )


def test_commands_refuse_what_they_cannot_use(finished, tmp_path):
    assert tairyoku("explain", "tie Pa", finished).startswith("series/tie/rating/allowable_strength")
    assert "No check or value matches" in tairyoku("explain", "nonesuch", finished, status=2)
    assert "config.yaml" in tairyoku("run", tmp_path / "nowhere", status=2)
    assert not (tmp_path / "nowhere").exists()
    assert "tairyoku run" in tairyoku("diff", tmp_path, finished, status=2)
    assert "No differences" in tairyoku("diff", finished, finished)


@pytest.mark.parametrize("template", ["example", "tests", "clt", "post-and-beam"])
def test_init_writes_a_valid_project_that_its_schemas_accept(tmp_path, template):
    tairyoku("init", tmp_path, "--template", template, "--language", "en", cold=template == "clt")
    plan = valid_plan(tmp_path)
    assert plan.jobs
    assert plan.project.settings.language == "en"
    for subject, source in plan.project.sources.items():
        schema = json.loads((tmp_path / f"config/schema/{subject.scope}.json").read_text(encoding="utf-8"))
        config = read_yaml(tmp_path / source.root.file)
        validator = jsonschema.Draft202012Validator(schema)
        validator.validate(config)
        assert not validator.is_valid(config | {"titel": "x"})


def test_init_overwrites_nothing(tmp_path):
    (tmp_path / "config").mkdir()
    (tmp_path / "config/config.yaml").write_text("mine")
    assert "config.yaml" in tairyoku("init", tmp_path, status=2)
    assert [path.name for path in tmp_path.rglob("*") if path.is_file()] == ["config.yaml"]
    assert (tmp_path / "config/config.yaml").read_text() == "mine"
