"""The jobs of a project, each with a fingerprint of all that can change its results.

A fingerprint covers the job's slice of the config, the content of its data files, its code, the numerical
libraries and the fingerprints of the jobs that it reads from. Timestamps and comments play no part.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from graphlib import TopologicalSorter
from importlib.metadata import version
from typing import Any, get_args

from tairyoku.errors import InputError, system_problem
from tairyoku.loader import Project, Subject
from tairyoku.pipeline.hashing import hash_code, hash_data, hash_file
from tairyoku.pipeline.names import folder_name, folder_names
from tairyoku.pipeline.stage import Stage
from tairyoku.pipeline.stages import BUILDING_STAGES
from tairyoku.pipeline.stages.lab import CALIBRATION, SERIES, SPECIMEN
from tairyoku.pipeline.stages.reports import CAD, CHECKS, DRAWN_KEYS, PDF, REPORT
from tairyoku.pipeline.stages.response import RESPONSE, SHAKE
from tairyoku.project.base import FileReference, Model, SeriesReference
from tairyoku.project.building import Building
from tairyoku.project.walk import Entry

RESULTS = "results"
MANIFEST = f"{RESULTS}/manifest.json"
INDEX = f"{RESULTS}/index.html"
NUMERICAL_LIBRARIES = ("numpy", "scipy", "pyarrow", "shapely", "python-calamine")
REPORT_LIBRARIES = ("altair", "vl-convert-python", "typst", "jinja2", "uharfbuzz", "xlsxwriter")
_SHAKEN = "time_history"


@dataclass(frozen=True, eq=False)
class Job:
    stage: Stage
    subject: Subject
    folder: str
    """Relative to the project, with forward slashes, as are all paths here."""
    needs: tuple["Job", ...]
    data_files: dict[str, str]
    """Path to hash."""
    fingerprint: str
    specimen: int | None = None
    """Its index in `specimens`."""
    part: int | None = None
    """Which share of a time history's runs it makes, from 0."""

    @property
    def receipt(self) -> str:
        return self.stage.receipt(self.folder)

    @property
    def log(self) -> str:
        return self.stage.log(self.folder)

    @property
    def is_report(self) -> bool:
        return self.stage in (REPORT, PDF, CAD)


@dataclass
class Plan:
    project: Project
    jobs: list[Job] = field(default_factory=list)
    """Each after those that it needs."""
    checks: dict[Subject, Job] = field(default_factory=dict)
    """The job whose fingerprint stands for all the inputs of a series or building."""
    data_files: dict[str, str] = field(default_factory=dict)
    config_hashes: dict[Subject, str] = field(default_factory=dict)
    calibrations: dict[str, Job] = field(default_factory=dict)
    """By series, of those that are calibrated."""

    @property
    def fingerprint(self) -> str:
        """Of the whole project, its index page included."""
        jobs = [job.fingerprint for job in self.jobs]
        return hash_data([jobs, self.project.settings.model_dump(), hash_code("tairyoku.pipeline.overview")])


def subject_folder(subject: Subject) -> str:
    return f"{RESULTS}/{subject.scope}/{folder_name(subject.name)}"


@cache
def library_versions(libraries: tuple[str, ...]) -> dict[str, str]:
    return {library: version(library) for library in libraries}


def hash_of_stage(stage: Stage) -> str:
    of_building = stage in (*BUILDING_STAGES, SHAKE, RESPONSE)
    sections = [Building.model_fields[key].annotation for key in stage.config if of_building]
    code = hash_code(stage.module, "tairyoku.pipeline.execute", *sorted(_model_modules(sections)))
    return hash_data([stage.name, stage.config, stage.reads, stage.writes, code])


def _model_modules(hints: Iterable[Any]) -> set[str]:
    own = {hint.__module__ for hint in hints if hasattr(hint, "model_fields")}
    return own.union(*(_model_modules(get_args(hint)) for hint in hints))


@cache
def building_stages() -> dict[Stage, list[Stage]]:
    """Each stage with those that it reads from, in an order that can run."""
    writer = {table: stage for stage in BUILDING_STAGES for table in stage.writes}
    needs = {
        stage: list(dict.fromkeys(writer[table] for table in stage.reads if table in writer))
        for stage in BUILDING_STAGES
    }
    return {stage: needs[stage] for stage in TopologicalSorter(needs).static_order()}


def make_plan(project: Project) -> Plan:
    plan = Plan(project)
    ratings: dict[str, Job] = {}
    for subject in project.sources:
        _SubjectPlanner(plan, subject, ratings).add_jobs()
    return plan


