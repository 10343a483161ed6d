"""The evaluation of one specimen, from its record or its given values, with the working."""

from pathlib import Path

from tairyoku.codes import ratings
from tairyoku.errors import InputError
from tairyoku.lab.corrections import correct
from tairyoku.lab.elastoplastic import HIGHEST_PU, OUT_OF_RANGE, PY_RANGE, WELL_ABOVE_PEAK
from tairyoku.lab.history import trace_history
from tairyoku.lab.outcome import Outcome
from tairyoku.lab.quantities import QUANTITIES
from tairyoku.lab.readings import take_readings
from tairyoku.lab.record import read_record
from tairyoku.lab.replacement import with_given_envelope
from tairyoku.project.base import as_text
from tairyoku.project.series import Series
from tairyoku.project.specimens import Specimen
from tairyoku.tables.specimens import SIDES
from tairyoku.text import Text
from tairyoku.working.sheet import Ledger
from tairyoku.working.topics import Topic

_CLAUSES = {
    "wall": ratings.WALL_TEST, "joint": ratings.JOINT_TEST, "nail_bending": ratings.NAIL_TEST,
    "nail_tension": ratings.NAIL_TEST, "dowel": ratings.DOWEL_TEST, "pin_bending": ratings.PIN_TEST,
}  # fmt: skip


def evaluate_specimen(series: Series, specimen: Specimen, folder: Path, ledger: Ledger) -> Outcome:
    outcome = Outcome(series, specimen, ledger)
    _note_decisions(outcome)
    try:
        if specimen.file:
            _evaluate_record(outcome, folder)
        elif not specimen.missing():
            _take_given_values(outcome)
    except InputError as error:
        # A specimen is often excluded because its record is broken.
        if not specimen.exclude:
            raise
        outcome.side = None
        outcome.sheet(Topic.RECORD).note("warning", error.problems[0].cause)
    return outcome


def _note_decisions(outcome: Outcome) -> None:
    specimen = outcome.specimen
    decisions = [Text("統計から除外", "Excluded from the statistics")] * specimen.exclude
    if specimen.side:
        decisions.append(
            Text("{side}を評価", "The {side} side is evaluated").format(side=SIDES[specimen.side])
        )
    for first, last in specimen.drop_rows:
        decisions.append(
            Text("{first}〜{last} 行を除く", "Lines {first} to {last} are left out").format(
                first=first, last=last
            )
        )
    if specimen.lag_samples is not None:
        lag = Text("変位の遅れを {n} 点とする", "The displacement is taken to lag by {n} sample(s)")
        decisions.append(lag.format(n=specimen.lag_samples))
    if specimen.envelope:
        points = ", ".join(f"({x:g}, {load:g})" for x, load in specimen.envelope)
        given = Text("包絡線を次の点で置き換える: {points}", "The envelope is replaced by {points}")
        decisions.append(given.format(points=points))
    if specimen.file:
        decisions += [Text.same(f"{key} = {value:g}") for key, value in specimen.values.items()]
    for decision in decisions:
        outcome.sheet(Topic.RECORD).note(
            "override", decision + Text("。理由: ", ". Reason: ") + as_text(specimen.reason)
        )


def _evaluate_record(outcome: Outcome, folder: Path) -> None:
    specimen, sheet = outcome.specimen, outcome.sheet(Topic.RECORD)
    record = outcome.record = read_record(
        outcome.series, specimen, folder / str(specimen.file), str(specimen.file)
    )
    correct(record, outcome.series.record.zero)
    if (joints := int(getattr(outcome.series, "joints_per_specimen", 1))) > 1:
        record.load_kn = record.load_kn / joints
    history = outcome.history = trace_history(
        record.displacement,
        record.load_kn,
        keeps_dips=outcome.series.kind == "pin_bending",
        lag_samples=specimen.lag_samples,
    )
    sheet.note("method", record.reading)
    if history.window > 1:
        averaged = Text(
            "ノイズを抑えるため {n} 点ごとに平均しました。",
            "Each {n} samples were averaged against noise.",
        )
        sheet.note("method", averaged.format(n=history.window))
    for assumption in record.assumptions:
        sheet.note("assumption", assumption)
    for warning in record.warnings:
        sheet.note("warning", warning)
    outcome.side = specimen.side or history.failed_side
    if specimen.envelope:
        history, outcome.side = with_given_envelope(history, specimen, joints)
        outcome.history = history
    take_readings(outcome, record, history, outcome.side)
    if outcome.values:
        outcome.derive_the_rest()


def _take_given_values(outcome: Outcome) -> None:
    series, specimen = outcome.series, outcome.specimen
    joints = getattr(series, "joints_per_specimen", 1)
    for key, value in specimen.values.items():
        quantity = max((name for name in QUANTITIES if f"{key}_".startswith(f"{name}_")), key=len)
        if "_kn" in key and joints > 1:
            value = value / joints
        value = value / 1e3 if key.endswith("_n") else value
        outcome.take(quantity, value, _CLAUSES[series.kind], Text("評価済みの値", "Given, already evaluated"))
    if series.kind in ("wall", "joint"):
        ratio = outcome.values["p_y"] / outcome.values["p_max"]
        outcome.check_yield_range(outcome.values["p_y"], is_waived=bool(specimen.reason))
        faults = [OUT_OF_RANGE.format(ratio=ratio)] * (not PY_RANGE[0] <= round(ratio, 9) <= PY_RANGE[1])
        if (ratio := outcome.values.get("p_u", 0) / outcome.values["p_max"]) > HIGHEST_PU:
            faults.append(WELL_ABOVE_PEAK.format(ratio=ratio))
        if faults and not specimen.reason:
            outcome.add_fault(faults[0])
            outcome.values = {
                name: value
                for name, value in outcome.values.items()
                if name in ("p_max", "delta_u", "p_drift")
            }
    outcome.derive_the_rest()
