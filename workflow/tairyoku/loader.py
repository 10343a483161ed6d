"""A project's config: its settings, series and buildings, each validated on its own."""

import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter

from tairyoku.errors import InputError, Problem
from tairyoku.project.base import SeriesReference
from tairyoku.project.building import Building
from tairyoku.project.includes import read_with_includes
from tairyoku.project.messages import nearest_of
from tairyoku.project.series import Series
from tairyoku.project.settings import Settings
from tairyoku.project.source import Source, read_source
from tairyoku.project.yaml_file import Node
from tairyoku.text import Language, Text

SETTINGS_FILE = "config/config.yaml"
MODELS: dict[str, Any] = {"config": Settings, "series": Series, "buildings": Building}


@dataclass(frozen=True, order=True)
class Subject:
    """A series or building. Its name is that of its file."""

    scope: str
    name: str

    def __str__(self) -> str:
        return f"{self.scope}/{self.name}"


@dataclass
class Project:
    folder: Path
    settings: Settings
    sources: dict[Subject, Source[Any]] = field(default_factory=dict)
    """The valid ones, each after the series that it names."""
    faults: dict[Subject, list[Problem]] = field(default_factory=dict)
    """The others. One that only names a faulty series has no problem of its own."""

    @property
    def problems(self) -> list[Problem]:
        return [problem for problems in self.faults.values() for problem in problems]


@cache
def adapter_of(scope: str) -> TypeAdapter[Any]:
    return TypeAdapter(MODELS[scope])


def require_project(folder: Path) -> None:
    if not (folder / SETTINGS_FILE).is_file():
        raise InputError(
            Text("プロジェクトの設定ファイルがありません。", "The project's config file is missing."),
            Text(
                "プロジェクトのフォルダを指定するか、`tairyoku init フォルダ` で作成してください。",
                "Name the project's folder, or start one with `tairyoku init DIR`.",
            ),
            file=str(folder / SETTINGS_FILE),
        )


def load_settings(folder: Path) -> Settings:
    require_project(folder)
    settings: Settings = read_source(folder / SETTINGS_FILE, folder, adapter_of("config"), Settings).config
    return settings


def load_project(folder: Path) -> Project:
    """Raises only for the project's own settings; the faults of series and buildings are collected."""
    project = Project(folder, load_settings(folder))
    sources = _read_sources(project, "series") | _read_sources(project, "buildings")
    for subject in sources:
        _admit(project, sources, subject, ())
    return project


def load_building(folder: Path, path: Path, content: Node | None = None) -> Project:
    """A project of one building, last, and the series that it names. Raises for a fault in any of them."""
    project = Project(folder, Settings(format=1))
    subject = Subject("buildings", unicodedata.normalize("NFC", path.stem))
    source = read_source(path, folder, adapter_of("buildings"), Building, content, _model_problems)
    names_series = any(isinstance(entry.value, SeriesReference) for entry in source.entries)
    sources = (_read_sources(project, "series") if names_series else {}) | {subject: source}
    if not _admit(project, sources, subject, ()):
        raise InputError.of(project.problems)
    return project


def _read_sources(project: Project, scope: str) -> dict[Subject, Source[Any]]:
    """The valid files of a scope. The faults of the others are added to the project."""
    folder = project.folder
    sources: dict[Subject, Source[Any]] = {}
    seen: dict[str, str] = {}
    for path in _config_files(folder / "config" / scope):
        subject = Subject(scope, unicodedata.normalize("NFC", path.stem))
        try:
            if (other := seen.setdefault(subject.name.casefold(), path.name)) != path.name:
                raise InputError(
                    Text("`{other}` と同じ名前です。", "It has the same name as `{other}`.").format(
                        other=other
                    ),
                    Text("どちらかの名前を変えてください。", "Rename one of the two."),
                    file=f"config/{scope}/{path.name}",
                )
            sources[subject] = read_source(
                path, folder, adapter_of(scope), MODELS[scope], further=_model_problems
            )
        except InputError as error:
            project.faults[subject] = error.problems
    return sources


def _model_problems(config: Any) -> Iterable[Problem]:
    if not isinstance(config, Building):
        return ()
    # Here, so that a command that only needs the project's language does not wait for shapely.
    from tairyoku.model.faults import building_problems

    return building_problems(config)


def _config_files(folder: Path) -> list[Path]:
    """Leaves out the lock and resource files that editors and macOS put beside the real ones."""
    files = (path for path in folder.glob("*") if path.suffix.lower() in (".yaml", ".yml") and path.is_file())
    return sorted(path for path in files if not path.name.startswith((".", "~$")))


def _admit(
    project: Project, sources: dict[Subject, Source[Any]], subject: Subject, users: tuple[Subject, ...]
) -> bool:
    """Add a subject after the series that it names, unless one of them is missing or faulty."""
    if subject in project.faults or subject in project.sources:
        return subject not in project.faults
    source, problems, is_usable = sources[subject], [], True
    for entry in source.entries:
        if not isinstance(entry.value, SeriesReference):
            continue
        named = Subject("series", str(entry.value))
        if named not in sources and named not in project.faults:
            cause = Text("config/series に `{name}` がありません。", "There is no `{name}` in config/series.")
            remedy = nearest_of(named.name, (other.name for other in sources if other.scope == "series"))
            problems.append(Problem(cause.format(name=named.name), remedy, key=entry.key))
        elif named in (*users, subject):
            cause = Text(
                "試験シリーズの参照が循環しています。", "These series refer to each other in a loop."
            )
            problems.append(
                Problem(cause, Text("この参照を削除してください。", "Remove this reference."), key=entry.key)
            )
        elif not _admit(project, sources, named, (*users, subject)):
            is_usable = False
    if problems or not is_usable:
        project.faults[subject] = [source.located(problem) for problem in problems]
        return False
    project.sources[subject] = source
    return True


def language_of(folder: Path) -> Language:
    """For a message about a project whose settings may themselves be at fault."""
    try:
        settings = read_with_includes(folder / SETTINGS_FILE, folder).plain()
    except (InputError, OSError):
        return "ja"
    return "en" if isinstance(settings, dict) and settings.get("language") == "en" else "ja"
