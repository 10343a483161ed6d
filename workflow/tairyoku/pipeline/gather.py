"""The `checks` stage: the working of all stages in one set of tables, and the inputs beside it."""

from collections.abc import Iterator
from typing import Any

from tairyoku.building.grades import note_grades
from tairyoku.building.obligations import Reckoning, reckon
from tairyoku.model.building import BuildingModel
from tairyoku.model.requirements.base import STRESSES
from tairyoku.pipeline.plan import Job
from tairyoku.project.base import FileReference, Model
from tairyoku.project.source import Source
from tairyoku.report.headline import summarise
from tairyoku.report.summary import SUMMARY_FILE
from tairyoku.tables.definition import Row
from tairyoku.tables.obligations import Obligation, RouteItem, RouteOption
from tairyoku.tables.parquet import joined
from tairyoku.tables.results import Results
from tairyoku.tables.working import Input
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.entries import Check, Note, Step, overall_status
from tairyoku.working.topics import Topic

_ORDER = {topic.key: position for position, topic in enumerate(Topic)}


def run(source: Source[Any], job: Job, workspace: Workspace) -> None:
    def written(row_type: type) -> Iterator[Results]:
        for need in job.needs:
            folder = workspace.project_folder / need.folder / "working" / need.stage.name
            results = Results(folder, workspace.results.load)
            # A stage with no such rows writes no file.
            if need.subject == job.subject and results.has(row_type):
                yield results

    def gathered(row_type: type[Row]) -> list[Row]:
        rows: list[Any] = [row for results in written(row_type) for row in results.read(row_type)]
        return sorted(dict.fromkeys(rows), key=lambda row: _ORDER[row.group])

    unread = list(
        _unread_sheets(source, Topic.RATING if job.subject.scope == "series" else Topic.GEOMETRY, workspace)
    )
    reckoning = Reckoning(gathered(Check), [], [])
    if job.subject.scope == "buildings":
        model = BuildingModel(source.config)
        reckoning = reckon(model, reckoning.checks, workspace)
        note_grades(model, overall_status([*reckoning.checks, *unread]), workspace)
    checks = [*reckoning.checks, *unread]
    workspace.write(RouteItem, reckoning.route)
    workspace.write(RouteOption, reckoning.options)
    workspace.write(Obligation, reckoning.obligations)
    steps = [results.content(Step) for results in written(Step)]
    workspace.files["steps.parquet"] = joined(Step, steps, "group", _ORDER)
    workspace.write(Check, checks)
    notes = [*workspace.ledger.notes, *gathered(Note)]
    workspace.write(Note, notes)
    is_series = job.subject.scope == "series"
    workspace.files[SUMMARY_FILE] = summarise(
        source.config, workspace, checks, notes, reckoning.obligations, is_series=is_series
    ).to_bytes()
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


def _unread_sheets(source: Source[Any], topic: Topic, workspace: Workspace) -> Iterator[Check]:
    """Warns of each, and yields an unmade check for each that may hold rows."""
    for drawing in source.root.drawings:
        workspace.sheet(topic).note("method", drawing.text)
    for number, unread in enumerate(source.root.unread, 1):
        sheet = workspace.sheet(topic)
        if unread.may_hold_rows:
            yield sheet.under(Text.same(str(number))).not_checked(
                "unread_rows", unread.title, unread.text, STRESSES
            )
        else:
            sheet.note("warning", unread.text)


def _spelt(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return repr(value).removesuffix(".0") if isinstance(value, float) else str(value)
