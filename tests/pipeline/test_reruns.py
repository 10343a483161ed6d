import os
import shutil

from tairyoku.cli.new_project import bundle_folder
from tairyoku.pipeline.hashing import PACKAGE_FOLDER
from tests.pipeline.small import SNAKEMAKE, contents, copy_small, edit, jobs_run, strengthen, tairyoku


def test_a_comment_or_a_touched_file_re_runs_nothing(project):
    edit(project / "config/buildings/hut.yaml", "levels:", "# a comment\n\nlevels:  # another")
    os.utime(project / "data/1.csv")
    assert jobs_run(project, lambda: tairyoku("run", project)) == set()
    assert "Nothing to be done" in tairyoku("run", project, "--", "--dry-run")
    tairyoku("verify", project)


def test_an_edited_specimen_re_runs_only_what_depends_on_it_even_with_an_older_timestamp(project, finished):
    strengthen(project / "data/2.csv")
    os.utime(project / "data/2.csv", (1e9, 1e9))
    assert "Input changed: data/2.csv" in tairyoku("verify", project, status=1)
    ran = jobs_run(project, lambda: tairyoku("run", project))
    assert {job for job in ran if not job.startswith("hut/")} == {
        "T2/fit",
        "tie/rating",
        "tie/checks",
        "tie/report",
    }
    assert {"hut/connections", "hut/pushover", "hut/foundation", "hut/report"} <= ran
    assert "hut/loads" not in ran

    changes = tairyoku("diff", finished, project / "results", cold=True)
    assert "specimens[T2].file" in changes
    assert "Rated values moved" in changes
    assert "Ratios moved" in changes
    assert "shed" not in changes


def test_changing_the_soil_re_runs_only_foundation_checks_and_report(project, finished):
    edit(project / "config/buildings/hut.yaml", "allowable_kn_per_m2: 80", "allowable_kn_per_m2: 5")
    ran = jobs_run(project, lambda: tairyoku("run", project, "--strict", status=1))
    assert ran == {"hut/foundation", "hut/checks", "hut/report"}
    assert "buildings/hut: NG" in tairyoku("run", project)

    changes = tairyoku("diff", finished, project)
    assert "soil.allowable_kn_per_m2: 80 → 5" in changes
    assert "→ NG" in changes.partition("Verdicts flipped")[2]


def test_a_changed_formula_re_runs_its_stages(project, tmp_path):
    checkout = tmp_path / "checkout"
    shutil.copytree(PACKAGE_FOLDER, checkout / "workflow/tairyoku")
    for part in ("workflow/rules", "profiles"):
        shutil.copytree(bundle_folder() / part, checkout / part)
    shutil.copy(bundle_folder() / "Snakefile", checkout)
    changed = {"env": os.environ | {"PYTHONPATH": str(checkout / "workflow")}}
    tairyoku("verify", project, **changed)

    before = contents(project, "checks.parquet")
    edit(checkout / "workflow/tairyoku/codes/soil.py", "0.5 - 0.2 * width_mm", "0.4 - 0.2 * width_mm")
    assert "Code changed: foundation" in tairyoku("verify", project, status=1, **changed)
    ran = jobs_run(project, lambda: tairyoku("run", project, **changed))
    assert {job for job in ran if not job.endswith(("/checks", "/report"))} == {
        "hut/foundation",
        "shed/foundation",
    }
    assert {"hut/checks", "hut/report"} <= ran
    assert contents(project, "checks.parquet") != before


def test_plain_snakemake_gives_the_same_files_and_a_report_with_the_charts(finished, tmp_path):
    def snakemake(*arguments, **options):
        tairyoku(*arguments, command=SNAKEMAKE, cwd=tmp_path, **options)

    copy_small(tmp_path)
    snakemake("--cores", "2", cold=True)
    assert contents(tmp_path) == contents(finished)
    assert not jobs_run(tmp_path, lambda: snakemake("--cores", "2"))
    assert jobs_run(tmp_path, lambda: snakemake("--cores", "2", "--forcerun", "report")) >= {"hut/report"}
    snakemake("--report", "snakemake.html")
    page = (tmp_path / "snakemake.html").read_text(encoding="utf-8")
    charts = list((tmp_path / "results/buildings/hut/charts").glob("*.svg"))
    assert charts
    assert all(chart.name in page for chart in charts)
