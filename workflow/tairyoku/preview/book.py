"""The files of `results/` that may be opened: those that a run wrote for the inputs as they are now."""

from pathlib import Path

from tairyoku.errors import InputError
from tairyoku.loader import load_project
from tairyoku.pipeline.hashing import read_unaltered
from tairyoku.pipeline.manifest import is_finished
from tairyoku.pipeline.plan import INDEX, RESULTS, Job, make_plan, subject_folder
from tairyoku.pipeline.receipts import read_receipt
from tairyoku.preview.reading import part_of

BOOK = "report.html"


def has_book(folder: Path, report: Job | None) -> bool:
    return (
        report is not None
        and bool(read_receipt(folder, report))
        and (folder / report.folder / BOOK).is_file()
    )


def is_in_results(folder: Path, path: str) -> bool:
    """Whether a path from the project's folder is a file in its results, reached by no link and no `..`."""
    first, *parts = path.split("/")
    if first != RESULTS or any(part in ("", ".", "..") or set(part) & set("\\:\0") for part in parts):
        return False
    try:
        file = (folder / RESULTS).resolve().joinpath(*parts)
        return file.resolve() == file and file.is_file()
    except (OSError, RuntimeError):
        return False


def current_content(folder: Path, path: str) -> bytes | None:
    """Returns a result, unless it is outdated or altered. The inputs are read afresh for each."""
    try:
        project = load_project(folder)
        if path == INDEX:
            return (
                (folder / path).read_bytes()
                if not project.faults and is_finished(make_plan(project))
                else None
            )
        for subject in project.sources:
            if path.startswith(f"{subject_folder(subject)}/"):
                for job in make_plan(part_of(project, subject)).jobs:
                    for name, digest in (read_receipt(folder, job) or {}).items():
                        if f"{job.folder}/{name}" == path:
                            return read_unaltered(folder / path, digest)
    except (InputError, OSError, ValueError):
        pass
    return None
