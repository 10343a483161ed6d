"""The derivation of a check or value as a tree, down to config lines and record rows."""

import difflib
import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from tairyoku.errors import InputError
from tairyoku.loader import load_project
from tairyoku.pipeline.audit.stored import open_results
from tairyoku.pipeline.audit.verify import reasons_outdated
from tairyoku.report.summary import describe
from tairyoku.tables.working import Input
from tairyoku.text import Language, Text
from tairyoku.working.entries import Check, Step, by_severity
from tairyoku.working.notation import format_number, substituted_text, symbolic_text
from tairyoku.working.notation_numbers import format_pair, format_ratio
from tairyoku.working.topics import Topic

_MOST_LISTED = 15

_OTHERS = Text(
    "他に {count} 件が該当します。ID を指定するか、語を足してください。",
    "{count} more match; give an id, or add a word:",
)
_ABOVE = Text("（前出）", "(see above)")
_DEFAULT = Text("既定値", "default")
_LINES = Text("{file} {lines} 行", "{file}, lines {lines}")
_DEMAND, _CAPACITY = Text("応力", "demand"), Text("耐力", "capacity")
_UNVERIFIED = Text("・未確認", ", unverified")


def explanation(folder: Path, query: str, depth: int | None, language: Language) -> Iterator[str]:
    if reasons := reasons_outdated(folder):
        # Line numbers and values would not belong together.
        raise InputError(
            Text("結果は最新ではありません（{why}）。", "The results are outdated ({why}).").format(
                why=reasons[0]
            ),
            Text("先に `tairyoku run` を実行してください。", "Run `tairyoku run` first."),
            file=str(folder),
        )
    trail = _Trail(folder, language, depth)
    first, *others = trail.search(query)
    yield from trail.tree(first)
    if others:
        yield ""
        yield _OTHERS.format(count=len(others)).pick(language)
        yield from (f"  {found}" for found in others[:_MOST_LISTED])


def _folded(words: str) -> str:
    return unicodedata.normalize("NFKC", words).casefold().replace("_", "")


class _Trail:
    def __init__(self, folder: Path, language: Language, depth: int | None) -> None:
        self.language, self.depth = language, depth
        self.sources = {str(subject): source for subject, source in load_project(folder).sources.items()}
        subjects = open_results(folder).subjects
        self.steps = {step.id: step for results in subjects.values() for step in results.read(Step)}
        self.checks = {
            f"{name}/{check.id}": check for name, results in subjects.items() for check in results.read(Check)
        }
        self.inputs = cache(lambda name: {row.key: row for row in subjects[name].read(Input)})
        self.shown: set[str] = set()

    def search(self, query: str) -> list[str]:
        """Ids: whole words before parts of words, then checks before values, the worst check first."""
        entries: dict[str, Check | Step] = {**self.steps, **self.checks}
        if query in entries:
            return [query]
        found = [key for key in entries if key.split("/", 2)[2] == query]
        words = _folded(query).replace("/", " ").split()
        found = found or [key for key, entry in entries.items() if words and _has_all(words, key, entry)]
        if not found:
            near = difflib.get_close_matches(query, entries, n=1)
            remedy = Text(
                "語を減らすか、checks.csv の ID を指定してください。",
                "Use fewer words, or an id from checks.csv.",
            )
            raise InputError(
                Text(
                    "`{query}` に該当する検定・値がありません。", "No check or value matches `{query}`."
                ).format(query=query),
                remedy + Text.same(f" ({near[0]})" if near else ""),
            )
        worst_first = by_severity(self.checks[key] for key in found if key in self.checks)
        rank = {id(check): position for position, check in enumerate(worst_first)}

        def order(key: str) -> tuple[int, bool, bool, int]:
            partial = set(words) - set(re.findall(r"\w+", _own_text(key, entries[key])))
            is_named = _folded(key.split("/")[1]) in words
            return len(partial), not is_named, key not in self.checks, rank.get(id(entries[key]), len(rank))

        return sorted(found, key=order)

    def tree(self, key: str) -> Iterator[str]:
        yield key
        check = self.checks.get(key)
        if check is None:
            yield from self._step(self.steps[key], "", "", 1)
            return
        ratio = "" if check.ratio is None else f" {format_ratio(check.ratio)}"
        yield f"{describe(check).pick(self.language)}: {check.status}{ratio}  {self._clause(check)}"
        if check.reason:
            yield check.reason.pick(self.language)
        if check.demand is not None and check.capacity is not None:
            demand, capacity = format_pair(check.demand, check.capacity)
            yield f"├─ {_DEMAND.pick(self.language)} = {demand} {check.unit}"
            yield from self._sources(check.demand_inputs, "│  ", 1)
            yield f"└─ {_CAPACITY.pick(self.language)} = {capacity} {check.unit}"
            yield from self._sources(check.capacity_inputs, "   ", 1)

    def _clause(self, entry: Check | Step) -> str:
        return f"[{(entry.clause if entry.verified else entry.clause + _UNVERIFIED).pick(self.language)}]"

    def _step(self, step: Step, branch: str, indent: str, level: int) -> Iterator[str]:
        head = f"{branch}{step.symbol} = {format_number(step.value)} {step.unit}".rstrip()
        head += f"  {describe(step).pick(self.language)}"
        if step.id in self.shown:
            yield f"{head} {_ABOVE.pick(self.language)}"
            return
        self.shown.add(step.id)
        yield f"{head}  {self._clause(step)}"
        if step.expression:
            yield f"{indent}│ = {symbolic_text(step)} = {substituted_text(step)}"
        elif step.method:
            yield f"{indent}│ {step.method.pick(self.language)}"
        if level == self.depth:
            yield from [f"{indent}└─ …"] if step.inputs else []
        else:
            yield from self._sources(step.inputs, indent, level + 1)

    def _sources(self, sources: tuple[str, ...], indent: str, level: int) -> Iterator[str]:
        children: list[Step | str] = [self.steps[source] for source in sources if source in self.steps]
        children += self._leaves(source for source in sources if source not in self.steps)
        for position, child in enumerate(children, 1):
            branch, below = ("└─ ", "   ") if position == len(children) else ("├─ ", "│  ")
            if isinstance(child, str):
                yield indent + branch + child
            else:
                yield from self._step(child, indent + branch, indent + below, level)

    def _leaves(self, sources: Iterable[str]) -> list[str]:
        """The keys of one config line share a leaf."""
        lines: dict[str, list[str]] = {}
        records = []
        for source in sources:
            kind, _, rest = source.partition(":")
            if kind == "record":
                file, _, rows = rest.rpartition(":")
                records.append(_LINES.format(file=file, lines=rows).pick(self.language))
                continue
            name = max((name for name in self.sources if rest.startswith(f"{name}:")), key=len)
            row = self.inputs(name)[rest.removeprefix(f"{name}:")]
            file, line = self.sources[name].place_of(row.key)
            place = _DEFAULT.pick(self.language) if row.is_default else f"{file}:{line}"
            lines.setdefault(place, []).append(f"{row.key} = {row.value}")
        return [*(f"{', '.join(keys)}  ({place})" for place, keys in lines.items()), *records]


def _own_text(key: str, entry: Check | Step) -> str:
    title = describe(entry)
    return _folded(" ".join([key, key.replace("_", " "), getattr(entry, "symbol", ""), title.ja, title.en]))


def _has_all(words: list[str], key: str, entry: Check | Step) -> bool:
    topic = Topic.of(entry.group).title
    text = _own_text(key, entry) + _folded(f" {topic.ja} {topic.en}")
    return all(word in text for word in words)
