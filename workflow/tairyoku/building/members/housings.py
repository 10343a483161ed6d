"""What housings take from a beam: bending where it is cut into, and shear at an end that is housed."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from tairyoku.building.members.loading import Combination
from tairyoku.building.members.resistance import Resistance
from tairyoku.building.members.strength import NEGLIGIBLE, Demands, peak
from tairyoku.codes import housings as code
from tairyoku.codes.durations import DURATION_FACTOR
from tairyoku.codes.members import DEEPEST_TENSION_NOTCH
from tairyoku.mechanics.frame_element import Array
from tairyoku.model.beams import PlacedBeam, Rest
from tairyoku.model.housings import Housing, is_through, softest
from tairyoku.tables.members import CrossSection
from tairyoku.text import Text
from tairyoku.working.sheet import Ledger, Sheet
from tairyoku.working.topics import Topic

_ASSUMED = Text(
    "梁の端部は、受け梁・通し柱の側面に {e:g} mm 入る仕口（大入れ蟻掛け）と仮定します。受け梁は仕口一つにつきその幅を、柱・束のほぞ穴で"
    "その半分を全せいにわたって失うものとします。`connection` のない梁はその長さで支圧し、受け梁のせいの 2/3 より下を切り欠くものとします。"
    "寸法は `members.bearing.housing_mm` と `notch_mm` に書けます。",
    "A beam's end is taken to be housed {e:g} mm into the side of the beam or through column that carries it. A carrying "
    "beam loses that width over its whole depth at each housing, and half of it at a mortise. A beam with no "
    "`connection` bears on that length, and is notched below 2/3 of the carrying beam's depth. Give other sizes as "
    "`members.bearing.housing_mm` and `notch_mm`.",
)
_BENDING = Text("仕口の欠損部の曲げ", "Bending at a housing")
_SHEAR = Text("仕口に掛かる材端のせん断", "Shear at a housed end")
_TOO_DEEP = Text(
    "受け梁 {name} よりせいが大きく、仕口では掛けられません。梁受け金物を `connection` に書くか、受け梁のせいを大きくしてください。",
    "It is deeper than beam {name}, and so cannot be housed in it. Name its hanger as `connection`, or deepen that beam.",
)
_CUT = Text("通し柱を越える梁の曲げ", "Moment in a beam across a through column")
_CANNOT_PASS = Text(
    "梁は通し柱 {name} で切れるため、曲げを伝えられません。`continuous` やはね出しをやめるか、管柱にしてください。",
    "Through column {name} cuts the beam, which can carry no moment past it. End the beam there, drop `continuous`, or "
    "use a column on each level.",
)


def note_housings(ledger: Ledger, housing_mm: float) -> None:
    ledger.sheet(Topic.MEMBERS).note("assumption", _ASSUMED.format(e=housing_mm))


def softened(sheet: Sheet, section: CrossSection, found: list[Housing]) -> CrossSection:
    """Returns the section that has the beam's bending stiffness."""
    if not (worst := softest(found)):
        return section
    share = sheet.calc(code.stiffness_left, worst.sides, worst.mortises)
    return replace(section, e_n_per_mm2=share * section.e_n_per_mm2)


def check_housings(
    sheet: Sheet, resistance: Resistance, demands: Demands, found: Sequence[Housing], housing_mm: float
) -> None:
    """Checks bending at the housing, and under the combination, that govern."""
    if not found:
        return
    assert demands.along_mm is not None
    width_mm, moments = resistance.section.width_mm, demands.magnitude("moment")
    # A housing brings a point load, so the analysis has a station at it.
    stations = [int(np.abs(demands.along_mm - one.at_mm).argmin()) for one in found]
    widths = [float(code.net_width(width_mm, housing_mm, one.sides, one.mortises)) for one in found]
    factors = np.array([[DURATION_FACTOR[duration]] for duration in demands.durations])
    case, index = peak(moments[:, stations] / factors / widths)
    here, worst = sheet.under(demands.titles[case] + Text("・仕口", ", at a housing")), found[index]
    whole = replace(resistance, notch_mm=0.0).allowable(sheet, "moment", demands.durations[case])
    net_mm = here.calc(code.net_width, width_mm, housing_mm, worst.sides, worst.mortises)
    capacity = here.calc(code.housed_moment, whole, net_mm, width_mm)
    moment = demands.record(here, "moment", (case, stations[index]))
    here.check("housing_bending", _BENDING, moment, capacity, "kN·m", code.HOUSING)


def flag_through_columns(sheet: Sheet, supports: Sequence[Rest], demands: Demands) -> None:
    assert demands.along_mm is not None
    for rest in filter(is_through, supports):
        station = int(np.abs(demands.along_mm - rest.at_mm).argmin())
        if demands.magnitude("moment")[:, station].max() > code.LEAST_MOMENT_KNM:
            name = rest.bearer.name
            sheet.ledger.sheet(Topic.BEARING, sheet.element, sheet.level, Text.same(name)).not_checked(
                "through_column", _CUT, _CANNOT_PASS.format(name=name), code.HOUSING
            )


@dataclass(frozen=True)
class HousedEnd:
    """The end of a beam that has no connection, waiting for the section of the beam that carries it."""

    beam: PlacedBeam
    section: CrossSection
    forces: Array
    """Upward, in N by case."""
    combinations: Sequence[Combination]
    inputs: Sequence[object]

    def check(self, ledger: Ledger, carrier: str, depth_mm: float) -> None:
        row, own_mm = self.beam.row, self.section.depth_mm
        notch_mm = own_mm - code.HOUSED_DEPTH * depth_mm
        # A notch that the engineer gives has been checked with the beam.
        is_given = row.notch_mm and row.notch_side == "tension" and own_mm - row.notch_mm < depth_mm
        if is_given or notch_mm <= 0:
            return
        sheet = ledger.sheet(Topic.BEARING, row.name, row.level)
        where = Text("{name} への仕口", "housed in {name}").format(name=carrier)
        if notch_mm > DEEPEST_TENSION_NOTCH * own_mm + 1e-6:
            sheet.under(where).not_checked(
                "housed_shear", _SHEAR, _TOO_DEEP.format(name=carrier), code.HOUSING
            )
            return
        one = max(
            self.combinations,
            key=lambda one: round(float(one.factors @ self.forces) / DURATION_FACTOR[one.duration], 6),
        )
        if (force_kn := float(one.factors @ self.forces) / 1e3) > NEGLIGIBLE:
            here = sheet.under(one.title + Text("・", ", ") + where)
            method = Text("この組合せでの支点反力", "The reaction under this combination")
            force_kn = here.result(
                "reaction",
                Text("支点反力", "Reaction"),
                "R",
                force_kn,
                "kN",
                code.HOUSING,
                method=method,
                inputs=self.inputs,
            )
            capacity = Resistance(self.section, notch_mm=notch_mm).allowable(here, "shear", one.duration)
            here.check("housed_shear", _SHEAR, force_kn, capacity, "kN", code.HOUSING)
