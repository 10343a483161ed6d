"""One config file, validated into its model, with the place of every key."""

import os
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any, Generic, Literal, TypeVar, get_args, get_origin

from pydantic import TypeAdapter, ValidationError

from tairyoku.errors import InputError, Problem
from tairyoku.project.base import FileReference, Model, Reference, item_labels
from tairyoku.project.hints import item_options, key_options, options
from tairyoku.project.includes import read_with_includes
from tairyoku.project.messages import explain_finding, nearest_of
from tairyoku.project.walk import Entry, children, walk
from tairyoku.project.yaml_file import Node
from tairyoku.text import Text
from tairyoku.version import FORMAT

Config = TypeVar("Config", bound=Model)

_MOST_PROBLEMS = 20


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
    try:
        source = Source(adapter.validate_python(root.plain()), root)
    except ValidationError as error:
        raise InputError.of(_type_problems(error, root, hint)[:_MOST_PROBLEMS]) from None
    sections = (entry.value for entry in source.entries if isinstance(entry.value, Model))
    problems = list(_reference_problems(source, project_folder)) or [
        *(problem for section in sections for problem in section.problems(source.config)),
        *further(source.config),
    ]
    if problems:
        raise InputError.of(source.located(problem) for problem in problems[:_MOST_PROBLEMS])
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


def _type_problems(error: ValidationError, root: Node, hint: Any) -> list[Problem]:
    """One problem per key. Where a value fits no branch of a union, the branch that got furthest speaks."""
    found: dict[str, Problem] = {}
    missing: dict[str, Problem] = {}
    suggested = set()
    for finding in error.errors(include_url=False):
        key, node, parent_hints = _follow(finding["loc"], root, hint, finding["type"] == "missing")
        if finding["type"] == "extra_forbidden":
            name = str(finding["loc"][-1])
            known = dict.fromkeys(field for model in parent_hints for field in model.model_fields)
            cause, remedy = Text("このキーは使えません。", "Unknown key."), nearest_of(name, known)
            suggested |= {key[: -len(name)] + near for near in re.findall("`(.*)`", remedy.en)}
        else:
            cause, remedy = explain_finding(finding)
        problems = missing if finding["type"] == "missing" else found
        problems.setdefault(key, Problem(cause, remedy, node.file, node.line, key))
    found |= {key: problem for key, problem in missing.items() if key not in suggested}
    parents = {key[: match.start()] for key in found for match in re.finditer(r"[.\[]", key)}
    return [problem for key, problem in found.items() if key not in parents]


def _follow(
    location: tuple[Any, ...], node: Node, hint: Any, is_missing: bool
) -> tuple[str, Node, list[Any]]:
    """A finding's key and node, and the models that could hold that key."""
    key, hints, models = "", options(hint), []
    for position, part in enumerate(location):
        is_last = position == len(location) - 1
        tagged = [option for option in hints if len(hints) > 1 and _has_tag(option, part)]
        if tagged and not is_last:
            hints = tagged
        elif isinstance(node.value, list) and isinstance(part, int) and part < len(node.value):
            key, node = f"{key}[{item_labels(node.plain())[part]}]", node.value[part]
            hints = item_options(hints)
        elif isinstance(node.value, dict) and (part in node.value or (is_last and is_missing)):
            key, node = f"{key}.{part}" if key else str(part), node.value.get(part, node)
            models = [option for option in hints if hasattr(option, "model_fields")]
            hints = key_options(hints, part)
    return key, node, models


def _has_tag(option: Any, tag: Any) -> bool:
    """Whether pydantic names this branch of a union `tag`."""
    fields = getattr(option, "model_fields", {}).values()
    literals = (get_args(field.annotation) for field in fields if get_origin(field.annotation) is Literal)
    return getattr(option, "__name__", None) == tag or any(tag in values for values in literals)
