"""What `tairyoku fit` prints."""

import json
import sys
import unicodedata
from pathlib import Path
from typing import Any

from tairyoku.cli.fit_series import Evaluation
from tairyoku.lab.comparisons import COMPARED, loading_protocol
from tairyoku.lab.outcome import Outcome
from tairyoku.lab.quantities import QUANTITIES, displacement_unit, unit_of
from tairyoku.lab.rating import Rated
from tairyoku.tables.specimens import LOADINGS, SIDES
from tairyoku.text import Language, Text
from tairyoku.working.sheet import Ledger

_MODEL = ("p_max", "p_y", "delta_y", "k", "p_u", "delta_v", "delta_u", "mu", "ds")
_CRITERIA = {"wall": ("p_ductility", "p_two_thirds", "p_drift"), "joint": ("p_two_thirds",)}
_HEADINGS = {"p_ductility": "0.2Pu/Ds", "p_two_thirds": "2/3Pmax"}
_NOTES = {
    "method": Text("読込", "Read"),
    "assumption": Text("仮定", "Assumed"),
    "warning": Text("警告", "Warning"),
}


def _notes(ledger: Ledger, kind: str, language: Language) -> list[str]:
    return [note.text.pick(language) for note in ledger.notes if note.kind == kind]


def _protocol(outcome: Outcome, language: Language) -> str:
    (row,) = loading_protocol(outcome)
    return ": ".join(text.pick(language) for text in (LOADINGS[row.loading], row.steps) if text)


def as_json(evaluation: Evaluation, plots: list[Path], language: Language) -> str:
    kind = evaluation.outcomes[0].series.kind
    specimens = [
        {
            "name": outcome.specimen.name,
            **{key: outcome.values.get(key) for key in (*_MODEL, *_CRITERIA[kind])},
            "side": outcome.side,
            "units": {"load": "kN", "displacement": displacement_unit(kind)},
            **{name: {key: getattr(fit, key) for key in COMPARED} for name, fit in standards.items()},
            "protocol": _protocol(outcome, language),
            "assumptions": _notes(outcome.ledger, "assumption", language),
            "warnings": _notes(outcome.ledger, "warning", language),
        }
        for outcome, standards in zip(evaluation.outcomes, evaluation.standards, strict=True)
    ]
    whole: dict[str, Any] = {"specimens": specimens, "statistics": None, "rating": None}
    if laws := evaluation.laws:
        whole["hysteresis"] = laws.of_series(language)
        for specimen in specimens:
            specimen["hysteresis"] = laws.of_specimen(str(specimen["name"]))
    if rated := evaluation.rated:
        columns, rating = ("count", "mean", "cv", "fractile", "k", "lower", "upper"), rated.rating
        whole["statistics"] = {
            row.quantity: {key: getattr(row, key) for key in columns} for row in rated.statistics
        }
        whole["rating"] = {
            **{key: getattr(rating, key) for key in ("p0_kn", "pa_kn", "pa_kn_per_m", "multiplier")},
            "governing": rating.governing.pick(language) or None,
            "reason": rating.reason.pick(language) or None,
            "warnings": _notes(evaluation.ledger, "warning", language),
        }
    text = json.dumps(whole | {"plots": list(map(str, plots))}, ensure_ascii=False, indent=2, allow_nan=False)
    # A console in a legacy code page would turn what it lacks into question marks.
    return text if (sys.stdout.encoding or "").lower() == "utf-8" else json.dumps(json.loads(text), indent=2)


def as_tables(evaluation: Evaluation, plots: list[Path], language: Language) -> str:
    lines = _aligned(_table(evaluation, language))
    if evaluation.rated:
        lines += ["", *(line.pick(language) for line in _rating(evaluation.rated, evaluation.outcomes[0]))]
    if laws := evaluation.laws:
        lines += [line for rows in laws.tables(language) for line in ("", *_aligned(rows))]
        lines += [
            "",
            *(Text("復元力特性: ", "Hysteresis: ").pick(language) + note for note in laws.notes(language)),
        ]
    lines += [""] * bool(lines[-1])
    loading = Text("加力", "Loading").pick(language)
    lines += [f"{loading}: {each.specimen.name}: {_protocol(each, language)}" for each in evaluation.outcomes]
    ledgers = [(f"{outcome.specimen.name}: ", outcome.ledger) for outcome in evaluation.outcomes]
    for kind, label in _NOTES.items():
        for name, ledger in [*ledgers, ("", evaluation.ledger)]:
            lines += [f"{label.pick(language)}: {name}{text}" for text in _notes(ledger, kind, language)]
    return "\n".join([*lines, *(Text("図: ", "Chart: ").pick(language) + str(plot) for plot in plots)])


