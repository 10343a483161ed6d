"""The tension steel that counts in an RC section: shared by floor slabs, the mat, footings and beams."""

from dataclasses import dataclass

from tairyoku.codes import reinforced_concrete as rc
from tairyoku.project.concrete import Concrete, SlabSection, bars_of
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet

SHORT_WAY = Text("短辺方向", "short span")
LONG_WAY = Text("長辺方向", "long span")


@dataclass(frozen=True)
class Strip:
    """A metre of slab, in one direction."""

    bars: rc.Bars
    depth_mm: float

    def steel_mm2_per_m(self, sheet: Sheet, concrete: Concrete, *, long_term: bool) -> float:
        bars = self.bars
        provided = sheet.calc(rc.steel_per_metre, bars.count, bars.bar_area_mm2, bars.spacing_mm)
        return counted_steel(sheet, concrete, bars, provided, 1e3, self.depth_mm, long_term=long_term)


def strips_of(section: SlabSection) -> dict[Text, Strip]:
    return {
        SHORT_WAY: Strip(bars_of(section.bars), section.short_depth_mm),
        LONG_WAY: Strip(bars_of(section.long_bars or section.bars), section.long_depth_mm),
    }


def counted_steel(
    sheet: Sheet,
    concrete: Concrete,
    bars: rc.Bars,
    steel_mm2: float,
    width_mm: float,
    depth_mm: float,
    *,
    long_term: bool,
) -> float:
    """M = at·ft·j holds only while the steel reaches its stress before the concrete does."""
    section = (
        rc.concrete_stress(concrete.fc_n_per_mm2, long_term=long_term),
        rc.steel_stress(concrete.steel, bars.diameter_mm, long_term=long_term),
        concrete.modular_ratio or rc.modular_ratio(concrete.fc_n_per_mm2),
        width_mm,
        depth_mm,
    )
    return steel_mm2 if steel_mm2 <= rc.balanced_steel(*section) else sheet.calc(rc.balanced_steel, *section)
