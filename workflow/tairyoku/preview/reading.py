"""The project as it was read at one moment, cut into its series and buildings."""

import traceback
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from tairyoku.errors import InputError, Problem, refusal_of, system_problem
from tairyoku.loader import SETTINGS_FILE, Project, Subject, language_of, load_project
from tairyoku.preview.stamps import Stamps, are_unchanged, config_files, stamp_of, stamps_with_includes
from tairyoku.project.base import FileReference, SeriesReference
from tairyoku.project.settings import Settings
from tairyoku.text import Text

_STOPPED = Text("計算が止まりました（{why}）。", "The calculation stopped ({why}).")
_REPORT_IT = Text(
    "極端な入力値がないか確認してください。なければプログラムの不具合です。端末の表示を添えて報告してください。",
    "Look for an extreme input. If there is none, this is a fault of the program: report it with the terminal's output.",
)


@dataclass(frozen=True)
class Reading:
    """One series or building."""

    stamps: Stamps
    """Of every file that its verdict rests on."""
    project: Project | None
    """It alone, after the series that it names; `None` if it has a fault."""
    problems: list[Problem]


@dataclass(frozen=True)
class ProjectReading:
    folder: Path
    settings: Settings
    files: list[Path]
    stamps: Stamps
    """Of the settings."""
    problems: list[Problem]
    """Of the settings."""
    subjects: dict[Subject, Reading]

    def has_same_outline(self) -> bool:
        """Whether the settings are as they were, and no series or building has come or gone."""
        return are_unchanged(self.stamps) and config_files(self.folder) == self.files


def problems_of(error: Exception, file: str) -> list[Problem]:
    if isinstance(error, InputError | OSError):
        return refusal_of(error).problems
    traceback.print_exception(error)
    return [Problem(_STOPPED.format(why=f"{type(error).__name__}: {error}"[:300]), _REPORT_IT, file)]


def read_project(folder: Path) -> ProjectReading:
    files, shared = config_files(folder), stamps_with_includes(folder / SETTINGS_FILE)
    own: dict[Subject, Stamps] = defaultdict(lambda: dict(shared))
    for path in files:
        own[Subject(path.parent.name, unicodedata.normalize("NFC", path.stem))] |= stamps_with_includes(path)
    try:
        project = load_project(folder)
    except Exception as error:
        problems = problems_of(error, SETTINGS_FILE)
        subjects = {subject: Reading(stamps, None, problems) for subject, stamps in own.items()}
        settings = Settings(format=1, language=language_of(folder))
        return ProjectReading(folder, settings, files, shared, problems, subjects)
    data: dict[Subject, list[str]] = {}
    for subject, source in project.sources.items():
        data[subject] = [str(one.value) for one in source.entries if isinstance(one.value, FileReference)]
        own[subject] = {folder / name: stamp_of(folder / name) for name in data[subject]} | own[subject]
    subjects = {}
    for subject in project.sources:
        part = part_of(project, subject)
        stamps = {path: stamp for one in part.sources for path, stamp in own[one].items()}
        held = list(_unreadable(folder, (name for one in part.sources for name in data[one])))
        subjects[subject] = Reading(stamps, None if held else part, held)
    # One that only names a faulty series has no problem of its own.
    of_series = [one for key, found in project.faults.items() if key.scope == "series" for one in found]
    for subject, problems in project.faults.items():
        subjects[subject] = Reading(own[subject], None, problems or of_series)
    return ProjectReading(folder, project.settings, files, shared, [], subjects)


def _unreadable(folder: Path, names: Iterable[str]) -> Iterator[Problem]:
    """Finds a record that another program holds now, so that it is tried again although nothing is saved."""
    for name in dict.fromkeys(names):
        try:
            (folder / name).open("rb").close()
        except OSError as error:
            yield system_problem(error, name)


def part_of(project: Project, subject: Subject) -> Project:
    """Returns a project of one subject, last, and the series that it names."""
    part = Project(project.folder, project.settings)

    def add(one: Subject) -> None:
        for entry in project.sources[one].entries:
            if isinstance(entry.value, SeriesReference):
                named = Subject("series", str(entry.value))
                if named not in part.sources:
                    add(named)
        part.sources[one] = project.sources[one]

    add(subject)
    return part