def _table(evaluation: Evaluation, language: Language) -> list[list[str]]:
    series = evaluation.outcomes[0].series
    keys = (*_MODEL, *_CRITERIA[series.kind])
    headings = _HEADINGS | {
        "p_drift": "P(1/150)" if getattr(series, "fixing", "") == "tie_rod" else "P(1/120)"
    }
    rows = [
        [
            Text("試験体", "Specimen").pick(language),
            "",
            *(headings.get(key, QUANTITIES[key].symbol.replace("_", "")) for key in keys),
        ],
        ["", "", *(unit_of(key, series.kind) for key in keys)],
    ]
    for outcome in evaluation.outcomes:
        side = SIDES[outcome.side or "positive"].pick(language)
        rows.append([outcome.specimen.name, side, *(_number(outcome.values.get(key)) for key in keys)])
    if rated := evaluation.rated:
        for column, label in (
            ("mean", Text("平均", "Mean")),
            ("cv", Text("変動係数", "CV")),
            ("lower", Text("下限値", "Lower limit")),
        ):
            rows.append(
                [
                    label.pick(language),
                    "",
                    *(_number(getattr(rated.statistic(key), column, None)) for key in keys),
                ]
            )
    return rows


def _rating(rated: Rated, outcome: Outcome) -> list[Text]:
    rating = rated.rating
    basis = Text(
        "n = {n}、下側 {fractile:.0%} 点（信頼水準 75 %）、k = {k:.3f}",
        "n = {n}, {fractile:.0%} fractile at 75 % confidence, k = {k:.3f}",
    )
    lines = [basis.format(n=row.count, fractile=row.fractile, k=row.k) for row in rated.statistics[:1]]
    if rating.p0_kn is None:
        return [*lines, Text("設計値なし: ", "No rating: ") + rating.reason]
    values = {
        "p0": _number(rating.p0_kn),
        "pa": _number(rating.pa_kn),
        "by": rating.governing,
        "alpha": getattr(outcome.series, "alpha", 1),
    }
    lines.append(
        Text(
            "短期基準耐力 P0 = {p0} kN（決定要因: {by}）", "Base strength P0 = {p0} kN (governed by: {by})"
        ).format(**values)
    )
    lines.append(
        Text(
            "短期許容耐力 Pa = {pa} kN（α = {alpha:g}）", "Allowable strength Pa = {pa} kN (α = {alpha:g})"
        ).format(**values)
    )
    if rating.pa_kn_per_m is not None:
        lines.append(Text("1 m あたり {p} kN/m", "Per metre {p} kN/m").format(p=_number(rating.pa_kn_per_m)))
    if rating.multiplier is not None:
        name = (
            Text("壁倍率", "Wall multiplier")
            if rating.kind == "wall"
            else Text("接合部倍率", "Joint multiplier")
        )
        lines.append(name + Text.same(f" {rating.multiplier:.1f}"))
    return lines


def _number(value: float | None) -> str:
    if value is None:
        return "-"
    return f"{value:.0f}" if abs(value) >= 999.95 else f"{value:.5f}" if abs(value) < 0.1 else f"{value:#.4g}"


def _aligned(rows: list[list[str]]) -> list[str]:
    def width(cell: str) -> int:
        return sum(1 + (unicodedata.east_asian_width(character) in "WF") for character in cell)

    widths = [max(map(width, column)) for column in zip(*rows, strict=True)]
    lines = []
    for row in rows:
        pads = [" " * (most - width(cell)) for cell, most in zip(row, widths, strict=True)]
        lines.append(
            "  ".join([row[0] + pads[0], *(pad + cell for pad, cell in zip(pads[1:], row[1:], strict=True))])
        )
    return lines
