"""Choosing and checking the joints at column heads and feet."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

from tairyoku.building.post_and_beam.demands import WIND_SHARE, ColumnForces, NValue, sheet_of
from tairyoku.codes import column_ends as code
from tairyoku.codes.column_ends import STANDARD_JOINTS, Joint
from tairyoku.codes.frame_walls import STRENGTH_OVER_SHORT
from tairyoku.model.columns import Post
from tairyoku.model.requirements.post_and_beam import COLUMN_MECHANISM, COLUMN_ON_CLT
from tairyoku.project.post_and_beam import ColumnEnds
from tairyoku.tables.connections import Connection
from tairyoku.tables.post_and_beam import ColumnEnd
from tairyoku.tables.takedown import AxialLoad
from tairyoku.tables.workspace import Workspace
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.sheet import Ledger, Sheet
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

TITLE = Text("柱頭・柱脚の引張", "Tension at column head and foot")
_NO_UPLIFT = Text("柱の引抜き力と押さえ込み力", "Uplift against the holding-down load")
_COMBINED = Text("柱頭・柱脚のせん断と引張", "Shear with tension at column head and foot")
_STORM = Text("暴風時", "wind")
_WIND_LIFT = Text("風圧力を受ける壁による引抜き力", "Uplift from the walls under wind")
_WIND_TENSION = Text("風の吹上げによる柱頭・柱脚の引張", "Tension at column head and foot under wind uplift")
_WIND_HELD = Text("風の吹上げと固定荷重", "Wind uplift against the dead load")
_MECHANISM = Text("メカニズム時", "mechanism")
_MECHANISM_LIFT = Text("メカニズム時の引抜き力", "Uplift at the mechanism")
_AT_ULTIMATE = Text(
    "式 5.3.5 で、全層の壁をメカニズム時のせん断力とした値",
    "Equation 5.3.5, with the walls of all levels at their shear at the mechanism",
)
_MECHANISM_METHOD = Text(
    "メカニズム時の引張は接合部の終局耐力と比べます。告示の仕様は、短期基準耐力が 2/3 Pmax 以下であることから許容耐力の 1.5 倍を、"
    "終局耐力のない接合部は許容耐力を用います。`anchor` に指定した接合部も同様です。"
    "アンカーと柱の断面は、この引張の 1/1.5 を短期の力として検定します。",
    "Tension at the mechanism is set against the joint's ultimate strength. A standard joint has 1.5 times its allowable "
    "strength, as a rating is at most 2/3 Pmax; any other without an ultimate has its allowable, and so has a named `anchor`. "
    "Anchors and the column's "
    "section take 1/1.5 of this tension as a short-term force.",
)
_N_VALUE = Text("N 値と接合部", "N-value against the joint")
_N_NO_UPLIFT = Text("N 値の引抜きの項と押さえの項 L", "Uplift terms of the N-value against L")
_NONE_SUFFICES = Text("候補に足りる接合部がありません。", "None of the joints suffices.")

_METHOD = Text(
    "柱の左右の壁と出隅は平面から判定し、壁の通りごとに式 5.3.5 を計算して最大のものを示します（q は壁の Qa/L、単位は kN/m）。"
    "下に柱のない柱の力は、"
    "同じ通りの両側の柱に距離の逆比で伝えます。指定のない柱には、足りる候補のうち最も耐力の小さい接合部を選びます。"
    "「OK」は、表の接合部を柱頭と柱脚に設けた場合の判定です。",
    "The walls left and right of each column, and the corners, are found from the plan. Eq. 5.3.5 is worked along each "
    "wall line and the largest is shown (q is Qa/L in kN/m). "
    "A column with none under it loads those on either side by the lever rule. Unless "
    "a column names its joint, it gets the lightest adequate one. An OK holds if that joint is fitted at head and foot.",
)
_N_METHOD = Text(
    "壁倍率は上限や低減を適用する前の値とします。向きの指定がない片筋かいは、柱ごとに不利な向きとします。",
    "Multipliers are taken before any cap or reduction. A single brace whose lean is not given leans the worse way "
    "for each column.",
)
_N_LIMIT = Text("N 値計算法は 2 階建てまでの方法です。", "The N-value method covers at most two storeys.")
_N_ASKS_MORE = Text(
    "N 値計算法では、次の柱により強い接合部が必要になります（判定は式 5.3.5 によります）：{names}",
    "The N-value method asks for a stronger joint at these columns, though eq. 5.3.5 decides: {names}",
)
_NO_CLT_ANCHOR = Text(
    "この柱は CLT 壁の上で {kn:.1f} kN の引張を受けますが、接合部 `{joint}` の耐力は CLT への定着を含みません。"
    "足りる `clt_anchor` を持つ接合部を `column_ends.joints` に書いてください。",
    "This column pulls on a CLT wall with {kn:.1f} kN, and the strength of joint `{joint}` does not cover its anchorage "
    "there. List a joint with an adequate `clt_anchor` in `column_ends.joints`.",
)
_CORNER = Text("出隅かどうかは入力で指定されています。", "Whether this is a corner is declared.")


@dataclass(frozen=True)
class _Demand:
    """Along one line, as bare numbers for the choice of joint."""

    direction_deg: float
    uplift_kn: float
    tension_kn: float
    shear_kn: float

    def combined(self, joint: Joint) -> float:
        if joint.shear_kn is None:
            return 0.0
        return code.shear_with_tension(self.shear_kn, joint.shear_kn, self.tension_kn, joint.tension_kn)


@dataclass(frozen=True)
class _Anchor:
    name: str
    allowable_kn: float
    ultimate_kn: float


class JointChecks:
    def __init__(
        self,
        settings: ColumnEnds,
        forces: ColumnForces,
        connections: Sequence[Connection],
        levels: int,
        on_clt: Collection[Post],
        workspace: Workspace,
    ) -> None:
        self.forces, self.workspace = forces, workspace
        self.has_n_value = levels <= len(code.HOLDING_DOWN)
        self.wants_n_value = settings.method != "formula"
        self.by_n_value = self.wants_n_value and self.has_n_value
        self.by_formula = settings.method != "n_value" or not self.has_n_value
        allowable = {row.connection: row.allowable_short_kn for row in connections if row.variant == "design"}
        own = [
            _own_joint(one.connection, allowable[one.connection], one.allowable_shear_kn)
            for one in settings.joints
        ]
        self.at_mechanism = forces.at_mechanism()
        ultimate = {row.connection: row.ultimate_kn for row in connections if row.variant == "design"}
        self.strengths_kn = {joint.name: ultimate[joint.name] or joint.tension_kn for joint in own}
        self.strengths_kn |= {joint.name: STRENGTH_OVER_SHORT * joint.tension_kn for joint in STANDARD_JOINTS}
        allowable_or_ultimate = {name: ultimate[name] or kn for name, kn in allowable.items()}
        self.anchors = {
            one.connection: (one.anchor, allowable_or_ultimate[one.anchor])
            for one in settings.joints
            if one.anchor
        }
        self.on_clt = set(on_clt)
        self.clt_anchors = {
            one.connection: _Anchor(name, allowable[name], allowable_or_ultimate[name])
            for one in settings.joints
            if (name := one.clt_anchor)
        }
        self.by_name = {joint.name: joint for joint in (*own, *STANDARD_JOINTS)}
        offered = [*own, *(STANDARD_JOINTS if settings.standard_joints else ())]
        self.offered = sorted(offered, key=lambda joint: joint.tension_kn)

    def column_ends(
        self, posts: Sequence[Post], axial: Mapping[tuple[str, int], AxialLoad]
    ) -> list[ColumnEnd]:
        self.workspace.sheet(Topic.COLUMN_ENDS).note("method", _METHOD)
        rows = [self._column_end(post, axial[post.name, post.level]) for post in posts]
        sheet = self.workspace.sheet(Topic.N_VALUE)
        sheet.note("method", _N_METHOD if self.has_n_value else _N_LIMIT)
        if self.wants_n_value and not self.has_n_value:
            sheet.not_checked("n_value", _N_VALUE, _N_LIMIT, code.N_VALUE)
        short = [row for row in rows if not _serves(self.by_name[row.joint], row.n_value or 0.0)]
        if short and not self.by_n_value:
            sheet.note(
                "warning", _N_ASKS_MORE.format(names=", ".join(f"{row.element}@{row.level}" for row in short))
            )
        return rows

    def _column_end(self, post: Post, axial: AxialLoad) -> ColumnEnd:
        column, ledger = post.row, self.workspace.ledger
        plain = self.workspace.sheet(Topic.COLUMN_ENDS, *post.key)
        if column.corner is not None:
            plain.note("override", _CORNER)
        # Every line is tried on a scrap ledger, and only the governing one is worked into the report.
        directions = self.forces.directions_deg(post) or [0.0]
        holding = code.holding_down_load(axial.dead_kn, axial.walls_kn, axial.live_seismic_kn)
        demands = [
            _Demand(
                direction,
                force := self.forces.uplift(post, direction, Ledger()),
                code.required_tension(force, holding),
                code.required_shear(self.forces.bay_strengths_kn(post, direction)),
            )
            for direction in directions
        ]
        worst = max(demands, key=lambda demand: demand.uplift_kn)
        n_direction = max(
            directions, key=lambda direction: self.forces.n_value(post, direction, Ledger()).value
        )
        n = self.forces.n_value(post, n_direction, ledger) if self.has_n_value else None

        wind_lift = max(self.forces.by_wind().uplift(post, direction, Ledger()) for direction in directions)
        wind_kn = 0.0
        if axial.wind_uplift_kn:
            wind_kn = code.wind_tension(axial.wind_uplift_kn, wind_lift, axial.dead_kn, axial.walls_kn)

        last = self.at_mechanism
        last_lift = max(last.uplift(post, direction, Ledger()) for direction in directions) if last else 0.0
        last_kn = code.required_tension(last_lift, holding) if last else 0.0

        def is_adequate(joint: Joint) -> bool:
            return (
                wind_kn <= joint.tension_kn
                and last_kn <= self._strength(post, joint)[0]
                and (
                    (not self.by_formula or worst.tension_kn <= joint.tension_kn)
                    and all(demand.combined(joint) <= 1 for demand in demands)
                    and (not self.by_n_value or n is None or _serves(joint, n.value))
                )
            )

        n_value = max(_rounded(n.value), 0.0) if n and self.by_n_value else 0.0
        pull_kn = code.anchor_demand(max(worst.tension_kn, wind_kn), n_value)

        def is_anchored(joint: Joint) -> bool:
            anchor = self.clt_anchors.get(joint.name)
            return anchor is not None and pull_kn <= anchor.allowable_kn and last_kn <= anchor.ultimate_kn

        adequate = list(filter(is_adequate, self.offered))
        if post in self.on_clt and (pull_kn or last_kn):
            adequate = list(filter(is_anchored, adequate)) or adequate
        joint = self.by_name[column.joint] if column.joint else next(iter(adequate), self.offered[-1])
        tension = worst.tension_kn
        if worst.uplift_kn or holding < 0 or (post.meetings and holding):
            tension = self._check_tension(post, worst.direction_deg, axial, joint)
        if axial.wind_uplift_kn:
            wind_kn = self._check_wind(post, axial, wind_lift, joint)
        if last and (last_kn or holding > 0) and (last_lift or post.meetings):
            last_kn = self._check_mechanism(post, axial, last_lift, joint)
        if post in self.on_clt and (pull_kn or last_kn):
            self._check_clt_anchor(post, joint, max(tension, wind_kn), n_value, last_kn)
        elif post in self.on_clt and post.meetings and holding:
            _, force, held_kn, _ = self._tension(post, worst.direction_deg, axial)
            plain.check("clt_anchor", _NO_UPLIFT, force, held_kn, "kN", code.TENSION)
        if joint.shear_kn:
            critical = max(demands, key=lambda demand: demand.combined(joint))
            self._check_combined(post, critical.direction_deg, axial, joint, joint.shear_kn)
        if n and n.terms and self.by_n_value:
            _check_n_value(n, joint, sheet_of(ledger, Topic.N_VALUE, post, n_direction))
        return ColumnEnd(
            element=column.name,
            level=post.level,
            x_mm=column.x_mm,
            y_mm=column.y_mm,
            corner=post.corner,
            tension_kn=max(tension, wind_kn, last_kn / STRENGTH_OVER_SHORT),
            joint=joint.name,
            joint_title=joint.title,
            mark=joint.mark,
            allowable_kn=joint.tension_kn,
            adequate=is_adequate(joint),
            n_value=n.value if n else None,
            n_value_joint=self._joint_for(n.value) if n else NO_TEXT,
        )

    def _strength(self, post: Post, joint: Joint) -> tuple[float, Text]:
        """Returns the ultimate strength and title of the joint, or of its named anchor where that is weaker."""
        strength_kn = self.strengths_kn[joint.name]
        if post.level == 1 and joint.name in self.anchors:
            anchor, anchor_kn = self.anchors[joint.name]
            if anchor_kn < strength_kn:
                return anchor_kn, Text.same(anchor)
        return strength_kn, joint.title

    def _joint_for(self, value: float) -> Text:
        return next((joint.title for joint in self.offered if _serves(joint, value)), _NONE_SUFFICES)

    def _tension(
        self, post: Post, direction_deg: float, axial: AxialLoad
    ) -> tuple[Sheet, float, float, float]:
        sheet = sheet_of(self.workspace.ledger, Topic.COLUMN_ENDS, post, direction_deg)
        force = self.forces.uplift(post, direction_deg, sheet.ledger)
        holding = sheet.calc(code.holding_down_load, axial.dead_kn, axial.walls_kn, axial.live_seismic_kn)
        return sheet, force, holding, sheet.calc(code.required_tension, force, holding)

    def _check_tension(self, post: Post, direction_deg: float, axial: AxialLoad, joint: Joint) -> float:
        sheet, force, holding, tension = self._tension(post, direction_deg, axial)
        # A joint of no capacity can never be OK, so a column that stays down is checked on that.
        title, demand, capacity, clause = (
            (TITLE, tension, joint.tension_kn, code.CAPACITY)
            if tension
            else (_NO_UPLIFT, force, holding, code.TENSION)
        )
        name = "column_tension" if tension else "column_held_down"
        # Between equal walls there is no N-value to check, so this one answers for the column.
        reference = not self.by_formula and bool(force or tension)
        sheet.check(name, title, demand, capacity, "kN", clause, reference=reference, remark=joint.title)
        return tension

    def _check_wind(self, post: Post, axial: AxialLoad, lift_kn: float, joint: Joint) -> float:
        sheet = self.workspace.sheet(Topic.COLUMN_ENDS, *post.key, _STORM)
        if lift_kn:
            lift_kn = sheet.result(
                "wind_lift", _WIND_LIFT, "T_w", lift_kn, "kN", code.WIND_UPLIFT, method=WIND_SHARE
            )
        if tension := sheet.calc(
            code.wind_tension, axial.wind_uplift_kn, lift_kn, axial.dead_kn, axial.walls_kn
        ):
            title, demand, capacity = _WIND_TENSION, tension, joint.tension_kn
        else:
            title, demand, capacity = (
                _WIND_HELD,
                max(axial.wind_uplift_kn + lift_kn, 0.0),
                axial.dead_kn - axial.walls_kn,
            )
        sheet.check("column_uplift", title, demand, capacity, "kN", code.WIND_UPLIFT, remark=joint.title)
        return tension

    def _check_mechanism(self, post: Post, axial: AxialLoad, lift_kn: float, joint: Joint) -> float:
        sheet = self.workspace.sheet(Topic.COLUMN_ENDS, *post.key, _MECHANISM)
        self.workspace.sheet(Topic.COLUMN_ENDS).note("method", _MECHANISM_METHOD)
        lift_kn = sheet.result(
            "mechanism_lift", _MECHANISM_LIFT, "T_m", lift_kn, "kN", code.TENSION, method=_AT_ULTIMATE
        )
        holding_kn = sheet.calc(code.holding_down_load, axial.dead_kn, axial.walls_kn, axial.live_seismic_kn)
        tension_kn = sheet.calc(code.required_tension, lift_kn, holding_kn)
        strength_kn, weakest = self._strength(post, joint)
        demand, capacity = (tension_kn, strength_kn) if tension_kn else (lift_kn, holding_kn)
        owed = COLUMN_MECHANISM
        sheet.check(
            owed.name,
            owed.title if tension_kn else _NO_UPLIFT,
            demand,
            capacity,
            "kN",
            owed.clause,
            remark=weakest,
        )
        return tension_kn

    def _check_clt_anchor(
        self, post: Post, joint: Joint, tension_kn: float, n_value: float, mechanism_kn: float
    ) -> None:
        sheet, owed = self.workspace.sheet(Topic.COLUMN_ENDS, *post.key), COLUMN_ON_CLT
        if n_value:
            tension_kn = sheet.calc(code.anchor_demand, tension_kn, n_value)
        if not (anchor := self.clt_anchors.get(joint.name)):
            owed.leave_open(sheet, _NO_CLT_ANCHOR.format(kn=max(tension_kn, mechanism_kn), joint=joint.name))
            return
        for here, name, demand_kn, strength_kn in (
            (sheet, "clt_anchor", tension_kn, anchor.allowable_kn),
            (sheet.under(_MECHANISM), "clt_anchor_mechanism", mechanism_kn, anchor.ultimate_kn),
        ):
            if demand_kn:
                here.check(
                    name, owed.title, demand_kn, strength_kn, "kN", owed.clause, remark=Text.same(anchor.name)
                )

    def _check_combined(
        self, post: Post, direction_deg: float, axial: AxialLoad, joint: Joint, shear_kn: float
    ) -> None:
        sheet, _, _, tension = self._tension(post, direction_deg, axial)
        shear = sheet.calc(code.required_shear, self.forces.bay_strengths_kn(post, direction_deg))
        ratio = sheet.calc(code.shear_with_tension, shear, shear_kn, tension, joint.tension_kn)
        sheet.check(
            "column_shear_with_tension", _COMBINED, ratio, 1.0, "", code.INTERACTION, remark=joint.title
        )


def _own_joint(name: str, tension_kn: float, shear_kn: float | None) -> Joint:
    return Joint(
        name, Text.same(name), Text.same(name), tension_kn, tension_kn / code.KN_PER_N_VALUE, shear_kn
    )


def _rounded(value: float) -> float:
    """N-values fall exactly on the limits of the classes, as 2.5 × 0.8 − 0.4 does on 1.6."""
    return traced(round(value, 9), value)


def _serves(joint: Joint, value: float) -> bool:
    return _rounded(value) <= joint.n_value


def _check_n_value(n: NValue, joint: Joint, sheet: Sheet) -> None:
    if _rounded(n.value) > 0:
        sheet.check(
            "n_value", _N_VALUE, _rounded(n.value), joint.n_value, "", code.N_VALUE, remark=joint.title
        )
    else:
        sheet.check(
            "n_value_held_down",
            _N_NO_UPLIFT,
            _rounded(n.terms),
            n.holding_down,
            "",
            code.N_VALUE,
            remark=joint.title,
        )
