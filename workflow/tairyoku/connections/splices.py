"""Housed splices, in which one half rests on the other."""

from tairyoku.codes.durations import DURATION_FACTOR
from tairyoku.codes.joint_checks import seat_area
from tairyoku.codes.members import allowable_shear, notched_area
from tairyoku.connections.aspect import Aspect
from tairyoku.connections.capacity import Capacity, timber_durations
from tairyoku.project.connections import HousedSplice
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet

_UPPER, _LOWER = Text("雄木", "upper half"), Text("雌木", "lower half")


def splice_capacity(sheet: Sheet, joint: HousedSplice) -> Capacity:
    section = joint.width_mm, joint.depth_mm, joint.tenon_depth_mm
    areas = {
        _UPPER: Aspect(sheet, _UPPER).calc(notched_area, *section),
        _LOWER: joint.seat_area_mm2 or sheet.calc(seat_area, *section),
    }
    strengths = {
        half: Aspect(sheet, half).calc(allowable_shear, DURATION_FACTOR["short"], joint.fs_n_per_mm2, area)
        for half, area in areas.items()
    }
    weaker = min(strengths, key=strengths.__getitem__)
    return Capacity(
        allowable_kn=timber_durations(sheet, strengths[weaker]),
        mode=Text("{half}のせん断", "Shear of the {half}").format(half=weaker),
    )
