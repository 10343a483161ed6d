"""The stage that checks every column, and chooses its section where it has several."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from tairyoku.building.post_and_beam.column_loads import loads_on
from tairyoku.building.post_and_beam.columns import GRAVITY, ColumnChecks
from tairyoku.building.post_and_beam.demands import ColumnForces
from tairyoku.building.stage import recorded
from tairyoku.codes.buckling import BUCKLING
from tairyoku.model.building import BuildingModel
from tairyoku.model.columns import Post
from tairyoku.model.elements import Key
from tairyoku.tables.loads import Climate
from tairyoku.tables.materials import PanelMaterial
from tairyoku.tables.members import CrossSection, MemberSummary
from tairyoku.tables.post_and_beam import ColumnEnd, ColumnSection
from tairyoku.tables.takedown import AxialLoad
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.entries import Check
from tairyoku.working.sheet import TrialLedger
from tairyoku.working.topics import Topic

_METHOD = Text(
    "すべての柱を、床と床の間の高さを座屈長さとし、短辺方向について検定します。水平荷重時（K）の圧縮力は、壁が許容せん断耐力に達したときの値です。"
    "外周の柱は、隣の柱までの中央の幅の風圧力を単純梁として受けます。"
    "めり込みは 30×90 のほぞを除いた面で、柱頭と柱脚のうち不利な方を示します。"
    "断面の候補がある柱には、すべての検定を満足する最も軽い断面を選びます。",
    "Every column buckles across its thinner side, over the height between floors. Under lateral load (K) it takes the "
    "force of the walls at their strength. An outer column is a simple beam under the wind on half the way to its "
    "neighbours. Embedment leaves out a 30 × 90 tenon, and is shown for the worse end. A column with several sections "
    "gets the lightest that passes.",
)
_NO_AXIAL = Text("柱の軸力が求められていません。", "The columns' axial loads are not known.")

_PLATES = Text(
    "壁 {names} の頭には、入力にない横架材があり、鉛直荷重は受けないものとします。その軸力は水平構面で検定します。",
    "Walls {names} are taken to have a plate at their heads that the input does not list, and that carries no weight. "
    "Its axial force is checked with the diaphragm.",
)


@dataclass(frozen=True)
class ColumnTables:
    sections: Sequence[ColumnSection] = ()


def beam_sections(workspace: Workspace) -> dict[tuple[str, int | None], str]:
    """Returns the section that each beam was given, by its name and level."""
    return {
        (row.member, row.level): row.section for row in workspace.read(MemberSummary) if row.kind == "beam"
    }


def calculate(model: BuildingModel, workspace: Workspace) -> ColumnTables:
    posts = [post for post in model.posts if post.section_names(model.config.members)]
    axial = {(row.element, row.level): row for row in workspace.read(AxialLoad)}
    if not posts:
        return ColumnTables()
    if not axial:
        workspace.sheet(Topic.COLUMNS).not_checked("buckling", GRAVITY, _NO_AXIAL, BUCKLING)
        return ColumnTables()
    workspace.sheet(Topic.COLUMNS).note("method", _METHOD)
    _note_unlisted_plates(model, workspace)
    sections = {row.section: row for row in workspace.read(CrossSection)}
    beams, panels = beam_sections(workspace), workspace.read(PanelMaterial)
    tensions = {(row.element, row.level): row.tension_kn for row in workspace.read(ColumnEnd)}
    forces, (climate,) = ColumnForces.of(model, workspace).raised(), workspace.read(Climate)
    # The levels of a through column are one piece of timber.
    pieces: dict[Key, list[ColumnChecks]] = defaultdict(list)
    for post in posts:
        loads = loads_on(post, axial[post.key], model, forces, climate)
        pressure, tension_kn = climate.velocity_pressure_n_per_m2 or 0.0, tensions.get(post.key, 0.0)
        pieces[post.name, post.row.level].append(
            ColumnChecks(model, sections, beams, panels, pressure, post, loads, tension_kn)
        )
    rows = []
    for parts in pieces.values():
        names = parts[0].post.section_names(model.config.members)
        section = _lightest([sections[name] for name in names], parts)
        rows += [
            _row(part.post, model.place(part.post.point), section, part.run(section, workspace.ledger))
            for part in parts
        ]
    return ColumnTables(sorted(rows, key=lambda row: (row.level, row.element)))


def _note_unlisted_plates(model: BuildingModel, workspace: Workspace) -> None:
    """The drawings show such a wall with nothing on top, so the book says what it takes to be there."""
    for level, beams in model.beams_on.items():
        bare = [
            pier.name
            for pier in model.frame_piers
            if pier.level == level
            and beams
            and not any(pier.line.stretch_of(beam.line) and beam.line.meets(pier.point) for beam in beams)
        ]
        if bare:
            workspace.sheet(Topic.COLUMNS, level=level).note(
                "assumption", _PLATES.format(names=", ".join(bare))
            )


def _lightest(candidates: Sequence[CrossSection], parts: Sequence[ColumnChecks]) -> CrossSection:
    """Returns the first by weight that passes, or else the heaviest."""
    *lighter, heaviest = sorted(
        candidates, key=lambda one: (one.weight_kn_per_m, one.width_mm * one.depth_mm)
    )

    def passes(section: CrossSection) -> bool:
        checks = (check for part in parts for check in part.run(section, TrialLedger()))
        # No section makes up for an unknown wind.
        return all(
            one.status == "OK" or (one.name, one.status) == ("column_wind", "not checked") for one in checks
        )

    return next(filter(passes, lighter), heaviest)


def _row(post: Post, place: str, section: CrossSection, checks: Sequence[Check]) -> ColumnSection:
    ratios = {check.name: check.ratio for check in checks}
    return ColumnSection(
        element=post.name,
        level=post.level,
        place=place,
        section=section.section,
        gravity=ratios.get("buckling"),
        lateral=ratios.get("lateral_buckling"),
        wind=ratios.get("column_wind"),
        tension=ratios.get("column_net_tension"),
        embedment=ratios.get("column_embedment"),
    )


run = recorded(calculate)
