"""An envelope that the engineer gives in place of the one drawn from the record."""

from dataclasses import replace

import numpy as np

from tairyoku.lab.conditioning import largest
from tairyoku.lab.history import History, Side, tabulated_envelopes
from tairyoku.lab.soundness import MOST_MISSED
from tairyoku.project.specimens import Specimen
from tairyoku.text import Text

_BEYOND = Text(
    "包絡線の{what} {given:.4g} は、計測記録の最大値 {most:.4g} を超えています。",
    "The envelope's {what} of {given:.4g} is beyond the record, which reaches {most:.4g}.",
)
_UNITS = Text(
    "[変位, 荷重] の順に、mm（壁は rad）と kN で書いてください。",
    "Write each point as [displacement, load], in mm (rad for a wall) and kN.",
)
# A gauge that stuck or slipped reads short, so the engineer may well draw further than it went.
_MOST_FURTHER = 2.0


def with_given_envelope(history: History, specimen: Specimen, joints: int) -> tuple[History, Side]:
    """The history with the specimen's `envelope`, and the side to evaluate. Magnitudes stand for that side."""
    x, load = np.array(specimen.envelope, dtype=float).T
    for what, given, most, margin in (
        (Text("荷重", "load"), largest(load), joints * largest(history.load), 1 + MOST_MISSED),
        (Text("変位", "displacement"), largest(x), largest(history.displacement), _MOST_FURTHER),
    ):
        if given > margin * most:
            raise specimen.error("envelope", _BEYOND.format(what=what, given=given, most=most), _UNITS)
    drawn = tabulated_envelopes(x, load / joints)
    side = specimen.side or history.failed_side
    if list(drawn) == ["positive"]:
        drawn = {side: drawn["positive"]}
    elif list(drawn) == ["negative"]:
        side = specimen.side or "negative"
    if side not in drawn:
        cause = Text("評価する側の点がありません。", "It has no point on the side that is evaluated.")
        raise specimen.error("envelope", cause, Text("`side` を確認してください。", "Check `side`."))
    for name, envelope in drawn.items():
        measured, last = history.envelopes.get(name), len(history.load) - 1
        samples = [measured.sample_at(at) if measured else last for at in envelope.displacement]
        drawn[name] = replace(envelope, samples=np.array(samples))
    return replace(history, envelopes=history.envelopes | drawn), side
