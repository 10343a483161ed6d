"""The checks of one column in one section."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from tairyoku.building.post_and_beam.column_loads import ColumnLoad, ColumnLoads
from tairyoku.codes import buckling, members
from tairyoku.codes import columns as code
from tairyoku.codes.durations import DURATION_FACTOR, DURATION_TITLE, Duration
from tairyoku.model.building import BuildingModel
from tairyoku.model.column_seats import pier_under
from tairyoku.model.columns import Post
from tairyoku.model.walls import CltPier
from tairyoku.tables.materials import PanelMaterial
from tairyoku.tables.members import CrossSection
from tairyoku.text import Text
from tairyoku.working.entries import Check
from tairyoku.working.sheet import Ledger, Sheet, TrialLedger
from tairyoku.working.topics import Topic

GRAVITY = Text("鉛直荷重時の座屈", "Buckling under gravity")
_LATERAL = Text("水平荷重時の座屈", "Buckling under lateral load")
_WIND = Text("面外風圧力による曲げと圧縮", "Bending by wind, with compression")
_TENSION = Text("有効断面の引張", "Tension on the net section")
_EMBEDMENT = Text("土台・梁のめり込み", "Embedment in the sill or beam")
_WALL = Text("柱下の CLT 壁の圧縮・座屈", "CLT wall under the column")
_SLENDERNESS = Text("細長比の上限", "Slenderness limit")
_NO_WIND = Text("`wind` がありません。", "There is no `wind`.")
_SILL, _BEAM_UNDER, _BEAM_OVER = (
    Text("土台", "sill"),
    Text("柱脚の梁", "beam under"),
    Text("柱頭の梁", "beam over"),
)
_ASSUMED = Text("（すぎと仮定）", ", taken as sugi")
_GIVE = Text(
    "この柱を受ける材をすぎと仮定すると足りません。`{key}` にその材を書いてください。",
    "Taken as sugi, the member that this column bears on does not suffice. Give it under `{key}`.",
)


@dataclass(frozen=True)
class _Seat:
    """The sill or beam at one end of a column."""

    title: Text
    section: CrossSection | None
    """None where the config does not give it."""
    key: str
    at_head: bool = False


@dataclass(frozen=True)
class ColumnChecks:
    model: BuildingModel
    sections: Mapping[str, CrossSection]
    beam_sections: Mapping[tuple[str, int | None], str]
    """As the members stage chose them, by name and level."""
    panels: Sequence[PanelMaterial]
    pressure_n_per_m2: float
    post: Post
    loads: ColumnLoads
    tension_kn: float

    def run(self, section: CrossSection, ledger: Ledger) -> list[Check]:
        loads, sheet = self.loads, ledger.sheet(Topic.COLUMNS, *self.post.key)

        def buckle(name: str, title: Text) -> Callable[[Sheet, ColumnLoad], Check]:
            def check(here: Sheet, load: ColumnLoad) -> Check:
                capacity = self._allowable_kn(here, section, load.duration)
                return here.check(name, title, load.compression_kn(here), capacity, "kN", buckling.BUCKLING)

            return check

        found = [_worst(sheet, loads.gravity, buckle("buckling", GRAVITY))]
        slenderness = self._slenderness(_shared(sheet, section), section)
        if slenderness > members.MOST_SLENDER:
            limit = members.MOST_SLENDER
            found.append(sheet.check("slenderness", _SLENDERNESS, slenderness, limit, "", code.SLENDERNESS))
        if loads.lateral:
            found.append(_worst(sheet, loads.lateral, buckle("lateral_buckling", _LATERAL)))
        if loads.wind:
            found.append(_worst(sheet, loads.wind, lambda here, load: self._wind(here, section, load)))
        elif self.post in self.model.face_widths_mm:
            found.append(sheet.not_checked("column_wind", _WIND, _NO_WIND, code.WIND))
        if self.tension_kn:
            found.append(self._tension(sheet, section))
        if pier := pier_under(self.model, self.post):
            pressing = [*loads.gravity, *loads.lateral]
            found.append(_worst(sheet, pressing, lambda here, load: self._on_wall(here, section, pier, load)))
        return [*found, *self._embedments(sheet, section)]

    def _slenderness(self, sheet: Sheet, section: CrossSection) -> float:
        return sheet.calc(buckling.slenderness, self.loads.length_mm, min(section.width_mm, section.depth_mm))

    def _allowable_kn(self, sheet: Sheet, section: CrossSection, duration: Duration) -> float:
        sheet = _shared(sheet, section)
        reduction = sheet.calc(buckling.buckling_factor, self._slenderness(sheet, section))
        area = sheet.calc(members.section_area, section.width_mm, section.depth_mm)
        sheet, factor = sheet.under(DURATION_TITLE[duration]), DURATION_FACTOR[duration]
        stress = sheet.calc(buckling.allowable_buckling_stress, factor, reduction, section.fc_n_per_mm2)
        return sheet.calc(buckling.allowable_compression, stress, area)

    def _wind(self, sheet: Sheet, section: CrossSection, load: ColumnLoad) -> Check:
        """The column is taken to bend about its weaker axis."""
        thin, wide = sorted((section.width_mm, section.depth_mm))
        shared = _shared(sheet, section)
        modulus = shared.calc(members.section_modulus, wide, thin)
        size = min(members.size_factor(section.standard_depth_mm or thin, thin), section.size_factor or 1.0)
        fb = min(section.fb_n_per_mm2, section.fb_weak_n_per_mm2)
        allowable_knm = shared.under(DURATION_TITLE["short"]).calc(
            members.allowable_moment, size, 1, DURATION_FACTOR["short"], fb, modulus
        )
        axial_kn, width_mm = load.compression_kn(sheet), self.model.face_widths_mm[self.post]
        moment = sheet.calc(
            code.wind_moment, self.pressure_n_per_m2, load.coefficient, width_mm, self.loads.length_mm
        )
        allowable_kn = self._allowable_kn(sheet, section, "short")
        ratio = sheet.calc(buckling.combined_ratio, axial_kn, allowable_kn, moment, allowable_knm)
        return sheet.check("column_wind", _WIND, ratio, 1, "", code.WIND)

    def _tension(self, sheet: Sheet, section: CrossSection) -> Check:
        shared, runs_through = _shared(sheet, section), len(self.post.row.levels) > 1
        share = section.net_area_ratio or (
            code.THROUGH_NET_AREA_RATIO if runs_through else members.NET_AREA_RATIO
        )
        area = shared.calc(members.section_area, section.width_mm, section.depth_mm)
        capacity = shared.under(
            Text("通し柱", "through") if runs_through else Text("管柱", "one level")
        ).calc(code.column_allowable_tension, section.ft_n_per_mm2, share, area)
        return sheet.check("column_net_tension", _TENSION, self.tension_kn, capacity, "kN", code.NET_SECTION)

    def _on_wall(self, sheet: Sheet, section: CrossSection, pier: CltPier, load: ColumnLoad) -> Check:
        """The wall is checked as it is under a beam, with the column's thinner side along it."""
        panel = next(one for one in self.panels if (one.panel, one.axis) == (pier.type.panel, "strong"))
        assert self.model.config.members
        settings, thin = self.model.config.members.bearing, min(section.width_mm, section.depth_mm)
        length_mm = settings.buckling_length_factor * pier.row_height_mm
        capacity = sheet.calc(
            members.allowable_wall_load,
            DURATION_FACTOR[load.duration],
            panel.fc_n_per_mm2,
            thin * min(thin, panel.thickness_mm),
            sheet.calc(
                buckling.buckling_factor, sheet.calc(buckling.slenderness, length_mm, panel.thickness_mm)
            ),
            panel.thickness_mm,
            min(thin + settings.spread_mm, pier.length_mm),
        )
        force_kn, name = load.compression_kn(sheet), Text.same(pier.name)
        return sheet.check("wall_under_column", _WALL, force_kn, capacity, "kN", members.BEARING, remark=name)

    def _embedments(self, sheet: Sheet, section: CrossSection) -> Iterator[Check]:
        """Yields the worst end. One that fails on a member that the config does not give is left open instead."""
        loads, made = [*self.loads.gravity, *self.loads.lateral], []
        for seat in self._seats():
            for load in loads:
                trial = _embedment(_scrap(sheet), section, seat, load)
                if seat.section or trial.status == "OK":
                    made.append((_severity(trial), seat, load))
                else:
                    reason = _GIVE.format(key=seat.key)
                    yield sheet.under(seat.title).not_checked(
                        "column_embedment", _EMBEDMENT, reason, code.EMBEDMENT
                    )
        if made:
            _, seat, load = max(made, key=lambda one: one[0])
            yield _embedment(sheet.under(load.title), section, seat, load)

    def _seats(self) -> Iterator[_Seat]:
        post, sills = self.post, self.model.config.sills
        if post.level == 1:
            yield _Seat(_SILL, self.sections[sills.section] if sills else None, "sills")
        elif post.has_foot:
            yield from (_Seat(_BEAM_UNDER, one, "members.beams") for one in self._beams(post.level - 1))
        if post.has_head:
            yield from (_Seat(_BEAM_OVER, one, "members.beams", True) for one in self._beams(post.level))

    def _beams(self, level: int) -> list[CrossSection | None]:
        beams = (beam for beam in self.model.beams_on[level] if beam.line.meets(self.post.point))
        names = (self.beam_sections[beam.name, level] for beam in beams)
        return [self.sections[name] for name in dict.fromkeys(names)] or [None]


