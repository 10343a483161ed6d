"""A beam's supports: embedment, the CLT wall beneath, and uplift."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from tairyoku.building.members.loading import Case, Combination
from tairyoku.building.members.sections import Sections, rectangle
from tairyoku.building.members.strength import NEGLIGIBLE
from tairyoku.codes import buckling
from tairyoku.codes import members as code
from tairyoku.codes.durations import DURATION_FACTOR
from tairyoku.codes.references import ANALYSIS
from tairyoku.mechanics.frame_element import Array
from tairyoku.model.beams import Bearer, Spanning
from tairyoku.model.columns import Post
from tairyoku.model.walls import CltPier
from tairyoku.project.members import Members
from tairyoku.tables.materials import PanelMaterial
from tairyoku.tables.members import CrossSection, JointForce
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

_EMBEDMENT = Text("支点のめり込み", "Embedment at the support")
_WALL = Text("梁下の壁の圧縮・座屈", "Wall under the beam")


@dataclass(frozen=True)
class Seat:
    bearer: Bearer
    forces: Array
    """Upward, in N by case."""
    at_end: bool
    in_line: bool = False
    housed_mm: float = 0.0
    """The length that bears in a housing; 0 where it lies on top."""


@dataclass(frozen=True)
class _Contact:
    width_mm: float
    length_mm: float
    fcv_n_per_mm2: float
    panel: PanelMaterial | None = None


@dataclass(frozen=True)
class Bearings:
    members: Members
    sections: Sections
    panels: Mapping[str, PanelMaterial]
    """Along their strong axes."""

    def check(
        self,
        sheet: Sheet,
        section: CrossSection,
        seats: Sequence[Seat],
        combinations: Sequence[Combination],
        inputs: Sequence[object],
        topic: Topic = Topic.BEARING,
    ) -> None:
        """Each of the two checks at the seat and under the combination that govern it."""
        sheet = sheet.ledger.sheet(topic, sheet.element, sheet.level)
        contacts = [(seat, self._contact(sheet, section, seat)) for seat in seats]
        for name, title, capacity in (
            ("embedment", _EMBEDMENT, self._embedment),
            ("wall_bearing", _WALL, self._wall),
        ):
            candidates = [
                (
                    force_kn / capacity(_unrecorded, seat, contact, DURATION_FACTOR[one.duration]),
                    force_kn,
                    seat,
                    contact,
                    one,
                )
                for seat, contact in contacts
                if contact and (contact.panel or name == "embedment")
                for one in combinations
                if (force_kn := float(one.factors @ seat.forces) / 1e3) > NEGLIGIBLE
            ]
            if candidates:
                _, force_kn, seat, contact, one = max(
                    candidates, key=lambda candidate: round(candidate[0], 9)
                )
                here = sheet.under(
                    one.title + Text("・{name} 上", ", on {name}").format(name=seat.bearer.name)
                )
                method = Text("この組合せでの支点反力", "The reaction under this combination")
                force_kn = here.result(
                    "reaction",
                    Text("支点反力", "Reaction"),
                    "R",
                    force_kn,
                    "kN",
                    ANALYSIS,
                    method=method,
                    inputs=inputs,
                )
                here.check(
                    name,
                    title,
                    force_kn,
                    capacity(here.calc, seat, contact, DURATION_FACTOR[one.duration]),
                    "kN",
                    code.BEARING,
                )

    def _contact(self, sheet: Sheet, section: CrossSection, seat: Seat) -> _Contact | None:
        bearer, fcv = seat.bearer, section.fcv_n_per_mm2
        if isinstance(bearer, Spanning):
            # The section of a beam below is not chosen yet, so each of its candidates has to do.
            under = [rectangle(self.sections, name) for name in bearer.sections]
            length_mm = min(seat.housed_mm or math.inf, *(one.width_mm for one in under))
            return _Contact(section.width_mm, length_mm, min(fcv, *(one.fcv_n_per_mm2 for one in under)))
        if isinstance(bearer, Post) and (names := bearer.section_names(self.members)):
            posts = [rectangle(self.sections, name) for name in names]
            side_mm = min(min(post.width_mm, post.depth_mm) for post in posts)
            return _Contact(min(section.width_mm, side_mm), min(seat.housed_mm or side_mm, side_mm), fcv)
        if isinstance(bearer, CltPier):
            panel = self.panels[bearer.type.panel]
            if seat.in_line:
                return _Contact(
                    min(section.width_mm, panel.thickness_mm), self.members.bearing.seat_mm, fcv, panel
                )
            return _Contact(section.width_mm, panel.thickness_mm, fcv, panel)
        reason = Text(
            "梁を受ける柱の断面がありません。`columns` と `column_section` を書いてください。",
            "The columns under the beams have no section: give `columns` and `column_section`.",
        )
        sheet.ledger.sheet(sheet.topic, level=sheet.level).not_checked(
            "embedment", _EMBEDMENT, reason, code.BEARING
        )
        return None

    def _embedment(self, calc: Callable[..., float], seat: Seat, contact: _Contact, factor: float) -> float:
        end_factor = code.END_EMBEDMENT_FACTOR if seat.at_end or seat.housed_mm else 1
        return calc(
            code.allowable_embedment,
            factor,
            end_factor,
            contact.fcv_n_per_mm2,
            contact.width_mm,
            contact.length_mm,
        )

    def _wall(self, calc: Callable[..., float], seat: Seat, contact: _Contact, factor: float) -> float:
        wall, panel, settings = seat.bearer, contact.panel, self.members.bearing
        assert isinstance(wall, CltPier) and panel
        length_mm = settings.buckling_length_factor * wall.row_height_mm
        reduction = calc(buckling.buckling_factor, calc(buckling.slenderness, length_mm, panel.thickness_mm))
        width_mm = min(
            (contact.length_mm if seat.in_line else contact.width_mm) + settings.spread_mm, wall.length_mm
        )
        area_mm2 = contact.width_mm * contact.length_mm
        return calc(
            code.allowable_wall_load,
            factor,
            panel.fc_n_per_mm2,
            area_mm2,
            reduction,
            panel.thickness_mm,
            width_mm,
        )


def _unrecorded(formula: Callable[..., float], *arguments: Any) -> float:
    return formula(*arguments)


def uplift_forces(
    sheet: Sheet,
    hold_down: str | None,
    reactions: Array,
    combinations: Sequence[Combination],
    inputs: Sequence[object],
    held: Sequence[bool],
    key: str = "hold_down",
) -> Iterator[JointForce]:
    """`reactions` are upward, in N by support and case. Uplift that nothing is named to take is not checked.

    A support that is `held` is on a column or wall whose own head joint is checked for the wind and the walls above.
    """
    if not hold_down:
        is_typed = np.isin(np.arange(reactions.shape[1]), [Case.WIND, Case.SEISMIC])
        by_head = np.array(held) & ~reactions[:, is_typed].any(axis=1)
        counted = np.array(
            [[one.duration != "short" or not is_held for is_held in by_head] for one in combinations]
        )
    else:
        counted = np.ones((len(combinations), len(reactions)), dtype=bool)
    lifts = [
        (float(-(reactions @ one.factors * counts).min()) / 1e3, one)
        for one, counts in zip(combinations, counted, strict=True)
    ]
    lifts = [(force_kn, one) for force_kn, one in lifts if force_kn > NEGLIGIBLE]
    if hold_down:
        for force_kn, one in lifts:
            yield JointForce(
                member=sheet.element,
                level=sheet.level,
                purpose="uplift",
                connection=hold_down,
                duration=one.duration,
                combination=one.title,
                force_kn=traced(force_kn, inputs),
            )
    elif lifts:
        force_kn, one = max(lifts, key=lambda lift: lift[0])
        reason = Text(
            "支点に {force:.2f} kN の浮上りが生じます。これを止める接合部を `{key}` に書いてください。",
            "A support lifts with {force:.2f} kN. Name the connection that holds it in `{key}`.",
        )
        here = sheet.ledger.sheet(Topic.BEARING, sheet.element, sheet.level, one.title)
        here.not_checked(
            "uplift",
            Text("支点の浮上り", "Uplift at a support"),
            reason.format(force=force_kn, key=key),
            ANALYSIS,
        )
