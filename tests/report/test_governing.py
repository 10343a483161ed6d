from tairyoku.codes.references import MECHANICS
from tairyoku.report.blocks.checks import governing
from tairyoku.text import Text
from tairyoku.working.sheet import Ledger
from tairyoku.working.topics import Topic


def test_a_detailing_rule_that_is_met_exactly_does_not_head_the_report():
    ledger = Ledger()
    sheet = ledger.sheet(Topic.SLABS, "S1")
    sheet.check("spacing", Text.same("Spacing"), 200, 200, "mm", MECHANICS, detailing=True)
    sheet.check("bending", Text.same("Bending"), 3, 10, "kN·m", MECHANICS)
    assert [check.name for check in governing(list(ledger.checks.values()))] == ["bending"]
