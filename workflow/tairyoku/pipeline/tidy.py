"""Before any job runs, all that is outdated leaves `results/`. A user's own files there are left alone."""

import json
import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from tairyoku.errors import Problem, system_problem
from tairyoku.pipeline.plan import INDEX, MANIFEST, RESULTS, Job, Plan
from tairyoku.pipeline.receipts import SET_ASIDE, aside, is_current, read_receipt
from tairyoku.pipeline.stages.reports import REPORT

_DOCUMENTS = ("report.html", "report.pdf", "checks.csv", "tables.xlsx")


def outdated_jobs(plan: Plan) -> set[Job]:
    return {job for job in plan.jobs if not is_current(plan.project.folder, job)}


def clear_outdated(plan: Plan, outdated: set[Job], *, with_index: bool) -> list[Problem]:
    """Delete what no current job wrote, and return a problem for each file that would not go."""
    folder, kept = plan.project.folder, _files_of(plan, outdated)
    stuck = _each([folder / MANIFEST, folder / INDEX] if with_index else [], Path.unlink)
    away = (path for path in kept if path.name in _DOCUMENTS and not path.exists())
    stuck += _each(away, lambda path: aside(path).replace(path))
    stuck += _each(_generated_files(folder) - kept | {folder / job.log for job in outdated}, Path.unlink)
    for tree in _subject_trees(folder):
        for subfolder, _, _ in os.walk(tree, topdown=False):
            # Fails, as it should, unless the folder is empty.
            with suppress(OSError):
                Path(subfolder).rmdir()
    return stuck


def set_reports_aside(plan: Plan) -> list[Problem]:
    """For a config with a fault: no table is deleted, but no outdated document keeps its name."""
    folder = plan.project.folder
    old = _generated_files(folder) - _files_of(plan, outdated_jobs(plan))
    stuck = _each([folder / MANIFEST, folder / INDEX], Path.unlink)
    return stuck + _each((path for path in old if path.name in _DOCUMENTS), lambda p: p.replace(aside(p)))


def _each(paths: Iterable[Path], change: Callable[[Path], object]) -> list[Problem]:
    """Windows refuses to change a file that another program has open; that must not shield the others."""
    stuck = []
    for path in sorted(paths):
        try:
            change(path)
        except (FileNotFoundError, NotADirectoryError):
            pass
        except OSError as error:
            stuck.append(system_problem(error, file=str(path)))
    return stuck[:20]


def _files_of(plan: Plan, outdated: set[Job]) -> set[Path]:
    """All that the other jobs wrote."""
    folder, kept = plan.project.folder, set()
    for job in plan.jobs:
        if job not in outdated and (receipt := read_receipt(folder, job)) is not None:
            kept |= {folder / job.receipt, *(folder / job.folder / name for name in receipt)}
            if job.stage == REPORT:
                kept.add(folder / job.folder / "charts" / ".snakemake_timestamp")
    return kept


def _subject_trees(folder: Path) -> list[Path]:
    return [folder / RESULTS / scope for scope in ("series", "buildings")]


def _generated_files(folder: Path) -> set[Path]:
    """Also any link in the tree, which could lead a write outside it."""
    files = {path for tree in _subject_trees(folder) for path in _walk(tree)}
    receipts = [path for path in files if path.parent.name == "working" and path.suffix == ".json"]
    listed = {receipt.parents[1] / name for receipt in receipts for name in _listed_in(receipt)}
    return {*receipts, *(folder / RESULTS).glob("*.partial")} | {
        path
        for path in files
        if path in listed
        or path.name in (*_DOCUMENTS, "summary.json", ".snakemake_timestamp")
        or path.suffix in (".parquet", ".partial", SET_ASIDE)
        or (path.parent.name, path.suffix) == ("charts", ".svg")
        or path.is_symlink()
    }


def _walk(path: Path) -> Iterator[Path]:
    if path.is_symlink() or path.is_file():
        yield path
    elif path.is_dir():
        for child in path.iterdir():
            yield from _walk(child)


def _listed_in(receipt: Path) -> list[str]:
    try:
        return [str(name) for name in json.loads(receipt.read_bytes())["files"]]
    except (OSError, ValueError, KeyError, TypeError):
        return []
