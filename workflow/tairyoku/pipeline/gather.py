"""The `checks` stage: the working of all stages in one set of tables, and the inputs beside it."""

from collections import Counter
from dataclasses import fields
from typing import Any

from tairyoku.building.route import route_coverage
from tairyoku.pipeline.execute import working_file
from tairyoku.pipeline.plan import Job
from tairyoku.pipeline.receipts import read_receipt
from tairyoku.project.base import FileReference, Model, as_text
from tairyoku.project.settings import Described
from tairyoku.project.source import Source
from tairyoku.report.summary import SUMMARY_FILE, Line, Summary, describe
from tairyoku.tables.definition import Row, unit_of
from tairyoku.tables.lateral import RouteItem
from tairyoku.tables.results import Results
from tairyoku.tables.series import Rating
from tairyoku.tables.working import Input
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.entries import Check, Note, Step, by_severity, overall_status
from tairyoku.working.notation import format_number, format_ratio
from tairyoku.working.topics import Topic

_GOVERNING_SHOWN = 3
_ORDER = {topic.key: position for position, topic in enumerate(Topic)}


def run(source: Source[Any], job: Job, workspace: Workspace) -> None:
    def gathered(row_type: type[Row]) -> list[Row]:
        rows: list[Any] = []
        for need in job.needs:
            receipt = read_receipt(workspace.project_folder, need)
            # A stage with no such rows writes no file. Without a receipt, the read itself fails.
            if need.subject == job.subject and (not receipt or working_file(need, row_type) in receipt.files):
                folder = workspace.project_folder / need.folder / "working" / need.stage.name
                rows += Results(folder, workspace.results.load).read(row_type)
        return sorted(dict.fromkeys(rows), key=lambda row: _ORDER[row.group])

    checks = gathered(Check)
    workspace.write(RouteItem, [])
    if job.subject.scope == "buildings":
        route_coverage(source.config, checks, workspace)
    checks += workspace.ledger.checks.values()
    workspace.write(Step, gathered(Step))
    workspace.write(Check, checks)
    workspace.write(Note, [*workspace.ledger.notes, *gathered(Note)])
    workspace.files[SUMMARY_FILE] = _summary(source.config, job, workspace, checks).to_bytes()
    inputs = {
        entry.key: Input(
            key=entry.key,
            label=entry.label,
            value=_spelt(entry.value),
            is_default=entry.is_default,
            sha256=job.data_files[entry.value] if isinstance(entry.value, FileReference) else None,
        )
        for entry in source.entries
        if entry.value is not None and not isinstance(entry.value, Model | dict | list | tuple)
    }
    workspace.write(Input, inputs.values())


def _summary(config: Described, job: Job, workspace: Workspace, checks: list[Check]) -> Summary:
    governing = [
        Line(describe(check), "" if check.ratio is None else format_ratio(check.ratio), check.status)
        for check in by_severity(checks)[:_GOVERNING_SHOWN]
    ]
    if job.subject.scope == "series":
        lines = _rated_values(workspace) + [line for line in governing if line.status == "NG"]
        is_simulated = config.simulated
    else:
        lines = governing
        is_simulated = config.simulated or any(
            results.read(Rating)[0].simulated for results in workspace.series.values()
        )
    counts = dict(Counter(str(check.status) for check in checks))
    title = as_text(config.title) or Text.same(job.subject.name)
    return Summary(title, is_simulated, overall_status(checks), counts, lines)


def _rated_values(workspace: Workspace) -> list[Line]:
    (rating,) = workspace.read(Rating)
    lines = [
        Line(field.metadata["column"].heading, f"{format_number(value)} {unit_of(field.name)}".strip())
        for field in fields(rating)
        if field.metadata
        and field.name != "characteristic"
        and isinstance(value := getattr(rating, field.name), float)
    ]
    if rating.characteristic is not None:
        lines.append(
            Line(rating.governing, f"{format_number(rating.characteristic)} {rating.characteristic_unit}")
        )
    return lines + [Line(rating.reason, "")] * bool(rating.reason)


def _spelt(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return repr(value).removesuffix(".0") if isinstance(value, float) else str(value)
