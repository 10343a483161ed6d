"""Only a finished, current run may pass, and no old verdict outlives its inputs."""

import errno
import json
import subprocess
from pathlib import Path

import pytest

from tairyoku.errors import InputError
from tairyoku.lab import specimen_stage
from tairyoku.pipeline.execute import execute
from tairyoku.pipeline.overview import listings
from tairyoku.pipeline.preparation import valid_plan
from tairyoku.pipeline.run import Run
from tests.pipeline.small import COMMAND, contents, edit, jobs_run, strengthen, tairyoku, wait_for
from tests.support import write_config

SHED = "config/buildings/shed.yaml"


def test_require_ok_fails_on_not_checked_where_strict_passes(project):
    (project / "config/buildings/hut.yaml").unlink()
    tairyoku("run", project, "--require-ok")
    write_config(project, "buildings/empty", {})
    assert "buildings/empty: added" in tairyoku("run", project, "--strict")
    assert "do not pass: buildings/empty\n" in tairyoku("run", project, "--require-ok", status=1)


def test_a_partial_run_or_a_look_does_not_pass(project):
    edit(project / SHED, "force_kn: 8", "force_kn: 80")
    assert "finished, current" in tairyoku("run", project, "--strict", "--", "-n", status=1)
    assert "finished, current" in tairyoku("run", project, "--strict", "--", "--until", "checks", status=1)
    assert not (project / "results/buildings/shed/report.html").exists()

    moved = tairyoku("run", project, "--strict", status=1).partition("Since the last finished run")[2]
    assert "buildings/shed: OK → NG" in moved
    assert "hut" not in moved.partition("Reports")[0]
    assert "Since the last" not in tairyoku("run", project)


def test_a_config_saved_during_the_run_fails_it_and_withdraws_the_report(project):
    edit(project / SHED, "force_kn: 8", "force_kn: 9")
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
    with subprocess.Popen([*COMMAND, "run", project, "--strict"], **pipes) as process:
        wait_for(lambda: not (project / "results/manifest.json").exists())
        edit(project / SHED, "force_kn: 9", "force_kn: 90")
        output = process.communicate()[0]
    assert process.returncode == 2
    assert "changed during the run" in output
    assert "buildings/shed: OK" not in output
    assert not (project / "results/buildings/shed/report.html").exists()
    assert "changed during the run" in (project / "results/index.html").read_text(encoding="utf-8")


def test_a_run_names_the_rated_values_and_governing_ratios_that_moved(project):
    strengthen(project / "data/2.csv")
    edit(project / SHED, "force_kn: 8", "force_kn: 4")
    moved = tairyoku("run", project).partition("Since the last finished run:\n")[2].splitlines()
    assert " kN → " in moved[moved.index("  series/tie: OK") + 1]
    old, new = map(float, moved[moved.index("  buildings/shed: OK") + 1].rpartition(": ")[2].split(" → "))
    assert new == pytest.approx(old / 2, abs=0.001)
    assert not [line for line in moved if "splice" in line]


@pytest.mark.parametrize("new", ["force_kn: 80", "forse_kn: 8"])
def test_a_file_open_in_another_program_is_named_and_shields_no_other(project, monkeypatch, new):
    folder = project / "results/buildings/shed"
    held = {folder / "checks.csv", folder / "tables.xlsx"}

    def as_windows(change):
        def guarded(path, *arguments, **options):
            if path in held:
                raise PermissionError(errno.EACCES, "in use", str(path))
            return change(path, *arguments, **options)

        return guarded

    for name in ("unlink", "replace"):
        monkeypatch.setattr(Path, name, as_windows(getattr(Path, name)))
    edit(project / SHED, "force_kn: 8", new)
    with pytest.raises(InputError, match="Close the file") as refusal:
        Run(project).begin(0)
    assert held <= {Path(problem.file) for problem in refusal.value.problems}
    assert not (folder / "report.html").exists()
    assert not (project / "results/manifest.json").exists()
    index = (project / "results/index.html").read_text(encoding="utf-8")
    assert "shed/report.html" not in index
    assert "tables.xlsx: It is read-only, or open" in index


@pytest.mark.parametrize("change", ["upgrade", "rename"])
def test_a_run_mends_whatever_verify_finds_outdated(project, change):
    if change == "rename":
        (project / SHED).rename(project / "config/buildings/shed.yml")
    else:
        manifest = json.loads((project / "results/manifest.json").read_bytes())
        manifest["packages"] |= dict.fromkeys(("pandas", "pandera", "snakemake"), "0.1")
        (project / "results/manifest.json").write_text(json.dumps(manifest))
    tairyoku("verify", project, status=1)
    assert jobs_run(project, lambda: tairyoku("run", project)) == set()
    tairyoku("explain", "tie Pa", project)


@pytest.mark.parametrize("name", ["summary.json", "checks.parquet"])
def test_an_edited_verdict_is_never_shown_and_the_next_run_rebuilds_it(project, finished, name):
    file = project / "results/buildings/shed" / name
    file.write_bytes(file.read_bytes()[:50])
    shed = next(row for row in listings(valid_plan(project)) if row.name == "shed")
    assert (shed.summary is None) == (name == "summary.json")
    tairyoku("run", project)
    assert contents(project) == contents(finished)


def test_a_failed_run_withdraws_the_report_of_a_config_saved_meanwhile(project):
    run = Run(project)
    run.begin(0)
    edit(project / SHED, "force_kn: 8", "force_kn: 80")
    run.fail()
    assert not (project / "results/buildings/shed/report.html").exists()
    assert "changed during the run" in (project / "results/index.html").read_text(encoding="utf-8")


def test_a_partial_run_with_nothing_to_do_withdraws_an_outdated_report(project):
    edit(project / SHED, "force_kn: 8", "force_kn: 80")
    tairyoku("run", project, "--", "results/series/tie/rating.parquet")
    assert not (project / "results/buildings/shed/report.html").exists()
    assert "shed/report.html" not in (project / "results/index.html").read_text(encoding="utf-8")


def test_a_record_changed_and_changed_back_while_it_is_read_fails_its_job(project, monkeypatch):
    plan = valid_plan(project)
    job = next(job for job in plan.jobs if job.specimen is not None and "data/2.csv" in job.data_files)
    record, fit = project / "data/2.csv", specimen_stage.run
    original = record.read_bytes()

    def fit_another(*arguments):
        strengthen(record)
        fit(*arguments)
        record.write_bytes(original)

    monkeypatch.setattr(specimen_stage, "run", fit_another)
    with pytest.raises(InputError, match="changed during the run"):
        execute(plan, job)
