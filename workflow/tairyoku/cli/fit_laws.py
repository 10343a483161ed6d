"""What `tairyoku fit --hysteresis` adds."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from tairyoku.lab.calibration import Trial
from tairyoku.lab.calibration_rows import calibrate_outcomes, error_rows, trace_rows
from tairyoku.lab.outcome import Outcome
from tairyoku.mechanics.loop_shape import PARAMETERS
from tairyoku.tables.hysteresis import BASES, LawError, TracePoint
from tairyoku.text import Language, Text
from tairyoku.working.sheet import Ledger

_ERROR_HEADINGS = (
    Text("試験体", "Specimen"),
    Text("復元力特性", "Hysteresis law"),
    Text("荷重の誤差 (RMS/Pmax)", "Error in force (RMS/Pmax)"),
    Text("エネルギーの誤差", "Error in energy"),
)


class Laws:
    def __init__(self, outcomes: Sequence[Outcome]) -> None:
        self.outcomes, self.ledger = outcomes, Ledger()
        self.calibration = calibrate_outcomes(outcomes, self.ledger)

    def notes(self, language: Language) -> list[str]:
        return [
            f"{note.element}: " * bool(note.element) + note.text.pick(language) for note in self.ledger.notes
        ]

    def of_series(self, language: Language) -> dict[str, Any]:
        parameters = asdict(self.calibration.shape) if self.calibration else None
        return {"parameters": parameters, "warnings": self.notes(language)}

    def of_specimen(self, name: str) -> dict[str, Any] | None:
        def errors(trial: Trial) -> dict[str, float]:
            return {"force_error": trial.errors.force, "energy_error": trial.errors.energy}

        if not (calibration := self.calibration) or name not in calibration.own:
            return None
        own, predicted = calibration.own[name], calibration.predicted.get(name)
        return {
            "parameters": asdict(own.law.shape),
            **errors(own),
            "predicted": predicted and errors(predicted),
        }

    def tables(self, language: Language) -> list[list[list[str]]]:
        if not (calibration := self.calibration):
            return []
        errors = [
            [
                row.specimen,
                BASES[row.law].pick(language),
                f"{row.force_error_percent:.1f} %",
                f"{row.energy_error_percent:+.1f} %",
            ]
            for row in error_rows(calibration)
        ]
        shapes = [(name, trial.law.shape) for name, trial in calibration.own.items()]
        shapes += [(Text("シリーズ", "Series").pick(language), calibration.shape)] * (len(shapes) > 1)
        return [
            [[heading.pick(language) for heading in _ERROR_HEADINGS], *errors],
            [
                [Text("パラメータ", "Parameter").pick(language), *(name for name, _ in shapes)],
                *([key, *(f"{getattr(shape, key):.3f}" for _, shape in shapes)] for key in PARAMETERS),
            ],
        ]

    def traces(self) -> dict[str, tuple[list[TracePoint], list[LawError]]]:
        if not (calibration := self.calibration):
            return {}
        traces = (trace_rows(calibration, outcome) for outcome in self.outcomes)
        return {trace[0].specimen: (trace, error_rows(calibration)) for trace in traces if trace}
