"""The check of a named connection at the mechanism."""

from tairyoku.codes.references import AIJ_TIMBER
from tairyoku.tables.connections import Connection
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet

NO_STRENGTH = Text(
    "接合部 `{name}` には、この {force:.1f} kN と比べる耐力がありません。メカニズム時には `ultimate_kn` が必要です。",
    "Connection `{name}` has no strength to set against this {force:.1f} kN. The mechanism needs its `ultimate_kn`.",
)


def check_at_mechanism(sheet: Sheet, name: str, title: Text, force_kn: float, joint: Connection) -> None:
    """One without an ultimate strength passes on its short-term strength, and is otherwise not checked."""
    if joint.ultimate_kn or force_kn <= joint.allowable_short_kn:
        sheet.check(name, title, force_kn, joint.ultimate_kn or joint.allowable_short_kn, "kN", AIJ_TIMBER)
    else:
        sheet.not_checked(name, title, NO_STRENGTH.format(name=joint.connection, force=force_kn), AIJ_TIMBER)
