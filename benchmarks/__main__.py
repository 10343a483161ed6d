"""Prints the figures of docs/performance.md beside their targets: those of whole runs, or of the parts named."""

import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks import frames, lab, pipeline, preview, pushover, response

Figure = tuple[str, float, str]


def _pipeline(folder: Path) -> Iterator[Figure]:
    idle_s, seconds = pipeline.runs(folder)
    yield "Idle, in seconds", idle_s, ""
    for what, target in (
        ("From nothing, with reports", "≤ 15"),
        ("One specimen edited, to the house's page", "≤ 5"),
        ("One wall edited, to the house's page", "≤ 5"),
        ("Nothing changed", "≤ 1"),
        ("calculate on the CLT template, second call", "≤ 1"),
    ):
        yield f"{what}, × idle", next(seconds) / idle_s, target
    yield "tairyoku fit, × idle", lab.fit_process_over_idle(folder, idle_s), "≤ 0.6"


def _growth(what: str, time: float, memory: float) -> Iterator[Figure]:
    yield f"Ten times the {what}, × time", time, "≤ 12"
    yield f"Ten times the {what}, × memory", memory, "≤ 12"


def _lab(folder: Path) -> Iterator[Figure]:
    yield (
        "A million samples, × as fast as pandas with hysteresis",
        lab.speed_over_hysteresis(folder, has_gauge_noise=True),
        "≥ 2",
    )
    yield "  with a noiseless gauge", lab.speed_over_hysteresis(folder, has_gauge_noise=False), "≥ 2"
    yield "  peak memory, MB", lab.peak_megabytes(folder), "< 500"
    yield from _growth("samples", *lab.growth_with_samples(folder))
    yield from _growth("specimens", *lab.growth_with_specimens(folder))
    yield "  as whole runs, × time", pipeline.growth_with_specimens(folder), "≤ 12"


def _pushover(folder: Path) -> Iterator[Figure]:
    if compared := pushover.against_opensees(folder / "house", every=6):
        yield "72 directions, × as fast as OpenSeesPy", compared["times_as_fast"], "≥ 5"
        yield "  largest difference, %", 100 * compared["largest_difference"], "≤ 1"
    yield from _growth("walls", **pushover.ten_times_the_walls())


def _frames(_: Path) -> Iterator[Figure]:
    if compared := frames.against_opensees(every=6):
        yield "72 directions with lintels, × as fast as OpenSeesPy", compared["times_as_fast"], "≥ 20"
        yield "  largest difference, %", 100 * compared["largest_difference"], "≤ 1"
    yield from _growth("walls with lintels", **frames.ten_times_the_walls())
    yield "200 random buildings with openings, % converged", 100 * frames.share_converged(), "≥ 98"


def _response(_: Path) -> Iterator[Figure]:
    found = response.suite()
    if "opensees_s" in found:
        yield (
            "22 motions × 10 levels, × as fast as OpenSeesPy",
            found["opensees_s"] / found["seconds"],
            "≥ 30",
        )
        yield "  OpenSeesPy, seconds, extrapolated from 3 runs", found["opensees_s"], ""
    yield "  seconds", found["seconds"], ""
    yield "  runs that end without collapse, %", 100 * found["completed"], ""
    yield "  peak memory, MB", found["megabytes"], "< 1000"


_PARTS = {
    "pipeline": _pipeline,
    "lab": _lab,
    "pushover": _pushover,
    "frames": _frames,
    "preview": preview.figures,
    "response": _response,
}

for part in sys.argv[1:] or ["pipeline"]:
    with tempfile.TemporaryDirectory() as scratch:
        for what, figure, target in _PARTS[part](Path(scratch)):
            print(f"{what:<58}{figure:>9.3g}  {target}", flush=True)
