"""The standard shear walls of 令46条 and 昭56建告1100, and the brace-end joints of 平12建告1460."""

from typing import Literal

from tairyoku.codes.column_ends import Brace
from tairyoku.codes.frame_walls import KN_PER_M_PER_MULTIPLIER
from tairyoku.codes.references import AT_COLLAPSE, NOTICE_1460
from tairyoku.text import Text
from tairyoku.working.formula import Clause, formula
from tairyoku.working.functions import sqrt

STANDARD_WALLS = Clause(
    Text("令第46条、昭56建告1100", "Enforcement Order art. 46 and MOC Notice 1100 (1981)")
)
BRACE_ENDS = NOTICE_1460.at("第一号", "item 1")

BRACES: dict[Brace, tuple[float, float]] = {
    "15x90": (1, 2),
    "30x90": (1.5, 3),
    "45x90": (2, 4),
    "90x90": (3, 5),
}
"""The multipliers of a single brace and of a crossed pair."""

Sheathing = Literal["plywood", "particleboard", "hardboard", "gypsum_a", "gypsum_b", "gypsum_board", "lath"]
SHEATHINGS: dict[Sheathing, tuple[Text, float]] = {
    "plywood": (Text("構造用合板 7.5 mm N50@150", "plywood 7.5 mm, N50 at 150"), 2.5),
    "particleboard": (Text("パーティクルボード 12 mm・構造用パネル N50@150", "particleboard 12 mm or structural panel, N50 at 150"), 2.5),
    "hardboard": (Text("ハードボード 5 mm N50@150", "hardboard 5 mm, N50 at 150"), 2.0),
    "gypsum_a": (Text("構造用せっこうボード A 種 12 mm GNF40@150", "structural gypsum board A 12 mm, GNF40 at 150"), 1.7),
    "gypsum_b": (Text("構造用せっこうボード B 種 12 mm GNF40@150", "structural gypsum board B 12 mm, GNF40 at 150"), 1.2),
    "gypsum_board": (Text("せっこうボード 12 mm GNF40@150", "gypsum board 12 mm, GNF40 at 150"), 0.9),
    "lath": (Text("木ずり", "lath"), 0.5),
}  # fmt: skip

BRACE_JOINTS: dict[Brace, Text] = {
    "15x90": Text(
        "柱と横架材を欠き込み、それぞれに長さ 65 mm のくぎ 5 本（鉄筋は三角座金とナット締め）",
        "housed in the column and the beam, with five 65 mm nails in each (a bar: a bevelled washer and nut)",
    ),
    "30x90": Text(
        "厚さ 1.6 mm の筋かいプレート、M12 ボルトと長さ 65 mm の太めくぎ（筋かい 3 本、柱 3 本、横架材 4 本）",
        "a 1.6 mm plate with an M12 bolt and thick 65 mm nails: 3 in the brace, 3 in the column and 4 in the beam",
    ),
    "45x90": Text(
        "厚さ 2.3 mm の筋かいプレート、M12 ボルトと 4.5×50 のスクリューくぎ（筋かい 7 本、柱 5 本、横架材 5 本）",
        "a 2.3 mm plate with an M12 bolt and 4.5 × 50 screw nails: 7 in the brace, 5 in the column and 5 in the beam",
    ),
    "90x90": Text(
        "柱または横架材に M12 ボルトの一面せん断接合",
        "an M12 bolt in single shear, to the column or the beam",
    ),
}


@formula("T", "kN", Text("筋かいの引張力", "Tension in a brace"), BRACE_ENDS.unverified(), symbols="n Δ L H")
def brace_tension(multiplier: float, step: float, length_mm: float, height_mm: float) -> float:
    return (multiplier - step) * KN_PER_M_PER_MULTIPLIER * sqrt(length_mm**2 + height_mm**2) / 1e3


@formula(
    "T_m",
    "kN",
    Text("メカニズム時の筋かいの引張力", "Tension of a brace at the mechanism"),
    AT_COLLAPSE,
    symbols="T n_m n",
)
def brace_tension_at_mechanism(tension_kn: float, mechanism_multiplier: float, multiplier: float) -> float:
    return tension_kn * mechanism_multiplier / multiplier
