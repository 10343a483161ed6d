"""Checking a member's strength at the station and under the combination that govern each check."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from tairyoku.building.members.chains import Mask, Response
from tairyoku.building.members.loading import Combination
from tairyoku.building.members.resistance import Action, Resistance
from tairyoku.codes import members as code
from tairyoku.codes.durations import DURATION_FACTOR, Duration
from tairyoku.codes.joint_durations import STEEL_SAFETY_FACTOR, steel_joint_allowable
from tairyoku.codes.references import ANALYSIS
from tairyoku.mechanics.frame_element import Array
from tairyoku.project.member_parts import Member, TieSection
from tairyoku.tables.members import CrossSection, JointForce
from tairyoku.text import Text
from tairyoku.working.formula import Clause
from tairyoku.working.sheet import Sheet, TrialLedger
from tairyoku.working.traced import traced

# Smaller forces, in kN or kN·m, are the rounding of the analysis.
NEGLIGIBLE = 1e-5

_FORCES: dict[Action, tuple[Text, str, str]] = {
    "tension": (Text("設計用引張力", "Design tension"), "N_t", "kN"),
    "compression": (Text("設計用圧縮力", "Design compression"), "N_c", "kN"),
    "shear": (Text("設計用せん断力", "Design shear"), "Q", "kN"),
    "weak_shear": (Text("弱軸のせん断力", "Weak-axis shear"), "Q_y", "kN"),
    "torque": (Text("ねじりモーメント", "Torque"), "T", "kN·m"),
    "moment": (Text("設計用曲げモーメント", "Design moment"), "M", "kN·m"),
    "weak_moment": (Text("弱軸の曲げモーメント", "Weak-axis moment"), "M_y", "kN·m"),
}
_ALONE: dict[Action, tuple[str, Text, Clause]] = {
    "moment": ("bending", Text("曲げ", "Bending"), code.BENDING),
    "shear": ("shear", Text("せん断", "Shear"), code.BENDING),
    "tension": ("tension", Text("引張", "Tension"), code.TENSION),
    "compression": ("buckling", Text("圧縮（座屈）", "Buckling"), code.COMPRESSION),
}
_NORMAL: tuple[Action, ...] = ("tension", "compression", "moment", "weak_moment")
_SHEARING: tuple[Action, ...] = ("shear", "weak_shear", "torque")
ANALYSED = Text("骨組解析の結果（始端から {x:.0f} mm）", "From the frame analysis, {x:.0f} mm from the start")


@dataclass(frozen=True)
class Demands:
    """Forces in kN and kN·m, by component as in `Bar.state`, combination and station."""

    forces: Array
    durations: Sequence[Duration]
    titles: Sequence[Text]
    at_end: Mask
    inputs: Sequence[object]
    along_mm: Array | None = None
    method: Text = ANALYSED

    @staticmethod
    def of(response: Response, combinations: Sequence[Combination], inputs: Sequence[object]) -> "Demands":
        factors = np.array([combination.factors for combination in combinations])
        forces = factors @ response.forces / np.repeat([1e3, 1e6], 3)[:, None, None]
        durations, titles = [one.duration for one in combinations], [one.title for one in combinations]
        return Demands(forces, durations, titles, response.at_end, inputs, response.along_mm)

    def magnitude(self, action: Action) -> Array:
        axial, *others = self.forces
        signed = dict(zip(("weak_shear", "shear", "torque", "moment", "weak_moment"), others, strict=True))
        size = np.abs(signed[action]) if action in signed else axial if action == "tension" else -axial
        return np.where(size > NEGLIGIBLE, size, 0.0)

    def record(self, sheet: Sheet, action: Action, place: tuple[int, int]) -> float:
        title, symbol, unit = _FORCES[action]
        method = self.method if self.along_mm is None else self.method.format(x=self.along_mm[place[1]])
        size = float(self.magnitude(action)[place])
        return sheet.result(action, title, symbol, size, unit, ANALYSIS, method=method, inputs=self.inputs)


def peak(values: Array) -> tuple[int, int]:
    """The first of the largest, so that rounding does not choose between equals."""
    row, column = divmod(int((values >= values.max() * (1 - 1e-9)).argmax()), values.shape[1])
    return row, column


def resistance_of(
    member: Member, section: CrossSection, unbraced_mm: float, buckling_length_mm: float = 0.0
) -> Resistance:
    """`unbraced_mm` applies unless the member gives its own."""
    unbraced_mm = unbraced_mm if member.unbraced_mm is None else member.unbraced_mm
    return Resistance(
        section, unbraced_mm, buckling_length_mm, member.notch_mm, member.notch_side == "tension"
    )


def check_strength(sheet: Sheet, resistance: Resistance, demands: Demands) -> None:
    """Each action that the member has, and their sum where several act on it."""
    for group, name, title in (
        (_NORMAL, "combined", Text("軸力と曲げの複合応力", "Axial force with bending")),
        (_SHEARING, "combined_shear", Text("せん断とねじりの複合応力", "Shear with torsion")),
    ):
        acting = [action for action in group if demands.magnitude(action).any()]
        if acting and (len(acting) > 1 or acting[0] not in _ALONE):
            _check_sum(sheet, resistance, demands, acting, name, title)
        for action in acting:
            if action in _ALONE and (len(acting) == 1 or action in ("moment", "shear")):
                part, place = _governing(sheet, resistance, demands, [action])
                here, (alone, heading, clause) = sheet.under(demands.titles[place[0]]), _ALONE[action]
                capacity = part.allowable(here, action, demands.durations[place[0]])
                here.check(
                    alone, heading, demands.record(here, action, place), capacity, _FORCES[action][2], clause
                )
    _check_proportions(sheet, resistance, demands)


def _governing(
    sheet: Sheet, resistance: Resistance, demands: Demands, actions: Sequence[Action]
) -> tuple[Resistance, tuple[int, int]]:
    """The whole or the notched section, and the combination and station, with the largest sum of ratios."""
    scratch, whole = TrialLedger().sheet(sheet.topic), replace(resistance, notch_mm=0.0)
    # Every allowable force of timber is proportional to the duration factor.
    scale = np.array(
        [[DURATION_FACTOR["long"] / DURATION_FACTOR[duration]] for duration in demands.durations]
    )
    found = []
    for part in [whole, resistance] if resistance.notch_mm else [whole]:
        ratios = scale * sum(
            demands.magnitude(one) / float(part.allowable(scratch, one, "long")) for one in actions
        )
        ratios = ratios * demands.at_end if part.notch_mm else ratios
        found.append((ratios.max(), part, peak(ratios)))
    return max(found, key=lambda candidate: candidate[0])[1:]


def _check_sum(
    sheet: Sheet, resistance: Resistance, demands: Demands, actions: Sequence[Action], name: str, title: Text
) -> None:
    part, place = _governing(sheet, resistance, demands, actions)
    here, duration = sheet.under(demands.titles[place[0]]), demands.durations[place[0]]
    working = here.under(here.case + Text("・", ", ") + title)
    present = [action for action in actions if demands.magnitude(action)[place]]
    forces = [demands.record(working, action, place) for action in present]
    allowables = [part.allowable(here, action, duration) for action in present]
    terms = [number for pair in zip(forces, allowables, strict=True) for number in pair]
    total = working.calc(code.SUMMED_RATIOS[len(present)], *terms)
    here.check(name, title, total, 1, "", code.COMBINED)


def _check_proportions(sheet: Sheet, resistance: Resistance, demands: Demands) -> None:
    """These bound the formulas' range and are no margins, so they are printed only when passed."""
    sheet = sheet.under(demands.titles[0])
    if (
        demands.magnitude("compression").any()
        and resistance.slenderness(TrialLedger().sheet(sheet.topic)) > code.MOST_SLENDER
    ):
        title = Text("細長比の上限", "Slenderness limit")
        sheet.check(
            "slenderness", title, resistance.slenderness(sheet), code.MOST_SLENDER, "", code.COMPRESSION
        )
    if demands.magnitude("moment").any() and resistance.lateral_slenderness > code.MOST_SLENDER_LATERALLY:
        title = Text("横座屈細長比の上限", "Lateral slenderness limit")
        slenderness = traced(resistance.lateral_slenderness, resistance.unbraced_mm)
        sheet.check(
            "lateral_slenderness", title, slenderness, code.MOST_SLENDER_LATERALLY, "", code.LATERAL_BUCKLING
        )


