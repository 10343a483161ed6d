"""Whole runs of the example project, in seconds of wall time."""

import compileall
import io
import os
import shutil
import subprocess
import sys
import tarfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from statistics import median
from unittest import mock

import tairyoku
from tairyoku.mechanics.memory import Memory
from tairyoku.project.includes import read_with_includes
from tests.pipeline.small import COMMAND, FIXTURE, edit, strengthen
from tests.support import ROOT, write_config

_RELEASE = "1a6e870"
_SNAKEMAKE = [sys.executable, "-m", "snakemake", "--cores", str(os.cpu_count())]


def _seconds(command: list[str], folder: Path) -> float:
    start = time.perf_counter()
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    return time.perf_counter() - start


def idle(folder: Path) -> float:
    """Snakemake on an up-to-date one-rule Snakefile: the median of five."""
    folder.mkdir()
    (folder / "Snakefile").write_text('rule done:\n    output:\n        touch("done")\n')
    _seconds(_SNAKEMAKE, folder)
    return sorted(_seconds(_SNAKEMAKE, folder) for _ in range(5))[2]


def _to_fresh_page(folder: Path, change: Callable[[], None]) -> float:
    """Until the CLT house's page is written. The PDFs follow it."""
    change()
    start = time.time()
    _seconds([*COMMAND, "run"], folder)
    written = (folder / "results/buildings/clt_house/report.html").stat().st_mtime
    assert written > start
    return written - start


def _released_example(folder: Path) -> Path:
    """The example grows with the product; this one keeps the figures comparable."""
    archive = subprocess.run(
        ["git", "archive", _RELEASE, "config", "data"], cwd=ROOT, check=True, stdout=subprocess.PIPE
    )
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    return folder


def _second_call() -> float:
    """With every stage run again: the same building under another name shares none with the first."""
    path = ROOT / "templates/clt/config/buildings/house.yaml"
    tairyoku.calculate(path)
    house = read_with_includes(path, path.parents[2]).plain()
    start = time.perf_counter()
    # Nor may it share the solvers' solutions, which know no names.
    with mock.patch("tairyoku.calculation._solved", Memory()):
        dict(tairyoku.calculate(house, project=path.parents[2]).tables)
    return time.perf_counter() - start


def runs(scratch: Path) -> tuple[float, Iterator[float]]:
    """Idle; then from nothing, a specimen edited, a wall edited, nothing changed, and `calculate`."""
    compileall.compile_dir(ROOT / "workflow/tairyoku", quiet=1)
    folder = _released_example(scratch / "example")
    record, walls = folder / "data/storey_tie_down/2.csv", folder / "config/buildings/clt_house/walls.csv"

    def shorten(length_mm: int) -> Callable[[], None]:
        return lambda: edit(
            walls, f"X1,3,upper,1200,0,0,{length_mm}", f"X1,3,upper,1200,0,0,{length_mm - 50}"
        )

    def seconds() -> Iterator[float]:
        yield _seconds([*COMMAND, "run"], folder)
        yield median(_to_fresh_page(folder, lambda: strengthen(record)) for _ in range(3))
        yield median(_to_fresh_page(folder, shorten(length_mm)) for length_mm in (1800, 1750, 1700))
        yield median(_seconds([*COMMAND, "run"], folder) for _ in range(3))
        yield _second_call()

    return idle(scratch / "idle"), seconds()


def growth_with_specimens(folder: Path) -> float:
    """A whole run of one series of 1,000 specimens, reports included, over that of 100."""

    def run(count: int) -> float:
        project = folder / str(count)
        (project / "data").mkdir(parents=True)
        specimens = [{"name": f"T{number}", "file": f"data/{number}.csv"} for number in range(count)]
        for number, specimen in enumerate(specimens):
            shutil.copy(FIXTURE / f"data/{number % 3 + 1}.csv", project / specimen["file"])
        series = {"kind": "joint", "record": {"displacement": ["変位1", "変位2"]}, "specimens": specimens}
        write_config(project, "series/many", series)
        return _seconds([*COMMAND, "run"], project)

    return run(1000) / run(100)
