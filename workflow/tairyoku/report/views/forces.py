"""Force diagrams (応力図) on the elevations: under gravity, under lateral load, and at the mechanism."""

from collections.abc import Iterator, Mapping, Sequence

from tairyoku.model.elements import Key
from tairyoku.report.views import style
from tairyoku.report.views.canvas import Canvas, View
from tairyoku.report.views.elevations import Elevation, sheets
from tairyoku.report.views.parts import WALLS, Part
from tairyoku.report.views.style import Pen
from tairyoku.tables.lateral import DesignForce, WallMechanism
from tairyoku.tables.lintels import LintelForce
from tairyoku.tables.members import MemberDiagram
from tairyoku.tables.post_and_beam import ColumnEnd
from tairyoku.tables.results import Results
from tairyoku.tables.takedown import AxialLoad
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.entries import Check

# The largest moment of a kind of diagram is drawn this many pixels from its member.
_LARGEST = 20
_GRAVITY = Text("応力図（長期 G+P）　{lines}", "Long-term forces (G+P) in {lines}")
_GRAVITY_KEY = Text(
    "。N は脚部の軸力、Q は最大せん断力 (kN)、M は最大曲げモーメント (kN·m、引張側に描く)",
    ". N is the axial force at the foot and Q the largest shear, in kN; M is the largest moment in kN·m, drawn on the side in tension",
)
_LATERAL = Text("応力図（水平荷重時）　{lines}", "Forces under lateral load in {lines}")
_LATERAL_KEY = Text(
    "。全方向の最大値。K は地震時、W は風圧時のせん断力、Q はその大きい方、T は柱の必要引張耐力 (kN)、M は脚部・端部の曲げ (kN·m)",
    ". The largest from any direction: shear under earthquake (K), wind (W) or either (Q), and a column's required tension (T), "
    "in kN; moment at the foot or end (M) in kN·m",
)
_SENSE_KEY = Text(
    "。Qs は片筋かいの引張・圧縮を考慮して分配し直したせん断力で、それらを上回る壁に示す",
    ". Qs is the shear with each single brace in tension or compression, where that is larger",
)
_MECHANISM = Text("メカニズム時の応力図　{lines}", "Forces at the mechanism in {lines}")
_MECHANISM_KEY = Text(
    "。Q は kN、M は脚部の値で kN·m。赤線は壁単独で降伏する接合部",
    ". Q in kN, and M at the foot in kN·m; red is the joint that yields in the wall alone",
)


def key_of(part: Part) -> Key:
    return part.element.name, part.element.level or 0


def gravity_forces(lines: Sequence[Elevation], results: Results) -> Iterator[View]:
    axial = {(row.element, row.level): row for row in results.read_if_any(AxialLoad)}
    # A member's first diagram is that of G+P.
    diagrams = {(row.member, row.level): row for row in reversed(results.read_if_any(MemberDiagram))}
    bent = {
        part: diagrams[key_of(part)]
        for line in lines
        for part in line.parts
        if part.role in ("beam", "frame") and key_of(part) in diagrams
    }
    largest = max((abs(moment) for row in bent.values() for moment in row.moment_knm), default=0.0) or 1.0

    def annotate(line: Elevation, canvas: Canvas) -> None:
        for part in line.parts:
            if row := bent.get(part):
                axis, length_mm = line.middle(part), row.along_mm[-1]
                per_knm = (-1 if axis.direction[0] >= 0 else 1) * _LARGEST / largest / canvas.scale
                points = [
                    axis.point(along_mm / length_mm * axis.length_mm, moment * per_knm)
                    for along_mm, moment in zip(row.along_mm, row.moment_knm, strict=True)
                ]
                canvas.area([[axis.start, *points, axis.end]], style.DIAGRAM)
                moment, shear, force = (
                    max(map(abs, each)) for each in (row.moment_knm, row.shear_kn, row.axial_kn)
                )
                words = f"M {moment:.1f} Q {shear:.1f}" + f" N {force:.1f}" * (force >= 0.05)
                line.write(canvas, part, words, colour=style.BLUE)
            elif _carries(part, line) and (load := axial.get(key_of(part))):
                line.write(canvas, part, f"N {load.dead_kn + load.live_frame_kn:.1f}")

    return sheets(
        "gravity_forces", _GRAVITY, lines if axial or bent else [], annotate, _GRAVITY_KEY, is_faint=True
    )


