"""The laboratory's speed, as ratios taken in one run. Each function writes its records into `folder`."""

import subprocess
import sys
import time
import tracemalloc
from collections.abc import Callable
from pathlib import Path

import numpy as np

from scripts.simulate_records import Backbone, Chance, load_cyclically
from tairyoku.cli.fit_series import evaluate_files

_AMPLITUDES_MM = (0.5, 1, 2, 4, 6, 8, 12, 16)
_PEAK_MEMORY = """
import resource, sys
from pathlib import Path
from tairyoku.cli.fit_series import evaluate_files
evaluate_files([Path(sys.argv[1])], [], {"kind": "joint"}, {})
status = Path("/proc/self/status")
# ru_maxrss keeps the parent's peak across exec on Linux, and is in bytes on macOS.
kilobytes = status.read_text().split("VmHWM:")[1].split()[0] if status.exists() else resource.getrusage(0).ru_maxrss / 1024
print(float(kilobytes) / 1024)
"""


def write_record(folder: Path, samples: int, gauge_noise_mm: float = 0.002) -> Path:
    """A reversed cyclic joint test with noise of 0.3 % of Pmax on the load."""
    import pyarrow as pa
    from pyarrow import csv

    path = folder / f"record_{samples}_{gauge_noise_mm}.csv"
    if not path.exists():
        backbone, chance = Backbone(14, 38, 0.5, 20, 25), np.random.default_rng(1)
        coarse = np.array(
            load_cyclically(backbone, _AMPLITUDES_MM, Chance(1), repeats=3, is_reversed=True, noise=0)
        )
        at = np.linspace(0, len(coarse) - 1, samples)
        x, load = (np.interp(at, np.arange(len(coarse)), column) for column in coarse.T)
        x += chance.normal(0, gauge_noise_mm, samples)
        load += chance.normal(0, 0.003 * load.max(), samples)
        csv.write_csv(pa.table({"displacement (mm)": x.round(5), "load (kN)": load.round(4)}), path)
    return path


def _fit(*files: Path) -> None:
    evaluate_files(list(files), [], {"kind": "joint"}, {})


def _seconds(work: Callable[[], object], repeats: int = 3) -> float:
    def once() -> float:
        start = time.perf_counter()
        work()
        return time.perf_counter() - start

    return min(once() for _ in range(repeats))


def _growth(small: list[Path], large: list[Path]) -> tuple[float, float]:
    def allocated(files: list[Path]) -> int:
        tracemalloc.start()
        _fit(*files)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return peak

    small_seconds = _seconds(lambda: _fit(*small))
    return _seconds(lambda: _fit(*large), 2) / small_seconds, allocated(large) / allocated(small)


def fit_process_over_idle(folder: Path, idle_seconds: float) -> float:
    """The whole `tairyoku fit` process on 1,000 samples. Target: 0.6 or less."""
    command = [
        sys.executable,
        "-c",
        "from tairyoku.cli import main; main()",
        "fit",
        str(write_record(folder, 1000)),
        "--kind",
        "joint",
    ]
    return _seconds(lambda: subprocess.run(command, check=True, capture_output=True)) / idle_seconds


def speed_over_hysteresis(folder: Path, *, has_gauge_noise: bool) -> float:
    """Read, envelope and fit of a million samples, against pandas with `hysteresis`. Target: 2 or more.

    Without noise on the displacement both spend nearly all their time parsing the text. With it, as on
    any real gauge, `hysteresis` must weigh every small reversal, which takes it about half a minute.
    """
    import hysteresis
    import pandas as pd

    path = write_record(folder, 1_000_000, 0.002 * has_gauge_noise)

    def reference() -> None:
        curve = hysteresis.Hysteresis(
            pd.read_csv(path).to_numpy(), revProminence=0.2 if has_gauge_noise else None
        )
        hysteresis.fitEEEP(hysteresis.getBackboneCurve(curve, [3] * len(_AMPLITUDES_MM), returnPeaks=True))

    return _seconds(reference, 1 if has_gauge_noise else 3) / _seconds(lambda: _fit(path))


def peak_megabytes(folder: Path) -> float:
    """Of a process that evaluates a million samples. Target: under 500. Not on Windows."""
    command = [sys.executable, "-c", _PEAK_MEMORY, str(write_record(folder, 1_000_000))]
    return float(subprocess.run(command, check=True, capture_output=True).stdout)


def growth_with_samples(folder: Path) -> tuple[float, float]:
    """Time and memory for 10 million samples over those for 1 million. Target: 12 or less."""
    return _growth([write_record(folder, 1_000_000)], [write_record(folder, 10_000_000)])


def growth_with_specimens(folder: Path) -> tuple[float, float]:
    """Time and memory to fit and rate 1,000 specimens over those for 100. Target: 12 or less."""
    path = write_record(folder, 400)
    return _growth([path] * 100, [path] * 1000)