def check_tie(sheet: Sheet, tie: TieSection, demands: Demands) -> None:
    factors = np.array([[STEEL_SAFETY_FACTOR[duration]] for duration in demands.durations])
    place = peak(demands.magnitude("tension") * factors)
    here = sheet.under(demands.titles[place[0]])
    capacity = here.calc(
        steel_joint_allowable, tie.allowable_kn, STEEL_SAFETY_FACTOR[demands.durations[place[0]]]
    )
    here.check(
        "tie", Text("引張材", "Tie"), demands.record(here, "tension", place), capacity, "kN", code.STEEL
    )
    if demands.magnitude("compression").any():
        place = peak(demands.magnitude("compression"))
        here = sheet.under(demands.titles[place[0]])
        remark = Text("引張材は圧縮を負担できません。", "A tie cannot take compression.")
        title = Text("引張材の圧縮", "Compression in a tie")
        here.check(
            "slack", title, demands.record(here, "compression", place), 0, "kN", ANALYSIS, remark=remark
        )


def end_forces(sheet: Sheet, member: Member, demands: Demands) -> Iterator[JointForce]:
    """The resultant of axial force and shear at the worse end, for a member that names its connection."""
    if not member.connection:
        return
    ends = demands.forces[:, :, demands.at_end]
    if np.abs(ends[3:]).max() > NEGLIGIBLE:
        sheet.not_checked(
            "end_moment",
            Text("材端の接合部の曲げ", "Moment on the end connection"),
            Text(
                "材端に曲げかねじりがありますが、接合部の耐力は力に対するものだけです。",
                "An end carries a moment, but the connection is rated for force only.",
            ),
            code.COMBINED,
        )
    for duration, title, force in zip(
        demands.durations, demands.titles, np.linalg.norm(ends[:3], axis=0).max(axis=1), strict=True
    ):
        yield JointForce(
            member=sheet.element,
            level=sheet.level,
            purpose="end",
            connection=member.connection,
            duration=duration,
            combination=title,
            force_kn=traced(float(force), demands.inputs),
        )