def _carries(part: Part, line: Elevation) -> bool:
    uprights = line.scene.model.uprights_on.get(part.element.level or 0, ())
    return any(one.id == part.element for one in uprights)


class WallForces:
    """What the drawings of lateral load write at each wall."""

    def __init__(self, results: Results) -> None:
        self.rows = {(row.wall, row.level): row for row in results.read_if_any(DesignForce)}
        self._by_sense = {
            key: check.demand
            for check in results.read(Check)
            if check.name == "brace_sense" and (key := (check.element, check.level or 0)) in self.rows
            if check.demand and round(check.demand, 1) > round(self.rows[key].shear_kn, 1)
        }
        self.key = _LATERAL_KEY + (_SENSE_KEY if self._by_sense else NO_TEXT)

    def at(self, part: Part) -> list[str]:
        row = self.rows[key_of(part)]
        shears = [("K", row.seismic_shear_kn), ("W", row.wind_shear_kn)]
        words = [f"{symbol} {kn:.1f}" for symbol, kn in shears if kn is not None] or [f"Q {row.shear_kn:.1f}"]
        if by_sense_kn := self._by_sense.get(key_of(part)):
            words.append(f"Qs {by_sense_kn:.1f}")
        return words + [f"M {row.moment_knm:.1f}"] * (part.role == "clt")


def lateral_forces(lines: Sequence[Elevation], results: Results) -> Iterator[View]:
    walls = WallForces(results)
    lintels = {(row.lintel, row.level): row for row in results.read_if_any(LintelForce)}
    columns = {(row.element, row.level): row for row in results.read_if_any(ColumnEnd)}

    def annotate(line: Elevation, canvas: Canvas) -> None:
        _moments(line, canvas, walls.rows)
        for part in line.parts:
            if part.role in WALLS and key_of(part) in walls.rows:
                line.write(canvas, part, *walls.at(part), colour=style.BLUE)
            elif part.element.kind == "lintel" and (row := lintels.get(key_of(part))):
                line.write(canvas, part, f"Q {row.shear_kn:.1f} M {row.moment_knm:.1f}")
            elif part.role == "column" and (end := columns.get(key_of(part))) and end.tension_kn:
                line.write(canvas, part, f"T {end.tension_kn:.1f}")

    shown = [
        line
        for line in lines
        if any(part.role in WALLS and key_of(part) in walls.rows for part in line.parts)
    ]
    return sheets("lateral_forces", _LATERAL, shown, annotate, walls.key, is_faint=True)


def mechanism_forces(lines: Sequence[Elevation], results: Results) -> Iterator[View]:
    walls = {(row.wall, row.level): row for row in results.read_if_any(WallMechanism)}

    def annotate(line: Elevation, canvas: Canvas) -> None:
        _moments(line, canvas, walls)
        for part in line.parts:
            if part.role in WALLS and (row := walls.get(key_of(part))):
                line.write(
                    canvas, part, f"Q {row.shear_kn:.1f}", f"M {row.moment_knm:.1f}", colour=style.BLUE
                )
                if row.hinge:
                    canvas.line(line.corners(part)[2:], Pen(style.RED, 2.5))

    shown = [
        line for line in lines if any(part.role == "clt" and key_of(part) in walls for part in line.parts)
    ]
    return sheets("mechanism_forces", _MECHANISM, shown, annotate, _MECHANISM_KEY, is_faint=True)


def _moments(line: Elevation, canvas: Canvas, rows: Mapping[Key, DesignForce | WallMechanism]) -> None:
    """Draws the moments of the CLT walls that are cantilevers. The frames with lintels have diagrams of their own."""
    model = line.scene.model
    joined = {name for lintel in model.lintels for name in lintel.row.between}
    largest = max(row.moment_knm for row in rows.values()) or 1.0
    on_wall = {pier.key for pier in model.clt_piers if pier.on_wall}
    for part in line.parts:
        name, level = key_of(part)
        if part.role == "clt" and name not in joined and (row := rows.get((name, level))):
            above = rows.get((name, level + 1)) if (name, level + 1) in on_wall else None
            x, per_knm = max(x for x, _ in line.corners(part)), _LARGEST / largest / canvas.scale
            head = (x + (above.moment_knm if above else 0.0) * per_knm, part.tops_mm[0])
            canvas.area(
                [[(x, part.foot_mm), (x + row.moment_knm * per_knm, part.foot_mm), head, (x, head[1])]],
                style.DIAGRAM,
            )
