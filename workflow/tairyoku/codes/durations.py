"""Load durations (荷重継続期間) and the allowable stress of timber."""

from typing import Literal

from tairyoku.codes.references import ORDER
from tairyoku.text import Text
from tairyoku.working.formula import formula

Duration = Literal["long", "medium_long", "medium_short", "short"]

DURATION_FACTOR: dict[Duration, float] = {"long": 1.1, "medium_long": 1.43, "medium_short": 1.6, "short": 2.0}
DURATION_TITLE: dict[Duration, Text] = {
    "long": Text("長期", "long-term"),
    "medium_long": Text("中長期（積雪）", "long-term snow"),
    "medium_short": Text("中短期（積雪）", "short-term snow"),
    "short": Text("短期", "short-term"),
}


@formula("f", "N/mm²", Text("許容応力度", "Allowable stress"), ORDER.at("第89条", "art. 89"), symbols="K_d F")
def allowable_stress(duration_factor: float, strength_n_per_mm2: float) -> float:
    return duration_factor / 3 * strength_n_per_mm2
