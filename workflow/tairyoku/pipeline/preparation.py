"""What precedes the first job: the lock, a valid config, and taking outdated results out of sight."""

from contextlib import suppress
from pathlib import Path

from filelock import BaseFileLock, FileLock, Timeout

from tairyoku.errors import InputError, refusal_of
from tairyoku.loader import Project, language_of, load_project
from tairyoku.pipeline.names import require_short_paths
from tairyoku.pipeline.overview import write_index
from tairyoku.pipeline.plan import INDEX, RESULTS, Job, Plan, make_plan
from tairyoku.pipeline.stage import OWN_FOLDER
from tairyoku.pipeline.tidy import clear_outdated, set_reports_aside
from tairyoku.project.settings import Settings
from tairyoku.text import Text

_AMONG_RESULTS = (
    Text(
        "results の中の図面は実行で上書きされるため、入力にできません。",
        "A run overwrites the drawings in results/, so none can be an input.",
    ),
    Text(
        "図面を建物の YAML の隣に複写し、それを include してください。",
        "Copy it beside the building's YAML file, and include the copy.",
    ),
)


def take_lock(folder: Path) -> BaseFileLock:
    """One run at a time. Unlike Snakemake's lock, the system frees this one when its process is killed."""
    (folder / OWN_FOLDER).mkdir(parents=True, exist_ok=True)
    lock = FileLock(folder / OWN_FOLDER / "workflow.lock", thread_local=False)
    try:
        lock.acquire(timeout=1)
    except Timeout:
        raise InputError(
            Text("このフォルダでは別の実行が進行中です。", "Another run is in progress in this folder."),
            Text("終わるのを待ってから実行してください。", "Wait for it to finish, then run again."),
            file=str(folder),
        ) from None
    return lock


def valid_plan(folder: Path) -> Plan:
    """Changes nothing."""
    project = load_project(folder)
    if project.faults:
        raise InputError.of(project.problems)
    for drawing in (one for source in project.sources.values() for one in source.root.drawings):
        if (folder / drawing.file).resolve().is_relative_to((folder / RESULTS).resolve()):
            raise InputError(*_AMONG_RESULTS, file=drawing.file)
    plan = make_plan(project)
    require_short_paths(folder, (job.folder for job in plan.jobs))
    return plan


def withdraw_outdated(plan: Plan, outdated: set[Job], *, is_unfinished: bool) -> None:
    """Raises, after withdrawing all the rest, if a file is open in another program."""
    if stuck := clear_outdated(plan, outdated, with_index=is_unfinished):
        with suppress(OSError):
            write_index(plan, problems=stuck)
        raise InputError.of(stuck)
    if is_unfinished:
        write_index(plan)


def withdraw_reports(folder: Path, error: InputError | OSError) -> InputError:
    """For a config with a fault. Returns the refusal, with any report that could not be set aside."""
    problems = own = refusal_of(error).problems
    if (folder / INDEX).exists():
        try:
            plan, own = make_plan(load_project(folder)), []
        except (InputError, OSError):
            plan = Plan(Project(folder, Settings(format=1, language=language_of(folder))))
        stuck = set_reports_aside(plan)
        problems = problems + stuck
        with suppress(OSError):
            write_index(plan, problems=own + stuck)
    return InputError.of(problems)
