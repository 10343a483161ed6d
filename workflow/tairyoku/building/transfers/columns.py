"""The checks of a column, repeated with the overturning of the CLT walls that it carries."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from tairyoku.building.post_and_beam.column_ends import JointChecks
from tairyoku.building.post_and_beam.column_loads import loads_on
from tairyoku.building.post_and_beam.columns import ColumnChecks
from tairyoku.building.post_and_beam.columns_stage import beam_sections
from tairyoku.building.post_and_beam.demands import ColumnForces
from tairyoku.building.post_and_beam.sills_stage import check_foot
from tairyoku.building.transfers.states import KIND_TITLE, Kind, States
from tairyoku.codes.references import ANALYSIS
from tairyoku.codes.transfers import STRENGTH_OVER_SHORT_TERM
from tairyoku.model.building import BuildingModel
from tairyoku.model.column_seats import anchored_in_clt
from tairyoku.model.columns import Post
from tairyoku.model.requirements.transfers import COLUMNS
from tairyoku.model.transfers import Transfer
from tairyoku.tables.connections import Connection
from tairyoku.tables.loads import Climate
from tairyoku.tables.materials import PanelMaterial
from tairyoku.tables.members import CrossSection
from tairyoku.tables.post_and_beam import ColumnEnd, ColumnSection
from tairyoku.tables.takedown import AxialLoad
from tairyoku.tables.workspace import Workspace
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.sheet import Ledger, Sheet
from tairyoku.working.topics import Topic

_METHOD = Text(
    "CLT 壁を受ける柱は、軸組の壁による力に CLT 壁の転倒による最大の軸力を加え、柱の表の断面と接合部で検定し直します。"
    "座屈とめり込みには、メカニズム時の軸力の 1/1.5 も短期の力として用います。",
    "A column under a CLT wall is checked again, with the section and the joint of the columns' tables, and with that wall's "
    "largest force added to the force of the frame walls. Buckling and embedment also take 1/1.5 of the force at the "
    "mechanism as a short-term one.",
)
_FORCES = {
    1: ("wall_compression", Text("CLT 壁の転倒による圧縮力", "Compression from the CLT walls"), "N_c"),
    -1: ("wall_tension", Text("CLT 壁の転倒による引張力", "Tension from the CLT walls"), "N_t"),
}
_LARGEST = Text(
    "壁の偶力を梁を通して伝えた値の最大値", "The largest that the walls' couples bring through the beams"
)
_NO_SECTION = Text(
    "柱の断面か接合部が求められていません。`members.column_section` を書いてください。",
    "The column's section or joint is not known. Give `members.column_section`.",
)
_NO_SILLS = Text("柱脚に引抜きが生じます。`sills` を入力してください。", "Its foot lifts. Give `sills`.")
_STRONGER = Text(
    "CLT 壁の転倒を加えると、表の接合部 `{chosen}` では足りません。この柱に `joint: {needed}` と書いてください。",
    "With the CLT wall's overturning, the tabulated joint `{chosen}` does not suffice. Give this column `joint: {needed}`.",
)


class _Repeated(Ledger):
    """Files everything under this stage's topic, apart from the same checks without the CLT walls."""

    def sheet(self, topic: Topic, element: str = "", level: int | None = None, case: Text = NO_TEXT) -> Sheet:
        return super().sheet(Topic.TRANSFERS, element, level, case)


@dataclass(frozen=True)
class _WithWalls(ColumnForces):
    """Adds to the forces on one column, along every line."""

    post: Post | None = None
    added_kn: Mapping[tuple[Kind, int], float] = field(default_factory=dict)
    """By kind and sense: 1 presses it, and -1 lifts it."""
    mechanism_share: float = 0.0

    def at_mechanism(self) -> ColumnForces | None:
        return ColumnForces.at_mechanism(replace(self, mechanism_share=1.0))

    def raised(self) -> ColumnForces:
        return ColumnForces.raised(replace(self, mechanism_share=1 / STRENGTH_OVER_SHORT_TERM))

    def directions_deg(self, post: Post) -> list[float]:
        return super().directions_deg(post) or [0.0] * (post is self.post)

    def uplift(self, post: Post, direction_deg: float, ledger: Ledger, *, pressing: bool = False) -> float:
        own = super().uplift(post, direction_deg, ledger, pressing=pressing)
        if post is not self.post:
            return own
        shares = (
            {"wind": 1.0}
            if self.is_wind
            else {"seismic": 1.0, "wind": 1.0, "mechanism": self.mechanism_share}
        )
        sense = 1 if pressing else -1
        return own + max(
            shares.get(kind, 0.0) * kn for (kind, one), kn in self.added_kn.items() if one == sense
        )


