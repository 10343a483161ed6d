"""`tairyoku.calculate`: the stages of one building in their declared order, in memory."""

import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import pandas as pd
import scipy.linalg  # noqa: F401 (its BLAS has to be loaded before its threads can be limited)
from threadpoolctl import ThreadpoolController

from tairyoku.errors import InputError
from tairyoku.loader import SETTINGS_FILE, Project, load_building
from tairyoku.mechanics.memory import Memory
from tairyoku.pipeline.execute import compute
from tairyoku.pipeline.plan import Job, Plan, make_plan
from tairyoku.project.yaml_file import node_of
from tairyoku.report.summary import SUMMARY_FILE, Summary
from tairyoku.tables.parquet import Frames
from tairyoku.text import Text
from tairyoku.working.entries import Status

_BLAS = ThreadpoolController()
# By fingerprint, the files of the jobs used last: a study repeats its series and many of its stages.
_recent: dict[str, dict[str, bytes]] = {}
_MOST_RECENT = 1000
_solved = Memory()


@dataclass(frozen=True)
class Calculation:
    """A building's verdict (`OK`, `NG` or `not checked`) and its tables, as a run would write them."""

    status: Status
    tables: Mapping[str, pd.DataFrame] = field(repr=False)


def calculate(
    building: str | os.PathLike[str] | Mapping[str, Any], *, project: str | os.PathLike[str] | None = None
) -> Calculation:
    """Calculate a building from its YAML file or a mapping of the same keys, and write nothing.

    `project` is the folder that holds the series and data files which the building names: by default the
    project that the file is in, or for a mapping the current folder. Raises `InputError` for bad input.
    """
    plan = make_plan(_load(building, project))
    subject = list(plan.checks)[-1]
    written = dict(run_jobs(plan))
    files = {name: data for job in written if job.subject == subject for name, data in written[job].items()}
    tables = {Path(name).stem: files[name] for name in files if name.endswith(".parquet") and "/" not in name}
    return Calculation(Summary.from_bytes(files[SUMMARY_FILE]).status, Frames(tables))


def run_jobs(plan: Plan) -> Iterator[tuple[Job, dict[str, bytes]]]:
    """Yields each job that the verdict of the plan's last subject needs, with its files, as it is done."""
    subject = list(plan.checks)[-1]
    written: dict[Job, dict[str, bytes]] = {}
    for job in plan.jobs:
        if not job.is_report and (job.subject == subject or job is not plan.checks[job.subject]):
            with _BLAS.limit(limits=1), _solved.in_use():
                written[job] = _files_of(plan, job, written)
            yield job, written[job]


def _load(building: Any, project: Any) -> Project:
    if isinstance(building, Mapping):
        folder = Path(project or "").absolute()
        return load_building(folder, folder / "config/buildings/building.yaml", node_of(building))
    path = Path(building).resolve()
    if not path.is_file():
        raise InputError(
            Text("このファイルはありません。", "There is no such file."),
            Text("建物の YAML ファイルを指定してください。", "Name a building's YAML file."),
            file=str(building),
        )
    around = (folder for folder in path.parents if (folder / SETTINGS_FILE).is_file())
    return load_building(Path(project).resolve() if project else next(around, path.parent), path)


def _files_of(plan: Plan, job: Job, written: dict[Job, dict[str, bytes]]) -> dict[str, bytes]:
    if (files := _recent.pop(job.fingerprint, None)) is None:
        folder = plan.project.folder
        readable = {folder / n.folder / name: data for n in job.needs for name, data in written[n].items()}
        files = compute(plan, job, readable.__getitem__)
    _recent[job.fingerprint] = files
    for fingerprint in list(_recent)[:-_MOST_RECENT]:
        _recent.pop(fingerprint, None)
    return files
