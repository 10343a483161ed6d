"""The structural grades of the housing performance standard (品確法), as factors on the Order's loads."""

from tairyoku.text import Text
from tairyoku.working.formula import Clause, formula

GRADES = Clause(Text("品確法 評価方法基準", "Housing performance standard"))

SEISMIC_FACTOR = {1: 1.0, 2: 1.25, 3: 1.5}
WIND_FACTOR = SNOW_FACTOR = {1: 1.0, 2: 1.2}


@formula(
    "C_0",
    "",
    Text("耐震等級による標準せん断力係数", "Shear coefficient for the grade"),
    GRADES,
    symbols="k C_0",
)
def graded_coefficient(factor: float, c0: float) -> float:
    return factor * c0


@formula("w", "N/m²", Text("等級による割増し後の荷重", "Load for the grade"), GRADES, symbols="k w_1")
def graded_load(factor: float, load_n_per_m2: float) -> float:
    return factor * load_n_per_m2
