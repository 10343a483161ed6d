"""The notice's spectrum at the ground surface of the site."""

from dataclasses import dataclass

from tairyoku.codes import design_spectrum as code
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet

# On the plateau, and where the spectrum falls as 1/T in every class of soil.
_PRINTED_PERIODS_S = (0.3, 2.0)


@dataclass(frozen=True)
class SiteSpectrum:
    zone_factor: float
    soil_class: int
    amplification: float | None
    """In place of that of the soil class, at every period."""

    def rare(self, period_s: float) -> float:
        """Returns the pseudo-acceleration in m/s²."""
        amplification = self.amplification or code.SOIL_AMPLIFICATION[self.soil_class](
            period_s, code.LONG_PERIOD_AMPLIFICATION[self.soil_class]
        )
        return float(
            code.site_spectrum(1.0, self.zone_factor, amplification, code.bedrock_spectrum(period_s))
        )

    def record(self, sheet: Sheet, severity: str) -> None:
        """Records the working of two points of the spectrum."""
        for period_s in _PRINTED_PERIODS_S:
            at = sheet.under(sheet.case + Text.same(f" T = {period_s:g} s"))
            amplification = self.amplification or at.calc(
                code.SOIL_AMPLIFICATION[self.soil_class],
                period_s,
                code.LONG_PERIOD_AMPLIFICATION[self.soil_class],
            )
            bedrock = at.calc(code.bedrock_spectrum, period_s)
            at.calc(
                code.site_spectrum, code.SEVERITY_FACTOR[severity], self.zone_factor, amplification, bedrock
            )
