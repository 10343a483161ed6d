"""Base strengths and moduli of glulam and sawn timber, in N/mm²."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from tairyoku.codes.references import NOTICE_1024, NOTICE_1452
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.formula import Clause

Species = Literal["sugi", "hinoki", "larch", "douglas_fir", "hemlock", "spruce", "scots_pine"]

UNGRADED = "ungraded"
SHEAR_MODULUS_RATIO = 1 / 15


@dataclass(frozen=True)
class Timber:
    """`weak` is bending and shear across the width."""

    title: Text
    fc: float
    ft: float
    fb: float
    fb_weak: float
    fs: float
    fs_weak: float
    fcv: float
    e: float
    e_weak: float
    standard_depth_mm: float
    """Of the specimens behind Fb; a deeper member loses strength."""
    clause: Clause
    unverified: Text = NO_TEXT
    """Which of its values were not found in a source."""
    size_steps: Mapping[float, float] = field(default_factory=dict)
    """The JAS size factor of glulam, up to each depth in mm."""

    def size_factor(self, depth_mm: float) -> float | None:
        return next((factor for most_mm, factor in self.size_steps.items() if depth_mm <= most_mm), None)

    def size_clause(self, depth_mm: float) -> Clause:
        is_read = self.size_steps is _MIXED_STEPS and depth_mm <= _DEEPEST_CONFIRMED_MM
        return self.clause if is_read else self.clause.unverified()


# Fc, Ft, Fb and weak-axis Fb. The name holds E.
_MIXED_GRADE = {
    "E170-F495": (38.4, 33.5, 49.5, 35.4), "E150-F435": (33.4, 29.2, 43.5, 30.6),
    "E135-F375": (29.7, 25.9, 37.5, 27.6), "E120-F330": (25.9, 22.4, 33.0, 24.0),
    "E105-F300": (23.2, 20.2, 30.0, 21.6), "E95-F270": (21.7, 18.9, 27.0, 20.4),
    "E85-F255": (19.5, 17.0, 25.5, 18.0), "E75-F240": (17.6, 15.3, 24.0, 15.6),
    "E65-F225": (16.7, 14.6, 22.5, 15.0), "E65-F220": (15.3, 13.4, 22.0, 12.6),
    "E55-F200": (13.3, 11.6, 20.0, 10.2),
}  # fmt: skip
# Fc, Ft and Fb, for four laminae or more.
_SAME_GRADE = {
    "E150-F465": (39.2, 34.2, 46.5), "E135-F405": (33.4, 29.2, 40.5), "E120-F375": (30.1, 26.3, 37.5),
    "E105-F345": (28.1, 24.5, 34.5), "E95-F315": (26.0, 22.7, 31.5), "E85-F300": (24.3, 21.2, 30.0),
    "E75-F270": (22.3, 19.4, 27.0), "E65-F255": (20.6, 18.0, 25.5), "E55-F225": (18.6, 16.2, 22.5),
}  # fmt: skip
_MIXED_STEPS = {
    300: 1.0, 450: 0.96, 600: 0.93, 750: 0.91, 900: 0.89, 1050: 0.87, 1200: 0.86, 1350: 0.85, 1500: 0.84,
    1650: 0.83, 1800: 0.82, math.inf: 0.80,
}  # fmt: skip
_SAME_STEPS = {100: 1.0, 150: 0.96, 200: 0.93, 250: 0.90, 300: 0.89, math.inf: 0.85}
_DEEPEST_CONFIRMED_MM = 1050
# Fcv, and the Fs and weak-axis Fs of glulam.
_SPECIES: dict[Species, tuple[Text, float, float, float]] = {
    "sugi": (Text("すぎ", "sugi"), 6.0, 2.7, 2.1),
    "hinoki": (Text("ひのき", "hinoki"), 7.8, 3.6, 3.0),
    "larch": (Text("からまつ", "larch"), 7.8, 3.6, 3.0),
    "douglas_fir": (Text("べいまつ", "Douglas fir"), 9.0, 3.6, 3.0),
    "hemlock": (Text("べいつが", "hemlock"), 6.0, 3.3, 2.7),
    "spruce": (Text("スプルース", "spruce"), 6.0, 3.0, 2.4),
    "scots_pine": (Text("おうしゅうあかまつ", "Scots pine"), 6.0, 3.0, 2.4),
}
# Fc, Ft, Fb, Fs and E.
SAWN: dict[Species, tuple[float, float, float, float, float]] = {
    "sugi": (17.7, 13.5, 22.2, 1.8, 7000),
    "hinoki": (20.7, 16.2, 26.7, 2.1, 9000),
    "larch": (20.7, 16.2, 26.7, 2.1, 8000),
    "douglas_fir": (22.2, 17.7, 28.2, 2.4, 10000),
    "hemlock": (19.2, 14.7, 25.2, 2.1, 8000),
    "spruce": (17.7, 13.5, 22.2, 1.8, 7000),
}
# Fc, Ft and Fb of JAS sawn timber: by machine, then visually as 甲種 (A) and 乙種 (B) of grades 1 to 3.
_Strengths = dict[str, tuple[float, float, float]]
_MACHINE_FIR: _Strengths = {
    "E70": (9.6, 7.2, 12.0), "E90": (16.8, 12.6, 21.0), "E110": (24.6, 18.6, 30.6), "E130": (31.8, 24.0, 39.6),
    "E150": (39.0, 29.4, 48.6),
}  # fmt: skip
_MACHINE_HINOKI: _Strengths = {
    "E50": (11.4, 8.4, 13.8), "E70": (18.0, 13.2, 22.2), "E90": (24.6, 18.6, 30.6), "E110": (31.2, 23.4, 38.4),
    "E130": (37.8, 28.2, 46.8), "E150": (44.4, 33.0, 55.2),
}  # fmt: skip
JAS_SAWN: dict[Species, _Strengths] = {
    "sugi": {
        "E50": (19.2, 14.4, 24.0), "E70": (23.4, 17.4, 29.4), "E90": (28.2, 21.0, 34.8), "E110": (32.4, 24.6, 40.8),
        "E130": (37.2, 27.6, 46.2), "E150": (41.4, 31.2, 51.6),
        "A1": (21.6, 16.2, 27.0), "A2": (20.4, 15.6, 25.8), "A3": (18.0, 13.8, 22.2),
        "B1": (21.6, 13.2, 21.6), "B2": (20.4, 12.6, 20.4), "B3": (18.0, 10.8, 18.0),
    },
    "hinoki": _MACHINE_HINOKI | {
        "A1": (30.6, 22.8, 38.4), "A2": (27.0, 20.4, 34.2), "A3": (23.4, 17.4, 28.8),
        "B1": (30.6, 18.6, 30.6), "B2": (27.0, 16.2, 27.0), "B3": (23.4, 13.8, 23.4),
    },
    "larch": _MACHINE_HINOKI | {
        "A1": (23.4, 18.0, 29.4), "A2": (20.4, 15.6, 25.8), "A3": (18.6, 13.8, 23.4),
        "B1": (23.4, 14.4, 23.4), "B2": (20.4, 12.6, 20.4), "B3": (18.6, 10.8, 17.4),
    },
    "douglas_fir": _MACHINE_FIR | {
        "A1": (27.0, 20.4, 34.2), "A2": (18.0, 13.8, 22.8), "A3": (13.8, 10.8, 17.4),
        "B1": (27.0, 16.2, 27.0), "B2": (18.0, 10.8, 18.0), "B3": (13.8, 8.4, 13.8),
    },
    "hemlock": _MACHINE_FIR | {
        "A1": (21.0, 15.6, 26.4), "A2": (21.0, 15.6, 26.4), "A3": (17.4, 13.2, 21.6),
        "B1": (21.0, 12.6, 21.0), "B2": (21.0, 12.6, 21.0), "B3": (17.4, 10.2, 17.4),
    },
}  # fmt: skip
JAS_SAWN_GRADES = tuple(JAS_SAWN["sugi"])
GRADES = (*_MIXED_GRADE, *_SAME_GRADE, UNGRADED, *JAS_SAWN_GRADES)

# The one mixed grade whose weak-axis E is confirmed has 0.92 of its strong-axis E; the others get less.
_CONFIRMED_WEAK_E = {"E65-F225": 6000.0}
_WEAK_E_RATIO = 0.85
_WEAK_E = Text("幅方向と軸方向のヤング係数（0.85 E）", "the weak-axis and axial modulus (0.85 E)")
_SAWN_E = Text("ヤング係数", "Young's modulus")


def timber(grade: str, species: Species) -> Timber:
    name, fcv, fs, fs_weak = _SPECIES[species]
    if grade == UNGRADED:
        fc, ft, fb, fs, e = SAWN[species]
        title = name + Text(" 無等級材", ", ungraded")
        return Timber(title, fc, ft, fb, fb, fs, fs, fcv, e, e, 300, NOTICE_1452, _SAWN_E)
    if grade in JAS_SAWN_GRADES:
        (fc, ft, fb), (*_, fs, e) = JAS_SAWN[species][grade], SAWN[species]
        if grade.startswith("E"):
            # The lower end of the class, whose name is its middle in 10³ kgf/cm².
            e, title = 98 * (float(grade[1:]) - 10), Text(f" 機械等級 {grade}", f", machine grade {grade}")
        else:
            title = Text(
                f" 目視等級 {'甲' if grade[0] == 'A' else '乙'}種{grade[1]}級", f", visual grade {grade}"
            )
        return Timber(name + title, fc, ft, fb, fb, fs, fs, fcv, e, e, 300, NOTICE_1452, _SAWN_E)
    title, e = name + Text(f" 集成材 {grade}", f" glulam {grade}"), 100 * float(grade[1:].partition("-")[0])
    if grade in _SAME_GRADE:
        fc, ft, fb = _SAME_GRADE[grade]
        return Timber(title, fc, ft, fb, fb, fs, fs_weak, fcv, e, e, 100, NOTICE_1024, size_steps=_SAME_STEPS)
    e_weak = _CONFIRMED_WEAK_E.get(grade, _WEAK_E_RATIO * e)
    doubt = NO_TEXT if grade in _CONFIRMED_WEAK_E else _WEAK_E
    return Timber(
        title, *_MIXED_GRADE[grade], fs, fs_weak, fcv, e, e_weak, 300, NOTICE_1024, doubt, _MIXED_STEPS
    )