def _embedment(sheet: Sheet, column: CrossSection, seat: _Seat, load: ColumnLoad) -> Check:
    thin, wide = sorted((column.width_mm, column.depth_mm))
    member, title = (
        seat.section,
        seat.title + (Text.same(f" {seat.section.section}") if seat.section else _ASSUMED),
    )
    fcv = member.fcv_n_per_mm2 if member else code.LEAST_FCV_N_PER_MM2
    contact_mm2 = thin * (min(wide, member.width_mm) if member else wide)
    capacity = (
        _shared(sheet, column)
        .under(DURATION_TITLE[load.duration] + Text("・", ", ") + title)
        .calc(code.column_allowable_embedment, code.EMBEDMENT_FACTOR[load.duration], fcv, contact_mm2)
    )
    force_kn = max(load.compression_kn(sheet) - (load.axial.walls_kn if seat.at_head else 0.0), 0.0)
    return sheet.check("column_embedment", _EMBEDMENT, force_kn, capacity, "kN", code.EMBEDMENT, remark=title)


def _shared(sheet: Sheet, section: CrossSection) -> Sheet:
    """What holds for all the columns of one section and level is recorded once."""
    return sheet.ledger.sheet(sheet.topic, section.section, sheet.level)


def _scrap(sheet: Sheet) -> Sheet:
    return TrialLedger().sheet(sheet.topic)


def _severity(check: Check) -> float:
    return float("inf") if check.ratio is None else round(check.ratio, 9)


def _worst(sheet: Sheet, loads: Sequence[ColumnLoad], check: Callable[[Sheet, ColumnLoad], Check]) -> Check:
    """Tries every load on a scrap ledger, and records only the one that governs."""
    load = loads[0] if len(loads) == 1 else max(loads, key=lambda one: _severity(check(_scrap(sheet), one)))
    return check(sheet.under(load.title), load)
