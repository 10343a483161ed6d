"""Running stages in this process, without Snakemake."""

import shutil
from pathlib import Path

import pytest
import yaml
from filelock import FileLock

from tairyoku.errors import InputError
from tairyoku.loader import Subject, adapter_of, load_building, load_project
from tairyoku.mechanics.memory import Memory
from tairyoku.model.building import BuildingModel
from tairyoku.pipeline.execute import execute
from tairyoku.pipeline.plan import make_plan, subject_folder
from tairyoku.pipeline.receipts import is_current
from tairyoku.project.building import Building
from tairyoku.project.includes import read_with_includes
from tairyoku.project.shorthand.building import written_out
from tairyoku.tables.results import Results
from tairyoku.working.entries import Check, Note, Step

ROOT = Path(__file__).parents[1]
SOLVED = Memory()
RECORDS = ROOT.parent / "shared" / "records"
needs_records = pytest.mark.skipif(
    not RECORDS.is_dir(), reason="the measured records are other people's data, kept outside the project"
)


class Computed(Results):
    """The tables of a series or building, and the working of each stage that has run."""

    def _working(self, row_type):
        folders = sorted(self.folder.glob("**/working/*/"))
        name = f"{row_type.__name__.lower()}s.parquet"
        return [
            row for folder in folders if (folder / name).exists() for row in Results(folder).read(row_type)
        ]

    def steps(self, **wanted):
        return _matching(self._working(Step), wanted)

    def checks(self, **wanted):
        return _matching(self._working(Check), wanted)

    def notes(self, **wanted):
        return _matching(self._working(Note), wanted)


def _matching(rows, wanted):
    def cell(row, name):
        return getattr(getattr(row, name), "en", getattr(row, name))

    return [row for row in rows if all(cell(row, name) == value for name, value in wanted.items())]


def read_yaml(path):
    return yaml.load(path.read_bytes(), yaml.CSafeLoader)


def copy_example(folder):
    for part in ("config", "data"):
        shutil.copytree(ROOT / part, folder / part, dirs_exist_ok=True)
    return folder


def example_config(subject):
    """The config of `buildings/<name>` or `series/<name>` as plain data, to edit and pass to `write_config`."""
    path = ROOT / "config" / f"{subject}.yaml"
    return (
        plain_building(path) if subject.startswith("buildings/") else read_with_includes(path, ROOT).plain()
    )


def model_of(path):
    """The model of a building's file, or of an example by its name."""
    path = ROOT / f"config/buildings/{path}.yaml" if isinstance(path, str) else path
    *_, source = load_building(path.parents[2], path).sources.values()
    return BuildingModel(source.config)


def plain_building(path):
    """With its includes and shorthand written out, so that each element has a row of its own."""
    root = read_with_includes(Path(path).resolve(), ROOT, hint=Building)
    config = written_out(root, adapter_of("buildings")).plain()
    config.pop("wall_openings", None)
    return config


def write_config(folder, subject, config):
    """Write a series or building, and the project's settings if there are none."""
    path = folder / "config" / f"{subject}.yaml"
    path.parent.mkdir(parents=True, exist_ok=True)
    text = yaml.dump({"format": 1, **config}, Dumper=yaml.CSafeDumper, allow_unicode=True, sort_keys=False)
    path.write_text(text, encoding="utf-8")
    if not (folder / "config/config.yaml").exists():
        (folder / "config/config.yaml").write_text("format: 1\nlanguage: en\n")


def compute(folder, subject, until="checks", plan=None):
    """Bring one stage of a series or building up to date, with all that it needs."""
    plan = plan or make_plan(load_project(folder))
    project = plan.project
    subject = Subject(*subject.split("/", 1))
    if subject not in project.sources:
        raise InputError.of(project.faults[subject] or project.problems)
    done = set()

    def bring_up_to_date(job):
        if job not in done:
            for need in job.needs:
                bring_up_to_date(need)
            # One lock for each job, so that workers which share a folder wait only for what both need.
            with FileLock(folder / "locks" / job.fingerprint), SOLVED.in_use():
                if not is_current(folder, job):
                    shutil.rmtree(folder / job.folder / "working" / job.stage.name, ignore_errors=True)
                    execute(plan, job)
            done.add(job)

    wanted = [job for job in plan.jobs if job.subject == subject and job.stage.name == until]
    assert wanted, f"{subject} has no stage {until}"
    for job in wanted:
        bring_up_to_date(job)
    return Computed(folder / subject_folder(subject))
