"""What precedes every run: validate the config, plan the jobs, and take outdated results out of sight."""

from pathlib import Path

from tairyoku.errors import InputError
from tairyoku.loader import load_project
from tairyoku.pipeline.manifest import is_finished
from tairyoku.pipeline.overview import write_failed_index, write_index
from tairyoku.pipeline.plan import INDEX, MANIFEST, Job, Plan, make_plan
from tairyoku.pipeline.tidy import clear_outdated, set_reports_aside


def valid_plan(folder: Path) -> Plan:
    """Changes nothing."""
    project = load_project(folder)
    if project.faults:
        raise InputError.of(project.problems)
    return make_plan(project)


def prepare(folder: Path) -> tuple[Plan, set[Job]]:
    """The plan, and its outdated jobs. The caller holds the `workflow` lock."""
    plan = None
    try:
        plan = make_plan(load_project(folder))
        if plan.project.faults:
            raise InputError.of(plan.project.problems)
    except InputError as error:
        if (folder / INDEX).exists():
            _withdraw_index(folder)
            set_reports_aside(folder, plan)
            if plan:
                write_index(plan, is_finished=False)
            else:
                write_failed_index(folder, error.problems)
        raise
    was_finished = is_finished(plan)
    if not was_finished:
        _withdraw_index(folder)
    outdated = clear_outdated(plan)
    if outdated or not was_finished:
        _withdraw_index(folder)
        write_index(plan, is_finished=False)
    return plan, outdated


def _withdraw_index(folder: Path) -> None:
    """Deleting works even on a full disk, where a new page could not be written."""
    (folder / MANIFEST).unlink(missing_ok=True)
    (folder / INDEX).unlink(missing_ok=True)
