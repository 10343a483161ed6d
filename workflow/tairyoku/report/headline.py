"""Choosing the few lines of a `Summary`."""

from collections import Counter
from dataclasses import fields

from tairyoku.project.base import as_text
from tairyoku.project.settings import Described
from tairyoku.report.summary import Highlight, Summary, describe
from tairyoku.tables.definition import unit_of
from tairyoku.tables.obligations import Obligation
from tairyoku.tables.series import Rating
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.entries import Check, Note, by_severity, overall_status
from tairyoku.working.notation import format_number, format_ratio
from tairyoku.working.topics import Topic

_GOVERNING_SHOWN = 3
_LEFT = Text("未検定：{titles}", "Not checked: {titles}")
_ELSEWHERE = Text("別途検討：{titles}", "Checked elsewhere: {titles}")
_WARNINGS = Text("注意事項 {n} 件（報告書の概要を参照）", "Warnings: {n} (see the report's summary)")


def summarise(
    config: Described,
    workspace: Workspace,
    checks: list[Check],
    notes: list[Note],
    obligations: list[Obligation],
    *,
    is_series: bool,
) -> Summary:
    ranked = by_severity(checks)
    warnings = [note for note in notes if note.kind == "warning"]
    if is_series:
        failed = [_line(check) for check in ranked[:_GOVERNING_SHOWN] if check.status == "NG"]
        lines = _rated_values(workspace) + failed
    else:
        ultimate = [check for check in ranked if check.group == Topic.ULTIMATE.key][:1]
        lines = [_line(check) for check in dict.fromkeys(ranked[:_GOVERNING_SHOWN] + ultimate)]
        # Such as a method that could not be carried through.
        lines += [Highlight(note.text, "") for note in warnings if note.group == Topic.ULTIMATE.key]
    lines += [
        Highlight(note.text, "") for note in notes if (note.group, note.kind) == (Topic.GRADES.key, "method")
    ]
    if left := dict.fromkeys(row.title for row in obligations if row.status == "not checked"):
        lines.append(Highlight(_listed(_LEFT, list(left)), ""))
    if answered := dict.fromkeys(row.title for row in obligations if row.status == "checked elsewhere"):
        lines.append(Highlight(_listed(_ELSEWHERE, list(answered)), ""))
    if warnings:
        lines.append(Highlight(_WARNINGS.format(n=len(warnings)), ""))
    uses_simulated = any(results.read(Rating)[0].simulated for results in workspace.series.values())
    return Summary(
        title=as_text(config.title) or Text.same(workspace.name),
        simulated=config.simulated or uses_simulated,
        status=overall_status(checks),
        counts=dict(Counter(str(check.status) for check in checks)),
        lines=lines,
    )


def _listed(sentence: Text, titles: list[Text]) -> Text:
    shown = titles[:_GOVERNING_SHOWN] + [Text.same("…")] * (len(titles) > _GOVERNING_SHOWN)
    return sentence.format(
        titles=Text("、".join(one.ja for one in shown), "; ".join(one.en for one in shown))
    )


def _line(check: Check) -> Highlight:
    return Highlight(describe(check), "" if check.ratio is None else format_ratio(check.ratio), check.status)


def _rated_values(workspace: Workspace) -> list[Highlight]:
    (rating,) = workspace.read(Rating)
    lines = [
        Highlight(field.metadata["column"].heading, f"{format_number(value)} {unit_of(field.name)}".strip())
        for field in fields(rating)
        if field.metadata
        and field.name != "characteristic"
        and isinstance(value := getattr(rating, field.name), float)
    ]
    if rating.characteristic is not None:
        lines.append(
            Highlight(
                rating.governing, f"{format_number(rating.characteristic)} {rating.characteristic_unit}"
            )
        )
    return lines + [Highlight(rating.reason, "")] * bool(rating.reason)
