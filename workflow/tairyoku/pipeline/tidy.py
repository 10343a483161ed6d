"""Before any job runs, all that is outdated leaves `results/`. A user's own files there are left alone."""

import json
import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from tairyoku.pipeline.plan import RESULTS, Job, Plan
from tairyoku.pipeline.receipts import is_current, is_intact, read_receipt

_SET_ASIDE = ".outdated"
_DOCUMENTS = ("report.html", "report.pdf", "checks.csv", "tables.xlsx")


def clear_outdated(plan: Plan) -> set[Job]:
    """Delete what no current job wrote, and return the jobs that have to run."""
    folder = plan.project.folder
    for job in plan.jobs:
        if job.is_report:
            _take_back(folder, job)
    kept, outdated = _current_files(plan)
    for path in _generated_files(folder) - kept:
        path.unlink()
    for tree in _subject_trees(folder):
        for subfolder, _, _ in os.walk(tree, topdown=False):
            # Fails, as it should, unless the folder is empty.
            with suppress(OSError):
                Path(subfolder).rmdir()
    return outdated


def set_reports_aside(folder: Path, plan: Plan | None) -> None:
    """For a config with a fault: nothing is deleted, but no outdated document keeps its name."""
    kept = _current_files(plan)[0] if plan else set()
    for path in _generated_files(folder) - kept:
        if path.name in _DOCUMENTS:
            path.replace(path.with_name(path.name + _SET_ASIDE))


def _take_back(folder: Path, job: Job) -> None:
    receipt = read_receipt(folder, job)
    for name in _DOCUMENTS:
        aside = folder / job.folder / (name + _SET_ASIDE)
        if receipt and name in receipt.files and is_intact(aside, receipt.files[name]):
            aside.replace(aside.with_name(name))


def _current_files(plan: Plan) -> tuple[set[Path], set[Job]]:
    folder = plan.project.folder
    kept, outdated = set(), set()
    for job in plan.jobs:
        receipt = read_receipt(folder, job)
        if receipt and is_current(folder, job):
            kept |= {folder / job.receipt, *(folder / job.folder / name for name in receipt.files)}
            if job.is_report:
                kept.add(folder / job.folder / "charts" / ".snakemake_timestamp")
        else:
            outdated.add(job)
    return kept, outdated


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
        or path.suffix in (".parquet", ".partial", _SET_ASIDE)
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
