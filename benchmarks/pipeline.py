"""Whole runs of the example project, in seconds of wall time."""

import os
import shutil
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

from tests.pipeline.small import COMMAND, FIXTURE, edit, strengthen
from tests.support import ROOT, copy_example, write_config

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


def runs(folder: Path) -> dict[str, float]:
    plain = [*_SNAKEMAKE, "--snakefile", str(ROOT / "Snakefile")]
    copy_example(folder)
    seconds = {"from_nothing_plain": _seconds(plain, folder)}
    for made in ("results", ".snakemake"):
        shutil.rmtree(folder / made)
    walls = folder / "config/buildings/clt_house/walls.csv"
    return seconds | {
        "from_nothing": _seconds([*COMMAND, "run"], folder),
        "unchanged": sorted(_seconds([*COMMAND, "run"], folder) for _ in range(3))[1],
        "unchanged_plain": sorted(_seconds(plain, folder) for _ in range(3))[1],
        "specimen": _to_fresh_page(folder, lambda: strengthen(folder / "data/storey_tie_down/2.csv")),
        "wall": _to_fresh_page(
            folder, lambda: edit(walls, "X1,3,upper,1200,0,0,1800", "X1,3,upper,1200,0,0,1700")
        ),
    }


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
