"""The hazards of Windows that can be made on any system."""

import io
import multiprocessing
import os
import shutil
import subprocess

import pytest

from tairyoku.cli.terminal import keep_legible
from tairyoku.errors import InputError
from tairyoku.pipeline import names
from tairyoku.pipeline.overview import listings
from tairyoku.pipeline.pool import Pool
from tairyoku.pipeline.preparation import valid_plan
from tairyoku.pipeline.stages import BUILDING_STAGES
from tairyoku.report.drawings import file_name
from tests.pipeline.small import COMMAND, copy_small, edit


@pytest.mark.parametrize(
    ("encoding", "read_as", "expected"),
    [
        ("cp932", "cp932", "耐力 5 kN・m ≦ 3 N/mm^2 × 10^−12 \\u2603"),
        ("cp1252", "utf-8", "耐力 5 kN·m ≤ 3 N/mm² × 10⁻¹² ☃"),
    ],
)
def test_redirected_output_loses_no_letter(encoding, read_as, expected):
    stream = io.TextIOWrapper(io.BytesIO(), encoding)
    keep_legible(stream)
    print("耐力 5 kN·m ≤ 3 N/mm² × 10⁻¹² ☃", end="", file=stream, flush=True)
    assert stream.buffer.getvalue() == expected.encode(read_as)


def test_a_run_leaves_standard_input_alone(project):
    edit(project / "config/buildings/shed.yaml", "force_kn: 8", "force_kn: 9")
    reading, writing = os.pipe()
    os.write(writing, b"unread")
    subprocess.run([*COMMAND, "run", project], stdin=reading, capture_output=True, check=True)
    os.close(writing)
    assert os.read(reading, 10) == b"unread"
    os.close(reading)


def test_long_names_leave_room_for_the_project_and_a_path_too_long_is_refused(tmp_path, monkeypatch):
    copy_small(tmp_path)
    shutil.copy(tmp_path / "config/series/tie.yaml", long := tmp_path / f"config/series/{'接' * 60}.yaml")
    edit(long, "T1", "試" * 100)
    jobs = valid_plan(tmp_path).jobs
    paths = [f"{job.folder}/working/{job.stage.name}/checks.parquet" for job in jobs]
    paths += [job.log for job in jobs] + [
        f"{job.folder}/{file_name('試' * 100)}" for job in jobs if job.is_report
    ]
    paths += [
        f"results/buildings/{'x' * 50}/working/{stage.name}/checks.parquet" for stage in BUILDING_STAGES
    ]
    assert max(map(len, paths)) <= 125

    monkeypatch.setattr(names, "LONGEST_PATH", len(str(tmp_path)) + 1 + 125)
    valid_plan(tmp_path)
    monkeypatch.setattr(names, "LONGEST_PATH", len(str(tmp_path)) + 1 + 120)
    with pytest.raises(InputError, match="too long for Windows"):
        valid_plan(tmp_path)


def test_a_workers_death_fails_one_job_and_the_pool_goes_on(tmp_path):
    plan = valid_plan(copy_small(tmp_path))
    others = set(multiprocessing.active_children())
    pool = Pool(plan, 1, set())
    assert pool.attempt(plan.jobs[0]) == ""
    (worker,) = set(multiprocessing.active_children()) - others
    worker.kill()
    worker.join()
    assert "its process was ended" in pool.attempt(plan.jobs[1])
    assert ["its process was ended" in problem for row in listings(plan) for problem in row.problems] == [
        True
    ]
    assert pool.attempt(plan.jobs[1]) == ""
    pool.workers[0].shutdown()
