"""What becomes of the structural calculation's checks where the prescriptive rules are the whole route."""

from collections.abc import Sequence
from dataclasses import replace

from tairyoku.model.building import BuildingModel
from tairyoku.model.requirements import binding
from tairyoku.text import Text
from tairyoku.working.entries import Check
from tairyoku.working.sheet import Sheet

ROUTE = Text(
    "仕様規定で各要素に求められる項目と、それに対応する検定を示します。許容応力度計算の結果は参考です。",
    "The table lists what the prescriptive rules ask of the elements, and the checks that answer it. The results of the "
    "allowable stress calculation are for reference.",
)
_SCOPE = Text(
    "仕様規定による確認で、構造計算ではありません。入力していない梁・床・屋根・基礎の応力は計算していません。"
    "土台とアンカーボルト、火打ち、筋かいの端部、欠込み、隅柱（通し柱）、屋根ふき材の緊結は図面で確認してください。",
    "These are the prescriptive rules, and no structural calculation: beams, floors, roofs and foundations that are not "
    "listed are not calculated. Sills and anchor bolts, corner bracing, brace ends, notches, through corner columns and "
    "the fixing of the roofing are matters for the drawings.",
)
_WOULD_FAIL = Text(
    "許容応力度計算では次の検定を満足しません（仕様規定の判定には含めません）：{titles}",
    "A structural calculation would fail these checks, which the prescriptive rules do not ask for: {titles}",
)


def on_prescriptive_route(model: BuildingModel, checks: Sequence[Check], sheet: Sheet) -> list[Check]:
    """Returns the checks with those that the route does not ask for as `reference`, or left out if they were not made."""
    asked, kept = binding(model), []
    failing: dict[Text, None] = {}
    for check in checks:
        if check.status == "reference" or any(one.is_answered_by(check) for one in asked):
            kept.append(check)
        elif check.status != "not checked":
            kept.append(replace(check, reference=True))
            if check.status == "NG":
                failing[check.title] = None
    sheet.note("warning", _SCOPE)
    if failing:
        titles = Text("、".join(one.ja for one in failing), "; ".join(one.en for one in failing))
        sheet.note("warning", _WOULD_FAIL.format(titles=titles))
    return kept
