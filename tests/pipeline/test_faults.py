import os
import random
import shutil
import signal
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor

import pyarrow.parquet as pq
import pytest

from tairyoku.errors import InputError
from tairyoku.pipeline.execute import execute
from tairyoku.pipeline.preparation import take_lock, valid_plan
from tests.pipeline.small import COMMAND, contents, copy_small, edit, jobs_run, tairyoku, wait_for

posix_only = pytest.mark.skipif(os.name != "posix", reason="makes the fault with POSIX calls")


def index_of(project):
    return (project / "results/index.html").read_text(encoding="utf-8")


def start(project):
    return subprocess.Popen(
        [*COMMAND, "run", project],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        start_new_session=True,
    )


@posix_only
def test_a_run_killed_at_random_points_recovers_to_the_same_bytes(finished, tmp_path):
    copy_small(tmp_path)
    generator = random.Random(8)
    for attempt, count in enumerate(sorted(generator.sample(range(1, len(contents(finished)) - 40), 2))):
        process = start(tmp_path)
        wait_for(
            lambda count=count: sum(len(files) for _, _, files in os.walk(tmp_path / "results")) >= count
        )
        time.sleep(generator.uniform(0, 0.05))
        # Every other time only the command dies, and its workers have to notice.
        (os.kill if attempt % 2 else os.killpg)(process.pid, signal.SIGKILL)
        process.wait()
        tairyoku("verify", tmp_path, status=1)
    tairyoku("run", tmp_path)
    assert contents(tmp_path) == contents(finished)


def test_a_second_run_is_refused_and_the_first_finishes(project, finished):
    shutil.rmtree(project / "results/buildings/hut")
    with take_lock(project):
        assert "Another run is in progress" in tairyoku("run", project, status=2)
        assert not (project / "results/buildings/hut").exists()
    first = start(project)
    wait_for(lambda: not (project / "results/manifest.json").exists())
    assert "Another run is in progress" in tairyoku("run", project, status=2)
    assert first.wait() == 0
    assert contents(project) == contents(finished)


def test_a_truncated_or_edited_table_is_reported_and_rebuilt(project, finished):
    truncated, edited = (
        project / "results/buildings/shed/connections.parquet",
        project / "results/series/splice/rating.parquet",
    )
    truncated.write_bytes(truncated.read_bytes()[:100])
    table = pq.read_table(edited)
    position = table.schema.get_field_index("pa_kn")
    pq.write_table(table.set_column(position, table.field(position), [[999.0]]), edited)

    reasons = tairyoku("verify", project, status=1, cold=True)
    assert "shed/connections.parquet" in reasons
    assert "splice/rating.parquet" in reasons
    assert "outdated" in tairyoku("explain", "J1", project, status=2)
    plan = valid_plan(project)
    (reader,) = (job for job in plan.jobs if (job.subject.name, job.stage.name) == ("shed", "connections"))
    with pytest.raises(InputError, match="altered"):
        execute(plan, reader)
    tairyoku("run", project)
    assert contents(project) == contents(finished)


def test_one_bad_specimen_stops_only_what_needs_it(project):
    record = project / "data/3.csv"
    lines = record.read_bytes().splitlines(keepends=True)
    lines[39] = b"25,oops,1,1\r\n"
    record.write_bytes(b"".join(lines))
    edit(project / "config/buildings/shed.yaml", "force_kn: 8", "force_kn: 9")

    output = tairyoku("run", project, status=2, cold=True)
    assert "data/3.csv:40" in output
    assert "buildings/shed: OK" in output
    index = index_of(project)
    assert "data/3.csv:40" in index
    assert "series tie has no result" in index
    assert "buildings/shed/report.html" in index
    for failed in ("series/tie", "buildings/hut"):
        assert f"{failed}/report.html" not in index
        assert not [
            path for path in (project / "results" / failed).iterdir() if path.stem in ("report", "checks")
        ]
    tairyoku("verify", project, status=1)


