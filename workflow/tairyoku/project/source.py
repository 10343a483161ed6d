"""One config file, validated into its model, with the place of every key."""

import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any, Generic, TypeVar, cast

from pydantic import TypeAdapter

from tairyoku.errors import InputError, Problem
from tairyoku.project.base import FileReference, Model, Reference
from tairyoku.project.building import Building
from tairyoku.project.findings import MOST_PROBLEMS, validated
from tairyoku.project.geometry import Wall
from tairyoku.project.includes import read_with_includes
from tairyoku.project.messages import nearest_of
from tairyoku.project.shorthand.building import written_out
from tairyoku.project.walk import Entry, children, walk
from tairyoku.project.yaml_file import Node
from tairyoku.text import Text
from tairyoku.version import FORMAT

Config = TypeVar("Config", bound=Model)


@dataclass(frozen=True)
class Source(Generic[Config]):
    config: Config
    root: Node

    @cached_property
    def entries(self) -> list[Entry]:
        return list(walk(self.config))

    @cached_property
    def _places(self) -> dict[str, Node]:
        places = {}
        pending = [("", self.root, self.root.plain())]
        while pending:
            key, node, plain = pending.pop()
            places[key] = node
            pending += [(child, node.value[index], item) for index, child, item in children(key, plain)]
        return places

    @cached_property
    def origins(self) -> dict[str, list[Wall | None]]:
        """For each row of a building's `walls` and `columns`, the wall from which the loader made it, if any."""
        lists = {key: self.root.value.get(key, self.root).value for key in ("walls", "columns")}
        return {
            key: [row.origin and Wall.model_validate(row.origin.plain()) for row in rows]
            if isinstance(rows, list)
            else []
            for key, rows in lists.items()
        }

    def place_of(self, key: str) -> tuple[str, int]:
        """The file and line of a key, or of the nearest section around it that is written out."""
        while key not in self._places:
            key = key[: max(key.rfind("."), key.rfind("["), 0)]
        return self._places[key].file, self._places[key].line

    def located(self, problem: Problem) -> Problem:
        if problem.file:
            return problem
        file, line = self.place_of(problem.key)
        return replace(problem, file=file, line=line if problem.key else None)


def read_source(
    path: Path,
    project_folder: Path,
    adapter: TypeAdapter[Config],
    hint: Any,
    content: Node | None = None,
    further: Callable[[Config], Iterable[Problem]] = lambda _: (),
) -> Source[Config]:
    """`further` finds the faults that no single section can see."""
    root = read_with_includes(path, project_folder, content, hint)
    _check_format(root)
    if hint is Building:
        root = written_out(root, cast("TypeAdapter[Building]", adapter))
    source = Source(validated(adapter, hint, root), root)
    sections = (entry.value for entry in source.entries if isinstance(entry.value, Model))
    problems = list(_reference_problems(source, project_folder)) or [
        *(problem for section in sections for problem in section.problems(source.config)),
        *further(source.config),
    ]
    if problems:
        raise InputError.of(source.located(problem) for problem in problems[:MOST_PROBLEMS])
    return source


def _check_format(root: Node) -> None:
    given = root.value.get("format") if isinstance(root.value, dict) else None
    if given and isinstance(given.value, int) and given.value > FORMAT:
        raise InputError(
            Text("形式 {n} は、この版より新しい形式です。", "Format {n} is newer than this release.").format(
                n=given.value
            ),
            Text("tairyoku を更新してください。", "Upgrade tairyoku."),
            file=given.file,
            line=given.line,
            key="format",
        )


def _reference_problems(source: Source[Any], project_folder: Path) -> Iterator[Problem]:
    declared: dict[tuple[str, ...], dict[str, None]] = {}
    for entry in source.entries:
        name = entry.value
        if isinstance(name, Reference):
            if name.sections not in declared:
                sections = [getattr(source.config, section) for section in name.sections]
                declared[name.sections] = dict.fromkeys(
                    getattr(item, "name", item) for section in sections for item in section
                )
            if name not in declared[name.sections]:
                cause = Text("`{name}` は {section} にありません。", "`{name}` is not in {section}.")
                cause = cause.format(name=name, section=", ".join(name.sections))
                yield Problem(cause, nearest_of(name, declared[name.sections]), key=entry.key)
        elif isinstance(name, FileReference) and not os.path.isfile(project_folder / name):  # noqa: PTH113
            yield Problem(
                Text("ファイル `{name}` がありません。", "There is no file `{name}`.").format(name=name),
                Text(
                    "ファイルを置くか、プロジェクトのフォルダからの相対パス（data/…）に直してください。",
                    "Put the file there, or correct its path, relative to the project folder (data/…).",
                ),
                key=entry.key,
            )
