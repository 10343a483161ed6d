"""What a Snakemake user expects: looking changes nothing, and a dry run tells the truth."""

import re
import shutil
import sys
from types import SimpleNamespace

import pytest

from tairyoku.pipeline import internals
from tests.pipeline.small import SNAKEMAKE, contents, edit, jobs_run, tairyoku
from tests.support import ROOT


def snakemake(project, *arguments, **options):
    return tairyoku(*arguments, command=SNAKEMAKE, cwd=project, **options)


def test_looking_changes_nothing(project):
    edit(project / "config/config.yaml", "language: en", "language: ja")
    before = contents(project)
    assert "pushover" in snakemake(project, "--rulegraph")
    assert "good condition" in snakemake(project, "--lint")
    assert "update pending" in snakemake(project, "--summary")
    assert "foundation" in snakemake(project, "--list-rules")
    assert "dry-run" in tairyoku("run", project, "--", "-np")
    assert "usage: snakemake" in tairyoku("run", project, "--", "--help")
    edit(project / "config/buildings/hut.yaml", "n_value", "n_valeu")
    assert "hut.yaml:34" in tairyoku("run", project, "--", "-np", status=2)
    assert "hut.yaml:34" in snakemake(project, "--summary", status=2)
    assert contents(project) == before

    assert "hut.yaml:34" in snakemake(project, status=2)
    assert not (project / "results/buildings/hut/report.html").exists()


def test_a_dry_run_lists_what_the_run_does_without_metadata_and_whatever_the_timestamps(project):
    shutil.rmtree(project / ".snakemake")
    edit(project / "config/buildings/shed.yaml", "force_kn: 8", "force_kn: 9")
    (project / "results/series/splice/checks.csv").write_text("edited")
    # Between this job and the shed's, one is current.
    (project / "results/series/splice/statistics.parquet").write_text("edited")
    for path in (project / "results/series/tie/specimens").rglob("*"):
        path.touch()
    listed = tairyoku("run", project, "--", "-n")
    planned = {
        f"{name}/{stage}" for name, stage in re.findall(r"output: .*/(\w+)/working/(\w+)\.json", listed)
    }
    assert not {job for job in planned if not job.startswith(("shed/", "splice/"))}
    assert not planned & {"shed/connections", "splice/checks"}
    assert planned >= {
        "shed/connection_checks",
        "shed/checks",
        "shed/report",
        "splice/rating",
        "splice/report",
    }
    assert re.search(r"input: .*shed/connections\.parquet", listed)
    # The metadata store that Windows uses.
    assert jobs_run(project, lambda: snakemake(project, "--persistence-backend", "db")) == planned
    tairyoku("verify", project)

    logs = project / ".snakemake/tairyoku/logs/buildings/shed"
    assert "steps.parquet" in (logs / "checks.log").read_text(encoding="utf-8")
    assert float((logs / "checks.tsv").read_text().splitlines()[1].split("\t")[0]) > 0


def test_config_on_the_command_line_is_refused(finished):
    assert "no --config" in tairyoku("run", finished, "--", "--config", "language=ja", status=2)


def test_the_default_profile_leaves_the_cores_to_a_clusters():
    pytest.importorskip("snakemake_executor_plugin_cluster_generic")
    code = (
        "import sys; from snakemake import cli; cli.available_cpu_count = lambda: 64;"
        "print('cores', cli.parse_args(sys.argv[1:])[1].cores)"
    )
    on_64_cores = [sys.executable, "-c", code, *SNAKEMAKE[3:]]
    assert "cores 64" in tairyoku(command=on_64_cores)
    assert "cores 2" in tairyoku("--profile", ROOT / "profiles/cluster", command=on_64_cores)


def test_a_snakemake_without_the_names_that_we_use_changes_nothing_unasked():
    bare = SimpleNamespace()
    internals.force(bare, "results/manifest.json")
    internals.avoid_slow_defaults(bare)
    assert (internals.is_real_run(bare), internals.local_cores(bare), vars(bare)) == (False, 0, {})
