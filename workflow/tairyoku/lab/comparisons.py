"""What is reported beside the Japanese values: other standards, and the behaviour under cycles."""

from tairyoku.codes import ratings
from tairyoku.codes.references import MECHANICS
from tairyoku.lab.cycles import find_cycles
from tairyoku.lab.history import SIGN
from tairyoku.lab.other_standards import Bilinear, astm_eeep, en_12512
from tairyoku.lab.outcome import Outcome
from tairyoku.lab.protocol import find_protocol
from tairyoku.lab.quantities import QUANTITIES, unit_of
from tairyoku.tables.specimens import Cycle, Protocol
from tairyoku.text import Text
from tairyoku.working.topics import Topic
from tairyoku.working.traced import from_rows

_STANDARDS = {
    "astm_e2126": (
        astm_eeep,
        ratings.ASTM_E2126,
        Text("等エネルギー弾塑性曲線（EEEP）", "Equivalent energy elastic-plastic curve"),
    ),
    "en_12512": (
        en_12512,
        ratings.EN_12512,
        Text("10–40 % 直線と 1/6 の傾きの接線", "The 10-40 % line and the tangent of 1/6 its slope"),
    ),
}
COMPARED = ("p_y", "delta_y", "k", "delta_u", "mu")


def compare_standards(outcome: Outcome) -> dict[str, Bilinear]:
    record, history, kind = outcome.record, outcome.history, outcome.series.kind
    if not (
        record and history and outcome.side and kind in ("wall", "joint") and "delta_u" in outcome.values
    ):
        return {}
    fits = {}
    for name, (fit, clause, method) in _STANDARDS.items():
        if found := fit(history.envelopes[outcome.side]):
            fits[name] = found
            sheet = outcome.sheet(Topic.OTHER_STANDARDS, clause.citation)
            for key in COMPARED:
                value = from_rows(
                    getattr(found, key), record.file, int(record.lines[0]), int(record.lines[-1])
                )
                sheet.result(
                    key,
                    QUANTITIES[key].title,
                    QUANTITIES[key].symbol,
                    value,
                    unit_of(key, kind),
                    clause,
                    method=method,
                )
    return fits


def _cycles(outcome: Outcome) -> list[Cycle]:
    record, history = outcome.record, outcome.history
    if not (record and history and outcome.side):
        return []
    return find_cycles(str(outcome.specimen.name), record.unit, history, SIGN[outcome.side])


def loading_protocol(outcome: Outcome) -> list[Protocol]:
    """One row, or none without a record."""
    record, history = outcome.record, outcome.history
    if not (record and history and outcome.side):
        return []
    return [find_protocol(str(outcome.specimen.name), record.unit, history, outcome.side, _cycles(outcome))]


def measure_cycles(outcome: Outcome) -> list[Cycle]:
    record, cycles = outcome.record, _cycles(outcome)
    if not record:
        return []
    sheet = outcome.sheet(Topic.CYCLES)

    def note_down(name: str, title: Text, symbol: str, value: float, unit: str, method: Text) -> None:
        read = from_rows(value, record.file, int(record.lines[0]), int(record.lines[-1]))
        sheet.result(name, title, symbol, read, unit, MECHANICS, method=method)

    if cycles:
        loops = Text("各サイクルの履歴面積の和", "The sum of the loops' areas")
        note_down(
            "energy",
            Text("累積吸収エネルギー", "Energy dissipated"),
            "ΣΔW",
            sum(c.energy for c in cycles),
            f"kN·{record.unit}",
            loops,
        )
    if dampings := [cycle.damping for cycle in cycles if cycle.damping is not None]:
        method = Text(
            "最後のサイクルの ΔW/(2π·ΣW)。W は各側のポテンシャルエネルギー",
            "ΔW/(2π·ΣW) of the last cycle, W being each side's potential energy",
        )
        note_down(
            "damping",
            Text("等価粘性減衰定数", "Equivalent viscous damping"),
            "h_eq",
            dampings[-1],
            "",
            method,
        )
    if losses := [
        x for c in cycles for x in (c.positive_strength_loss, c.negative_strength_loss) if x is not None
    ]:
        method = Text(
            "同じ振幅の 1 回目に対する低下率の最大値",
            "The largest loss against the first cycle of the same amplitude",
        )
        note_down(
            "strength_loss",
            Text("繰返しによる耐力低下率", "Strength loss on repetition"),
            "ΔP/P",
            max(losses),
            "",
            method,
        )
    return cycles
