"""What the page shows of a calculation: the verdict, the checks of each element, and a series' curves."""

from collections import defaultdict
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from tairyoku.loader import Project, Subject
from tairyoku.model.building import BuildingModel
from tairyoku.pipeline.plan import Job, Plan, make_plan, subject_folder
from tairyoku.preview.drawing import plans_of
from tairyoku.preview.places import element_key
from tairyoku.report import words
from tairyoku.report.summary import SUMMARY_FILE, Summary
from tairyoku.report.views.ratios import element_ratios
from tairyoku.report.views.style import colour_of
from tairyoku.tables.foundation import FoundationBeam
from tairyoku.tables.obligations import Obligation
from tairyoku.tables.results import Results
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Language, Text
from tairyoku.working.entries import Check, Note, by_severity
from tairyoku.working.notation import format_number, format_pair, format_ratio
from tairyoku.working.sheet import Ledger

# Slow, printed for reference only, and never part of a verdict.
_SUPPLEMENTARY = "time_history"
_NOT_RUN = Text(
    "時刻歴応答解析（参考）はプレビューでは行いません。その結果と注意事項は計算書にあります。",
    "The preview leaves out the time history, which is for reference. Its results and warnings are in the book.",
)
_GOVERNING_SHOWN = 5


def plan_for_verdict(project: Project, subject: Subject) -> Plan:
    source = project.sources[subject]
    if getattr(source.config, _SUPPLEMENTARY, None):
        source = replace(source, config=source.config.model_copy(update={_SUPPLEMENTARY: None}))
    return make_plan(replace(project, sources=project.sources | {subject: source}))


@dataclass(frozen=True)
class Result:
    project: Project
    subject: Subject
    written: dict[Job, dict[str, bytes]]

    @cached_property
    def _files(self) -> dict[Path, bytes]:
        return {
            Path(job.folder, name): data
            for job, files in self.written.items()
            for name, data in files.items()
        }

    def _tables(self, folder: str = "") -> Results:
        return Results(Path(folder or subject_folder(self.subject)), self._files.__getitem__)

    @cached_property
    def summary(self) -> Summary:
        return Summary.from_bytes(self._files[Path(subject_folder(self.subject), SUMMARY_FILE)])

    def shown(self) -> dict[str, Any]:
        """Checks are listed once, worst first, and named elsewhere by their place in that list."""
        language, tables, summary = self.project.settings.language, self._tables(), self.summary
        config, every = self.project.sources[self.subject].config, tables.read(Check)
        judged = by_severity(every)
        failed = [check for check in judged if check.status == "NG"]
        left = [check for check in every if check.status == "not checked"]
        checks = [
            *failed,
            *left,
            *judged[len(failed) :],
            *(one for one in every if one.status == "reference"),
        ]
        number = {check.id: index for index, check in enumerate(checks)}
        warnings = [note for note in tables.read(Note) if note.kind == "warning"]
        rows = [_check(check, language) for check in checks]
        found: dict[str, Any] = {
            "status": summary.status,
            "counts": summary.counts,
            "simulated": summary.simulated,
            "checks": rows,
            "failed": _grouped(failed, number, language),
            "owed": _grouped(left, number, language),
            "warnings": [
                *dict.fromkeys(f"{one.element}{': ' * bool(one.element)}{one.text.pick(language)}" for one in warnings),
                *[_NOT_RUN.pick(language)] * bool(getattr(config, _SUPPLEMENTARY, None)),
            ],
        }  # fmt: skip
        if self.subject.scope == "series":
            return found | {
                "lines": [(one.what.pick(language), one.value) for one in summary.lines if not one.status]
            }
        model, obligations = BuildingModel(config), tables.read(Obligation)
        standings = element_ratios(model, every, obligations, tables.read_if_any(FoundationBeam))
        owed: dict[tuple[str, str, int | None], list[Obligation]] = defaultdict(list)
        for row in obligations:
            owed[row.kind, row.element, row.level].append(row)
        worst_of_kind: dict[Text, int] = {}
        for check in judged:
            if check.status == "NG" or not check.detailing:
                worst_of_kind.setdefault(check.title, number[check.id])
        elsewhere = (row for row in obligations if row.status == "checked elsewhere")
        return found | {
            "governing": list(worst_of_kind.values())[:_GOVERNING_SHOWN],
            "elsewhere": list(dict.fromkeys((row.title.pick(language), row.reason.pick(language)) for row in elsewhere)),
            "plans": plans_of(model, language, standings),
            "elements": {
                element_key(element): {
                    "status": standing.status,
                    "label": standing.label.pick(language),
                    "colour": colour_of(standing),
                    "checks": sorted({number[check.id] for check in standing.checks}),
                    "owes": [
                        _obligation(row, language) for row in owed[element.kind, element.name, element.level]
                    ],
                }
                for element, standing in standings.items()
            },
        }  # fmt: skip

    @cached_property
    def curves(self) -> list[dict[str, str]]:
        """The report's own charts of a series, the envelopes first."""
        # Here, so that a project without a series never waits for Altair.
        from tairyoku.report.charts.lab import figures
        from tairyoku.report.svg import chart_svg

        language, specimens = (
            self.project.settings.language,
            self.project.sources[self.subject].config.specimens,
        )
        own = {
            specimens[job.specimen].name: self._tables(job.folder)
            for job in self.written
            if job.subject == self.subject and job.specimen is not None
        }
        workspace = Workspace(
            self.subject.name, self.project.folder, self._tables(), Ledger(), own, language=language
        )
        found = sorted(figures(workspace), key=lambda figure: figure.name != "envelopes")
        return [
            {"caption": figure.caption.pick(language), "svg": chart_svg(figure.chart)} for figure in found
        ]


def _check(check: Check, language: Language) -> dict[str, Any]:
    if check.demand is None or check.capacity is None:
        demand, capacity = (
            "" if one is None else format_number(one) for one in (check.demand, check.capacity)
        )
    else:
        demand, capacity = format_pair(check.demand, check.capacity)
    return {
        "title": check.title.pick(language),
        "element": check.element,
        "level": check.level,
        "case": check.case.pick(language),
        "demand": demand,
        "capacity": capacity,
        "unit": check.unit,
        "ratio": "" if check.ratio is None else format_ratio(check.ratio),
        "status": check.status,
        "reason": check.reason.pick(language),
        "clause": check.clause.pick(language) + words.UNVERIFIED_MARK.pick(language) * (not check.verified),
    }


def _obligation(row: Obligation, language: Language) -> dict[str, Any]:
    """An element's requirement may be answered by checks that name its type, its wall line or its storey."""
    return {
        "title": row.title.pick(language),
        "ratio": "" if row.ratio is None or row.status not in ("OK", "NG") else format_ratio(row.ratio),
        "status": row.status,
        "reason": row.reason.pick(language),
    }


def _grouped(checks: list[Check], number: dict[str, int], language: Language) -> list[dict[str, Any]]:
    """By title and reason, with the worst check of each element."""
    groups: dict[tuple[Text, Text], dict[tuple[str, int | None], int]] = defaultdict(dict)
    for check in checks:
        groups[check.title, check.reason].setdefault((check.element, check.level), number[check.id])
    return [
        {"title": title.pick(language), "reason": reason.pick(language), "checks": list(group.values())}
        for (title, reason), group in groups.items()
    ]
