"""What a revision changed: inputs, rated values, verdicts and ratios."""

import math
from collections.abc import Iterator
from pathlib import Path

from tairyoku.pipeline.audit.stored import open_results
from tairyoku.report.summary import SUMMARY_FILE, Summary, describe
from tairyoku.report.words import STATUS
from tairyoku.tables.results import Results
from tairyoku.tables.working import Input
from tairyoku.text import Text
from tairyoku.working.entries import Check, Status, Step, overall_status
from tairyoku.working.notation import format_number
from tairyoku.working.topics import Topic

# Half a unit of the last digit that a ratio is printed with here.
_LEAST_MOVE = 0.0005
_MOST_FLIPS = 5

_SAME = Text("違いはありません。", "No differences.")
_NONE_MOVED = Text("判定と主な検定比は変わりません。", "No verdict and no governing ratio moved.")
_MORE = Text("他 {n} 件の判定が変わりました。", "{n} more verdicts flipped.")
_ADDED = Text("{name}: 追加されました", "{name}: added")
_REMOVED = Text("{name}: 削除されました", "{name}: removed")
_CODE = Text("プログラムが異なります: {names}", "The code differs: {names}")
_SETTINGS = Text("config/config.yaml が異なります。", "config/config.yaml differs.")
_NONE = Text("（なし）", "(none)")
_HEADINGS = (
    Text("変更された入力", "Inputs changed"),
    Text("変化した評価値", "Rated values moved"),
    Text("判定が変わった検定", "Verdicts flipped"),
    Text("変化した検定比", "Ratios moved"),
)


def differences(old_folder: Path, new_folder: Path) -> list[Text]:
    old, new = open_results(old_folder), open_results(new_folder)
    lines = []
    code = [
        name
        for part in ("code", "packages")
        for name in _changed_keys(old.manifest[part], new.manifest[part])
    ]
    if code:
        lines.append(_CODE.format(names=", ".join(code)))
    if "config/config.yaml" in _changed_keys(old.manifest["inputs"], new.manifest["inputs"]):
        lines.append(_SETTINGS)
    for name in sorted(old.subjects.keys() | new.subjects.keys()):
        if name in old.subjects and name in new.subjects:
            lines += _subject_lines(name, old.subjects[name], new.subjects[name])
        else:
            lines.append((_ADDED if name in new.subjects else _REMOVED).format(name=name))
    return lines or [_SAME]


def governing_moves(old_folder: Path, new_folder: Path) -> list[Text]:
    """The short form: verdicts that flipped, and the governing ratios and rated values that moved."""
    old, new = open_results(old_folder).subjects, open_results(new_folder).subjects
    lines = [_REMOVED.format(name=name) for name in old if name not in new]
    for name in sorted(new, key=lambda name: not name.startswith("series/")):
        lines += _short_lines(name, old[name], new[name]) if name in old else [_ADDED.format(name=name)]
    return lines or [_NONE_MOVED]


def _short_lines(name: str, old: Results, new: Results) -> list[Text]:
    was, now = (Summary.from_bytes(results.load(results.folder / SUMMARY_FILE)) for results in (old, new))
    values = {line.what: line.value for line in was.lines if line.value and not line.status}
    lines = [
        _change(line.what, values[line.what], line.value)
        for line in now.lines
        if values.get(line.what, line.value) != line.value
    ]
    if len({results.load(results.folder / "checks.parquet") for results in (old, new)}) > 1:
        before, after = ({check.id: check for check in results.read(Check)} for results in (old, new))
        shown = {line.what for line in (*was.lines, *now.lines)}
        # A check that only came or went with an OK is no news.
        news = [
            {
                key: check
                for key, check in one.items()
                if key in other or check.status in ("NG", "not checked")
            }
            for one, other in ((before, after), (after, before))
        ]
        flips = list(_flips(*news))
        lines += flips[:_MOST_FLIPS] + [_MORE.format(n=len(flips) - _MOST_FLIPS)] * (len(flips) > _MOST_FLIPS)
        lines += _moves(before, {key: check for key, check in after.items() if describe(check) in shown})
    return (
        [_heading(name, was.status, now.status), *(Text.same("  ") + line for line in lines)]
        if lines or was.status != now.status
        else []
    )


def _changed_keys(old: dict[str, str], new: dict[str, str]) -> list[str]:
    return [key for key in old if key in new and old[key] != new[key]]


def _subject_lines(name: str, old: Results, new: Results) -> list[Text]:
    before, after = ({check.id: check for check in results.read(Check)} for results in (old, new))
    sections = (_inputs(old, new), _ratings(old, new), _flips(before, after), _moves(before, after))
    lines = []
    for heading, section in zip(_HEADINGS, sections, strict=True):
        if found := list(section):
            lines += [Text.same("  ") + heading, *(Text.same("    ") + line for line in found)]
    was, now = (overall_status(checks.values()) for checks in (before, after))
    return [_heading(name, was, now), *lines] if lines else []


def _heading(name: str, was: Status, now: Status) -> Text:
    return Text.same(f"{name}: ") + STATUS[now] if was == now else _change(name, STATUS[was], STATUS[now])


def _change(what: Text | str, old: Text | str | None, new: Text | str | None) -> Text:
    return Text.same("{what}: {old} → {new}").format(
        what=what, old=_NONE if old is None else old, new=_NONE if new is None else new
    )


def _inputs(old: Results, new: Results) -> Iterator[Text]:
    before, after = (
        {
            row.key: f"{row.value} (sha256 {row.sha256[:12]})" if row.sha256 else row.value
            for row in results.read(Input)
        }
        for results in (old, new)
    )
    for key in after | before:
        if before.get(key) != after.get(key):
            yield _change(key, before.get(key), after.get(key))


def _ratings(old: Results, new: Results) -> Iterator[Text]:
    before, after = (
        {step.id: step for step in results.read(Step) if step.group == Topic.RATING.key}
        for results in (old, new)
    )
    for key, step in (before | after).items():
        values = [
            f"{format_number(steps[key].value)} {step.unit}".strip() if key in steps else None
            for steps in (before, after)
        ]
        if values[0] != values[1]:
            yield _change(describe(step), *values)


def _verdict(check: Check | None) -> Text | None:
    if check is None:
        return None
    return STATUS[check.status] + Text.same("" if check.ratio is None else f" {_ratio(check.ratio)}")


def _ratio(ratio: float) -> str:
    """Rounded up, so that none above 1 reads 1.000."""
    return f"{math.ceil(round(ratio * 1000, 9)) / 1000:.3f}"


def _flips(before: dict[str, Check], after: dict[str, Check]) -> Iterator[Text]:
    """A check that came or went counts too."""
    for key, check in (before | after).items():
        if key not in before or key not in after or before[key].status != check.status:
            yield _change(describe(check), _verdict(before.get(key)), _verdict(after.get(key)))


def _moves(before: dict[str, Check], after: dict[str, Check]) -> Iterator[Text]:
    pairs = [
        (before[key], check)
        for key, check in after.items()
        if key in before and before[key].status == check.status
    ]
    moves = [
        (old.ratio, new.ratio, new) for old, new in pairs if old.ratio is not None and new.ratio is not None
    ]
    for old_ratio, new_ratio, check in sorted(moves, key=lambda move: -abs(move[1] - move[0])):
        if abs(new_ratio - old_ratio) >= _LEAST_MOVE and _ratio(old_ratio) != _ratio(new_ratio):
            yield _change(describe(check), _ratio(old_ratio), _ratio(new_ratio))