def check_column(
    model: BuildingModel, post: Post, found: Sequence[Transfer], states: States, workspace: Workspace
) -> None:
    sheet, ledger = workspace.sheet(Topic.TRANSFERS, *post.key), workspace.ledger
    end = next((row for row in workspace.read(ColumnEnd) if (row.element, row.level) == post.key), None)
    chosen = next(
        (row for row in workspace.read(ColumnSection) if (row.element, row.level) == post.key), None
    )
    if not states.states:
        return
    if end is None or chosen is None:
        COLUMNS.leave_open(sheet, _NO_SECTION)
        return
    workspace.sheet(Topic.TRANSFERS).note("method", _METHOD)
    forces = _WithWalls(
        **vars(ColumnForces.of(model, workspace)), post=post, added_kn=_forces_kn(sheet, post, found, states)
    )
    axial = {(row.element, row.level): row for row in workspace.read(AxialLoad)}
    settings = model.config.column_ends.model_copy(update={"method": "formula"})
    # The notes of these checks are printed with the columns already.
    again = replace(workspace, ledger=_Repeated(ledger.prefix, ledger.steps, ledger.checks))
    given = settings, forces, workspace.read(Connection), len(model.levels), anchored_in_clt(model)
    joints = JointChecks(*given, again)
    # It may take no other joint than the one in the table, which is the one that will be built.
    trial = JointChecks(*given, replace(workspace, ledger=Ledger()))
    (needed,) = trial.column_ends([post], axial)
    if needed.adequate and needed.allowable_kn >= end.allowable_kn and needed.joint != end.joint:
        COLUMNS.leave_open(sheet, _STRONGER.format(chosen=end.joint, needed=needed.joint))
        end = needed
    else:
        joints.offered = [joints.by_name[end.joint]]
        (end,) = joints.column_ends([post], axial)
    sections, (climate,) = {row.section: row for row in workspace.read(CrossSection)}, workspace.read(Climate)
    load = axial[post.key]
    load = replace(load, dead_kn=load.dead_kn + forces.added_kn.get(("gravity", 1), 0.0))
    loads = loads_on(post, load, model, forces.raised(), climate)
    checks = ColumnChecks(
        model,
        sections,
        beam_sections(workspace),
        workspace.read(PanelMaterial),
        climate.velocity_pressure_n_per_m2 or 0.0,
        post,
        loads,
        end.tension_kn,
    )
    checks.run(sections[chosen.section], again.ledger)
    if post.level == 1 and end.tension_kn:
        if sills := model.config.sills:
            own = next((one for one in settings.joints if one.connection == end.joint), None)
            check_foot(end, own, sills, sections[sills.section], again)
        else:
            COLUMNS.leave_open(sheet.under(Text("土台", "sill")), _NO_SILLS)


def _forces_kn(
    sheet: Sheet, post: Post, found: Sequence[Transfer], states: States
) -> dict[tuple[Kind, int], float]:
    """Returns the largest in each sense. Each kind includes the moment of any weight that stands off centre."""
    by_kind: dict[Kind, list[float]] = defaultdict(list)
    for state in states.states:
        by_kind[state.kind].append(
            sum(
                share * force_kn
                for one in found
                for force_kn, path in zip(
                    state.forces_kn.get(one.pier.name, (0.0, 0.0)), one.paths, strict=True
                )
                for share, on in path.on_posts
                if on is post
            )
        )
    return {
        (kind, sense): sheet.under(KIND_TITLE[kind]).result(
            name,
            title,
            symbol,
            max(0.0, *(sense * kn for kn in forces)),
            "kN",
            ANALYSIS,
            method=_LARGEST,
            inputs=states.steps,
        )
        for kind, forces in by_kind.items()
        for sense, (name, title, symbol) in _FORCES.items()
    }