@pytest.mark.parametrize(
    ("file", "old", "new", "place"),
    [
        ("buildings/hut.yaml", "n_value", "n_valeu", "hut.yaml:34"),
        ("buildings/hut.yaml", "length_mm: 1500", "length_mm: -1500", "hut.yaml:28"),
        ("series/tie.yaml", "data/2.csv", "data/9.csv", "tie.yaml:8"),
        ("config.yaml", "pdf", "pfd", "config.yaml:4"),
    ],
)
def test_bad_config_starts_no_job_loses_nothing_and_shows_no_old_verdict(
    project, finished, file, old, new, place
):
    edit(project / "config" / file, old, new)
    output = tairyoku("run", project, status=2)
    assert place in output
    assert "Remedy" in output
    assert contents(project, "*.parquet") == contents(finished, "*.parquet")
    assert not (project / "results/buildings/hut/report.html").exists()
    assert "hut/report.html" not in index_of(project)
    assert place in index_of(project)

    edit(project / "config" / file, new, old)
    if file == "config.yaml":
        assert jobs_run(project, lambda: tairyoku("run", project)) == set()
        assert contents(project) == contents(finished)


def test_a_removed_building_leaves_no_report_and_a_users_own_file_stays(project):
    (project / "config/buildings/shed.yaml").unlink()
    signed = project / "results/buildings/shed/signed copy.pdf"
    signed.write_bytes(b"mine")
    assert jobs_run(project, lambda: tairyoku("run", project)) == set()
    assert list(signed.parent.iterdir()) == [signed]
    assert "buildings/shed" not in index_of(project)


@posix_only
def test_a_full_disk_gives_a_message_and_no_old_report(project, finished):
    import resource

    # Past this size a write fails, as it does when the disk is full.
    def limit_files():
        resource.setrlimit(resource.RLIMIT_FSIZE, (60_000, 60_000))

    edit(project / "config/buildings/shed.yaml", "force_kn: 8", "force_kn: 80")
    assert "disk is full" in tairyoku("run", project, status=2, preexec_fn=limit_files)
    assert not (project / "results/buildings/shed/report.html").exists()
    assert "shed/report.html" not in index_of(project)
    assert "buildings/shed: NG" in tairyoku("run", project)


@posix_only
def test_a_read_only_folder_gives_a_message(project):
    edit(project / "config/buildings/shed.yaml", "force_kn: 8", "force_kn: 80")
    command = COMMAND
    if os.geteuid() == 0:
        if not shutil.which("setpriv"):
            pytest.skip("root can write anywhere")
        command = ["setpriv", "--bounding-set=-dac_override", *COMMAND]
    folders = [project, *(path for path in project.rglob("*") if path.is_dir())]
    try:
        for folder in folders:
            folder.chmod(0o555)
        assert "read-only" in tairyoku("run", project, status=2, command=command)
    finally:
        for folder in folders:
            folder.chmod(0o755)


def test_no_name_leads_a_write_out_of_results(tmp_path):
    project = copy_small(tmp_path / "inner")
    (project / "config/buildings/hut.yaml").unlink()
    (project / "config/buildings/shed.yaml").rename(project / "config/buildings/{x} 小屋 $(y)..yaml")
    (project / "data/1.csv").rename(project / "data/{1} 記録.csv")
    if os.name == "posix":
        (project / "data/2.csv").rename(project / "data/<b>.csv")
        edit(project / "config/series/tie.yaml", "data/2.csv", "data/<b>.csv")
    edit(
        project / "config/series/tie.yaml",
        "T1, file: data/1.csv",
        '"../../../../up", file: "data/{1} 記録.csv"',
    )
    edit(project / "config/series/tie.yaml", "T2", '"試験体 A/1"')
    edit(project / "config/series/tie.yaml", "T3", '"<script>{name}"')
    (outside := tmp_path / "outside").mkdir()
    (outside / "report.html").write_text("not ours")
    if os.name == "posix":
        (project / "results/series").mkdir(parents=True)
        (project / "results/series/splice").symlink_to(outside)

    def others():
        own = (project / "results", project / ".snakemake")
        files = (
            path for path in tmp_path.rglob("*") if path.is_file() and not any(map(path.is_relative_to, own))
        )
        return {path: path.read_bytes() for path in files}

    before = others()
    tairyoku("run", project)
    assert others() == before
    assert "data/{1} 記録.csv" in tairyoku("explain", "tie Pa", project)


def test_threaded_runs_give_identical_tables(finished, tmp_path):
    def run_all(number):
        plan = valid_plan(copy_small(tmp_path / str(number)))
        for job in plan.jobs:
            if not job.is_report:
                execute(plan, job)
        return contents(plan.project.folder, "*.parquet")

    expected = contents(finished, "*.parquet")
    with ThreadPoolExecutor(4) as pool:
        assert all(tables == expected for tables in pool.map(run_all, range(12)))
