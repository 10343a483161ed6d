"""The allowable forces of a rectangular member."""

from dataclasses import dataclass
from typing import Literal

from tairyoku.codes import buckling
from tairyoku.codes import members as code
from tairyoku.codes.durations import DURATION_FACTOR, DURATION_TITLE, Duration
from tairyoku.tables.members import CrossSection
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet

Action = Literal["tension", "compression", "weak_shear", "shear", "torque", "moment", "weak_moment"]

_WEAK = Text("・弱軸", ", weak axis")
_NOTCH = Text("・切欠き部", ", at the notch")

_NET_AREA = Text(
    "引張を受ける木材の有効断面積は、ボルト孔・ほぞなどの欠損を見込んで全断面の 3/4 と仮定します。"
    "実際の値は断面の `net_area_ratio` に書けます。",
    "Timber in tension is taken to keep 3/4 of its area at bolt holes and housings. Give the real share as the "
    "section's `net_area_ratio`.",
)


@dataclass(frozen=True)
class Resistance:
    section: CrossSection
    unbraced_mm: float = 0.0
    buckling_length_mm: float = 0.0
    notch_mm: float = 0.0
    notch_in_tension: bool = True

    def allowable(self, member: Sheet, action: Action, duration: Duration) -> float:
        """In kN or kN·m. What holds for any member of this section is recorded once, under the section."""
        section, factor = self.section, DURATION_FACTOR[duration]
        is_own = self.notch_mm or action == "compression" or (action == "moment" and self._may_tip())
        sheet = member if is_own else member.ledger.sheet(member.topic, section.section)
        sheet = sheet.under(DURATION_TITLE[duration] + _NOTCH if self.notch_mm else DURATION_TITLE[duration])
        width, depth = section.width_mm, section.depth_mm - self.notch_mm
        if action == "moment":
            return self._moment(sheet, factor)
        if action == "weak_moment":
            sheet = sheet.under(sheet.case + _WEAK)
            modulus = sheet.calc(code.section_modulus, depth, width)
            return sheet.calc(code.allowable_moment, 1, 1, factor, section.fb_weak_n_per_mm2, modulus)
        if action == "torque":
            strength = min(section.fs_n_per_mm2, section.fs_weak_n_per_mm2)
            return sheet.calc(code.allowable_torque, factor, strength, max(width, depth), min(width, depth))
        if action == "shear" and self.notch_mm and self.notch_in_tension:
            area = sheet.calc(code.notched_area, width, section.depth_mm, depth)
        else:
            area = sheet.calc(code.section_area, width, depth)
        if action == "shear":
            return sheet.calc(code.allowable_shear, factor, section.fs_n_per_mm2, area)
        if action == "weak_shear":
            return sheet.under(sheet.case + _WEAK).calc(
                code.allowable_shear, factor, section.fs_weak_n_per_mm2, area
            )
        if action == "tension":
            if not section.is_panel:
                if section.net_area_ratio is None:
                    sheet.ledger.sheet(sheet.topic).note("assumption", _NET_AREA)
                area = sheet.calc(code.net_area, section.net_area_ratio or code.NET_AREA_RATIO, area)
            return sheet.calc(code.allowable_tension, factor, section.ft_n_per_mm2, area)
        reduction = sheet.calc(buckling.buckling_factor, self.slenderness(sheet))
        stress = sheet.calc(buckling.allowable_buckling_stress, factor, reduction, section.fc_n_per_mm2)
        return sheet.calc(buckling.allowable_compression, stress, area)

    def slenderness(self, sheet: Sheet) -> float:
        thinnest = min(self.section.width_mm, self.section.depth_mm)
        return sheet.calc(buckling.slenderness, self.buckling_length_mm, thinnest)

    def _may_tip(self) -> bool:
        return self.lateral_slenderness > 10

    @property
    def lateral_slenderness(self) -> float:
        """0 for a section no deeper than wide, which cannot tip."""
        width, depth = self.section.width_mm, self.section.depth_mm
        return code.lateral_slenderness(self.unbraced_mm, width, depth) if depth > width else 0.0

    def _moment(self, sheet: Sheet, factor: float) -> float:
        section, size, lateral = self.section, 1.0, 1.0
        if section.standard_depth_mm:
            size = sheet.calc(code.size_factor, section.standard_depth_mm, section.depth_mm)
            size = min(size, section.size_factor or 1.0)
        if self._may_tip():
            slenderness = sheet.calc(
                code.lateral_slenderness, self.unbraced_mm, section.width_mm, section.depth_mm
            )
            lateral = sheet.calc(code.lateral_buckling_factor, slenderness)
        if self.notch_mm and self.notch_in_tension:
            modulus = sheet.calc(code.notched_modulus, section.width_mm, section.depth_mm - self.notch_mm)
        else:
            modulus = sheet.calc(code.section_modulus, section.width_mm, section.depth_mm - self.notch_mm)
        return sheet.calc(code.allowable_moment, size, lateral, factor, section.fb_n_per_mm2, modulus)
