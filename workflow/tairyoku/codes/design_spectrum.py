"""The acceleration spectrum of 平12建告1461 at 5 % damping, and the surface soil's amplification."""

from tairyoku.codes.references import NOTICE_1457, NOTICE_1461
from tairyoku.text import Text
from tairyoku.working.formula import formula

SPECTRUM = NOTICE_1461
AMPLIFICATION = NOTICE_1457.unverified()

DAMPING = 0.05
LEAST_DURATION_S = 60.0
SEVERITY_FACTOR = {"rare": 1.0, "very_rare": 5.0}
LONG_PERIOD_AMPLIFICATION = {1: 1.35, 2: 2.025, 3: 2.7}
"""By soil class."""


@formula(
    "S_0", "m/s²", Text("工学的基盤の加速度応答（稀）", "Rare spectrum at bedrock"), SPECTRUM, symbols="T"
)
def bedrock_spectrum(period_s: float) -> float:
    return 0.64 + 6 * period_s if period_s < 0.16 else 1.6 if period_s < 0.64 else 1.024 / period_s


_AMPLIFICATION = Text("表層地盤の増幅率", "Amplification by the surface soil")


@formula("G_s", "", _AMPLIFICATION, AMPLIFICATION, symbols="T g_v")
def hard_soil_amplification(period_s: float, long_period: float) -> float:
    return max(min(1.5, 0.864 / period_s), long_period)


@formula("G_s", "", _AMPLIFICATION, AMPLIFICATION, symbols="T g_v")
def soft_soil_amplification(period_s: float, long_period: float) -> float:
    return min(max(1.5, 1.5 * period_s / 0.64), long_period)


SOIL_AMPLIFICATION = {1: hard_soil_amplification, 2: soft_soil_amplification, 3: soft_soil_amplification}


@formula("S_a", "m/s²", Text("目標加速度応答", "Target spectrum"), SPECTRUM, symbols="k Z G_s S_0")
def site_spectrum(severity: float, zone: float, amplification: float, bedrock_m_per_s2: float) -> float:
    return severity * zone * amplification * bedrock_m_per_s2