class _SubjectPlanner:
    def __init__(self, plan: Plan, subject: Subject, ratings: dict[str, Job]) -> None:
        self.plan, self.subject, self.ratings = plan, subject, ratings
        self.source = plan.project.sources[subject]
        self.folder = subject_folder(subject)
        self.sections: dict[str, list[Entry]] = {}
        for entry in self.source.entries[1:]:
            self.sections.setdefault(entry.key.partition(".")[0].partition("[")[0], []).append(entry)
        self.hashes = {key: hash_data(_canonical(entries)) for key, entries in self.sections.items()}

    def add_jobs(self) -> None:
        calculations = self.series_jobs() if self.subject.scope == "series" else self.building_jobs()
        unread = [sheet.text.en for sheet in self.source.root.unread]
        for drawing in self.source.root.drawings:
            self.plan.data_files[drawing.file] = drawing.sha256
            unread.append(drawing.text.en)
        checks = self.plan.checks[self.subject] = self.add(
            CHECKS, calculations, keys=self.sections, also=unread
        )
        self.plan.config_hashes[self.subject] = hash_data(list(self.hashes.values()))
        # A report links to the series that it names, and says which of them are simulated.
        ratings = [need for job in calculations for need in job.needs if need.subject != self.subject]
        sources = [*calculations, checks, *dict.fromkeys(ratings)]
        settings = self.plan.project.settings
        shown = [settings.model_dump(exclude={"pdf"}), library_versions(REPORT_LIBRARIES)]
        report = self.add(REPORT, sources, also=[shown, settings.pdf])
        if settings.pdf:
            self.add(PDF, [*sources, report], also=shown)
        if self.subject.scope == "buildings" and self.source.config.levels:
            self.add_cad()

    def add_cad(self) -> None:
        config, origins = self.source.config, self.source.origins
        drawn = [
            entry for key in CAD.config for entry in self.sections[key] if DRAWN_KEYS.fullmatch(entry.key)
        ]
        typed = {
            key: [wall and wall.model_dump(exclude_unset=True) for wall in origins[key]] for key in origins
        }
        has = [bool(config.members), bool(config.foundation)]
        self.add(CAD, [], keys=(), own=drawn, also=[typed, has, library_versions(("ezjww",))])

    def series_jobs(self) -> list[Job]:
        specimens = self.source.config.specimens
        parts: list[list[Entry]] = []
        for entry in self.sections["specimens"][1:]:
            if len(parts) < len(specimens) and entry.value is specimens[len(parts)]:
                parts.append([])
            parts[-1].append(entry)
        shared = [key for key in SPECIMEN.config if key != "specimens"]
        folders = folder_names([specimen.name for specimen in specimens])
        fits = [
            self.add(SPECIMEN, [], keys=shared, own=parts[index], specimen=(index, folders[index]))
            for index, specimen in enumerate(specimens)
            if specimen.file
        ]
        rating = self.ratings[self.subject.name] = self.add(SERIES, fits)
        if not self.is_calibrated():
            return [*fits, rating]
        # After the specimens' own jobs, so that a broken record is reported once.
        calibration = self.plan.calibrations[self.subject.name] = self.add(CALIBRATION, fits)
        return [*fits, rating, calibration]

    def is_calibrated(self) -> bool:
        """Whether this series asks for a hysteresis law, or a building with a time history names it."""
        asks: bool | None = getattr(self.source.config, "hysteresis", None)
        return asks is not None and (
            asks
            or any(
                isinstance(entry.value, SeriesReference) and entry.value == self.subject.name
                for source in self.plan.project.sources.values()
                if getattr(source.config, _SHAKEN, None)
                for entry in source.entries
            )
        )

    def building_jobs(self) -> list[Job]:
        jobs: dict[Stage, Job] = {}
        for stage, needs in building_stages().items():
            if not stage.only_with or getattr(self.source.config, stage.only_with):
                jobs[stage] = self.add(stage, [jobs[need] for need in needs])
        return [*jobs.values(), *self.response_jobs(jobs)]

    def response_jobs(self, earlier: dict[Stage, Job]) -> list[Job]:
        if not (study := self.source.config.time_history):
            return []
        needs = [job for stage, job in earlier.items() if set(stage.writes) & set(SHAKE.reads)]
        parts = [self.add(SHAKE, needs, part=part) for part in range(study.job_count)]
        return [*parts, self.add(RESPONSE, [*needs, *parts])]

    def add(
        self,
        stage: Stage,
        needs: list[Job],
        *,
        keys: Iterable[str] | None = None,
        own: list[Entry] | None = None,
        specimen: tuple[int, str] | None = None,
        part: int | None = None,
        also: Any = None,
    ) -> Job:
        keys = [key for key in (stage.config if keys is None else keys) if key in self.sections]
        entries = [entry for key in keys for entry in self.sections[key]] + (own or [])
        files = {str(e.value): self.hash_of_file(e) for e in entries if isinstance(e.value, FileReference)}
        named = sorted({entry.value for entry in entries if isinstance(entry.value, SeriesReference)})
        laws = self.plan.calibrations if stage.only_with == _SHAKEN else {}
        theirs = [jobs[name] for name in named for jobs in (self.ratings, laws) if name in jobs]
        needs = list(dict.fromkeys(needs + theirs))
        folder = f"{self.folder}/specimens/{specimen[1]}" if specimen else self.folder
        folder += "" if part is None else f"/runs/{part + 1}"
        fingerprint = hash_data(
            [
                folder,
                {key: self.hashes[key] for key in keys},
                _canonical(own or []),
                files,
                hash_of_stage(stage),
                library_versions(NUMERICAL_LIBRARIES),
                [need.fingerprint for need in needs],
                also,
            ]
        )
        index = specimen[0] if specimen else None
        job = Job(stage, self.subject, folder, tuple(needs), files, fingerprint, index, part)
        self.plan.jobs.append(job)
        return job

    def hash_of_file(self, entry: Entry) -> str:
        path = str(entry.value)
        if path not in self.plan.data_files:
            try:
                self.plan.data_files[path] = hash_file(self.plan.project.folder / path)
            except OSError as error:
                raise InputError.of([system_problem(error, file=path)]) from error
        return self.plan.data_files[path]


def _canonical(entries: list[Entry]) -> list[Any]:
    """Models are read in the order of their fields, so the order of keys in a file does not matter."""
    return [
        (
            entry.key,
            entry.is_default,
            None if isinstance(entry.value, Model | dict | list | tuple) else entry.value,
        )
        for entry in entries
    ]
