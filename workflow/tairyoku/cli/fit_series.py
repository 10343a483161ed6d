"""The options of `tairyoku fit` as a series, evaluated as a project's would be."""

from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pydantic import ValidationError

from tairyoku.errors import InputError, Problem
from tairyoku.lab.comparisons import compare_standards
from tairyoku.lab.other_standards import Bilinear
from tairyoku.lab.outcome import Outcome
from tairyoku.lab.rating import Rated, rate_series
from tairyoku.lab.specimen import evaluate_specimen
from tairyoku.project.messages import explain_finding
from tairyoku.project.series import JointSeries, WallSeries
from tairyoku.text import Text
from tairyoku.working.sheet import Ledger

if TYPE_CHECKING:
    from tairyoku.cli.fit_laws import Laws


@dataclass(frozen=True)
class Evaluation:
    outcomes: list[Outcome]
    standards: list[dict[str, Bilinear]]
    rated: Rated | None
    """Of two or more specimens."""
    ledger: Ledger
    """Of the series; each outcome has its own."""
    laws: "Laws | None"
    """Where a hysteresis law was asked for."""


def evaluate_files(
    files: list[Path], blocks: list[int], options: dict[str, Any], decisions: dict[str, Any]
) -> Evaluation:
    specimens = [
        {"name": name, "file": str(file), "block": block, "reason": "tairyoku fit", **decisions}
        for name, file, block in _named(files, blocks)
    ]
    series = _validated({"format": 1, **options, "specimens": specimens})
    outcomes, standards, problems = [], [], []
    for specimen in series.specimens:
        try:
            outcomes.append(outcome := evaluate_specimen(series, specimen, Path(), Ledger()))
            standards.append(compare_standards(outcome))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError.of(problems)
    ledger, rated = Ledger(), None
    if len(outcomes) > 1:
        values = [row for outcome in outcomes for row in outcome.value_rows()]
        rated = rate_series(series, [outcome.summary() for outcome in outcomes], values, {}, ledger)
    laws = None
    if series.hysteresis:
        from tairyoku.cli.fit_laws import Laws

        laws = Laws(outcomes)
    return Evaluation(outcomes, standards, rated, ledger, laws)


def _named(files: list[Path], blocks: list[int]) -> list[tuple[str, Path, int | None]]:
    used: Counter[str] = Counter()
    named = []
    each: list[int | None] = [*blocks] or [None]
    for file in files:
        for block in each:
            name = file.stem[:150] + (f"-{block}" if len(blocks) > 1 else "") or "_"
            used[name] += 1
            named.append((name if used[name] == 1 else f"{name} ({used[name]})", file, block))
    return named


def _given(options: Any) -> Any:
    if isinstance(options, dict):
        return {key: _given(value) for key, value in options.items() if value is not None}
    return [_given(item) for item in options] if isinstance(options, list) else options


def _validated(options: dict[str, Any]) -> WallSeries | JointSeries:
    model = WallSeries if options["kind"] == "wall" else JointSeries
    try:
        series = model.model_validate(_given(options))
    except ValidationError as error:
        raise InputError.of(dict.fromkeys(_problem(finding) for finding in error.errors())) from None
    if problems := [
        problem for part in (series.record, series.specimens[0]) for problem in part.problems(series)
    ]:
        raise InputError.of(problems)
    return series


def _problem(finding: Any) -> Problem:
    key = next(str(part) for part in reversed(finding["loc"]) if isinstance(part, str))
    if "gauges" in finding["loc"] and key != "span_mm":
        cause = Text("壁の 4 台の変位計の列が必要です。", "It takes the columns of a wall's four gauges.")
        return Problem(
            cause, Text("H1,H2,V3,V4 のように書いてください。", "Write it like H1,H2,V3,V4."), key="--gauges"
        )
    cause, remedy = explain_finding(finding)
    if finding["type"] == "extra_forbidden":
        cause, remedy = (
            Text("この --kind では使えません。", "It does not apply to this --kind."),
            Text("削除してください。", "Leave it out."),
        )
    option = (
        key.removesuffix("_mm")
        .removesuffix("_rad")
        .removesuffix("_per_specimen")
        .removesuffix("_samples")
        .replace("_", "-")
    )
    return Problem(cause, remedy, key=f"--{option}")
