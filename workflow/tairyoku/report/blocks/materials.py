"""The 使用構造材料一覧表: each material, where it is used, its strengths and where those come from."""

from collections.abc import Iterator, Sequence

from tairyoku.codes import reinforced_concrete as rc
from tairyoku.codes.durations import DURATION_FACTOR, DURATION_TITLE
from tairyoku.project.base import Reference, as_text
from tairyoku.project.connections import DeclaredConnection, TestedConnection
from tairyoku.project.post_and_beam import FrameWallType
from tairyoku.project.walk import walk
from tairyoku.report import words
from tairyoku.report.blocks.cells import clause_text
from tairyoku.report.blocks.plain import Value, joined, plain_table
from tairyoku.report.blocks.schedule import placed_members, wall_make
from tairyoku.report.document import Block, Cell, Grid, Head, Paragraph
from tairyoku.report.subject import Subject
from tairyoku.tables.connections import Connection
from tairyoku.tables.materials import PanelMaterial
from tairyoku.tables.members import CrossSection
from tairyoku.tables.post_and_beam import ColumnEnd
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.topics import Topic

_STRESSES = Text(
    "木材と CLT の許容応力度は、基準強度 F に次の値を乗じたものです：{factors}。低減と割増しは各節の計算に示します。",
    "The allowable stress of timber and CLT is its strength F times: {factors}. Each section shows any further factor.",
)
_USED_IN = Text("使用部位", "Used in")
_SOURCE = Text("数値の根拠", "Source of the values")
_UNUSED = Text("（使用なし）", "(not used)")
_STRENGTHS = ("F_c", "F_t", "F_b", "F_s", "F_cv", "E")
_CONNECTION_KINDS = {
    "housed_splice": Text("継手", "housed splice"),
    "assembly": Text("接合部の組合せ", "assembly"),
    "clt_pins": Text("CLT のドリフトピン", "drift pins in CLT"),
    "nails": Text("釘", "nails"),
    "bolts": Text("ボルト", "bolts"),
    "drift_pins": Text("ドリフトピン", "drift pins"),
    "lag_screws": Text("ラグスクリュー", "lag screws"),
    "anchor": Text("アンカーボルト", "anchor bolt"),
    "tie_down": Text("引きボルト", "tie-down bolt"),
}
_OWNERS = {
    "wall_types": Text("耐力壁", "walls"),
    "lintel_types": Text("垂れ壁・腰壁", "lintels"),
    "members": Text("梁・床・屋根", "beams and decks"),
    "build_ups": Text("固定荷重", "dead loads"),
    "roof": Text("水平構面", "diaphragms"),
    "columns": Text("柱頭・柱脚", "column ends"),
    "column_ends": Text("柱頭・柱脚", "column ends"),
    "connections": Text("他の接合部の一部", "part of another connection"),
    "connection_checks": Text("個別に検定する接合部", "joints under given forces"),
}


def _uses(subject: Subject, section: str) -> dict[str, list[Text]]:
    """Returns the parts of the building that name each entry of a section of the config."""
    uses: dict[str, list[Text]] = {}
    for key, owner in _OWNERS.items():
        for entry in walk(getattr(subject.model.config, key), key):
            is_splice = section == "connections" and entry.key.endswith((".splice", ".joint")) and entry.value
            if is_splice or (isinstance(entry.value, Reference) and section in entry.value.sections):
                uses.setdefault(entry.value, []).append(owner)
    weighed = _OWNERS["build_ups"]
    return {name: [one for one in owners if one != weighed] or owners for name, owners in uses.items()}


def _strength_heads() -> list[Head]:
    return [Head("", symbol, "N/mm²") for symbol in _STRENGTHS]


def _timber(subject: Subject) -> Iterator[Grid]:
    parts: dict[str, list[Text]] = {}
    for member in placed_members(subject):
        parts.setdefault(member.section, []).append(member.part)
    cited = {
        step.element: clause_text(subject, step)
        for step in subject.steps.values()
        if (step.group, step.name) == (Topic.MEMBERS.key, "fb")
    }
    materials: dict[Text, list[CrossSection]] = {}
    for row in subject.workspace.results.read_if_any(CrossSection):
        if not row.is_panel and row.section in parts:
            materials.setdefault(row.material, []).append(row)
    rows: list[list[Value]] = [
        [
            material, joined(part for row in (one, *others) for part in parts[row.section]),
            one.fc_n_per_mm2, one.ft_n_per_mm2, one.fb_n_per_mm2, one.fs_n_per_mm2, one.fcv_n_per_mm2, one.e_n_per_mm2,
            cited.get(one.section, ""),
        ]
        for material, (one, *others) in materials.items()
    ]  # fmt: skip
    heads: Sequence[Text | Head] = (words.MATERIAL, _USED_IN, *_strength_heads(), _SOURCE)
    return plain_table(subject, Text("木材とその基準強度", "Timber and its strengths"), heads, rows)


def _panels(subject: Subject) -> Iterator[Grid]:
    panels, uses = subject.model.config.panels, _uses(subject, "panels")
    rows: list[list[Value]] = []
    for row in subject.workspace.results.read_if_any(PanelMaterial):
        if row.axis == "strong":
            panel = panels[row.panel]
            layup = panel.grade or " / ".join(f"{ply.lamina} {ply.thickness_mm:g}" for ply in panel.plies)
            source = Text("ラミナ構成から算定", "From the layup")
            if panel.strong_axis:
                source = Text("一部または全部が入力値：", "Declared, in part or whole: ") + as_text(
                    panel.strong_axis.reason
                )
            rows.append(
                [
                    row.panel, f"{layup}  t = {row.thickness_mm:g}", joined(uses.get(row.panel, ())) or _UNUSED,
                    row.fc_n_per_mm2, row.ft_n_per_mm2, row.fb_in_plane_n_per_mm2, row.fs_in_plane_n_per_mm2,
                    row.fcv_n_per_mm2, row.e_in_plane_n_per_mm2, Cell(subject.say(source), link=f"#{Topic.MATERIALS.key}"),
                ]
            )  # fmt: skip
    heads: Sequence[Text | Head] = (
        Text("パネル", "Panel"),
        Text("等級・構成", "Grade and layup"),
        _USED_IN,
        *_strength_heads(),
        _SOURCE,
    )
    caption = Text(
        "CLT とその基準強度（強軸・面内。弱軸と面外は「材料定数と材料強度」）",
        "CLT and its strengths in plane along the strong axis (the others are under “Materials”)",
    )
    return plain_table(subject, caption, heads, rows)


def _concrete_stresses(fc: float) -> Iterator[tuple[Value, ...]]:
    name, shear = (
        Text("コンクリート Fc{fc:g}", "Concrete Fc{fc:g}").format(fc=fc),
        rc.concrete_shear_stress(fc),
    )
    yield (
        name,
        Text("圧縮", "compression"),
        *(f"{rc.concrete_stress(fc, long_term=long):.3g}" for long in (True, False)),
    )
    yield name, Text("せん断", "shear"), f"{shear:.3g}", f"{1.5 * shear:.4g}"


def _bar_stresses(steel: rc.Steel) -> tuple[Value, ...]:
    thin, thick = (rc.steel_stress(steel, bar_mm, long_term=True) for bar_mm in (25, 29))
    long = (
        Text.same(f"{thin:g}") + Text(f"（D29 以上 {thick:g}）", f" ({thick:g} from D29)")
        if thin != thick
        else f"{thin:g}"
    )
    return (
        Text(f"鉄筋 {steel}", f"Bars {steel}"),
        Text("引張", "tension"),
        long,
        f"{rc.YIELD_N_PER_MM2[steel]:g}",
    )


def _concrete(subject: Subject) -> Iterator[Grid]:
    config = subject.model.config
    parts: dict[tuple[Value, ...], list[Text]] = {}
    for part, given in (
        (Text("基礎", "foundation"), config.foundation),
        (Text("床版", "slabs"), config.slabs),
    ):
        if given:
            for row in (*_concrete_stresses(given.fc_n_per_mm2), _bar_stresses(given.steel)):
                parts.setdefault(row, []).append(part)
    if subject.model.ground_beams:
        parts.setdefault(_bar_stresses("SD295"), []).append(Text("基礎梁のあばら筋", "stirrups"))
    terms = [Head(subject.say(DURATION_TITLE[term]), unit="N/mm²") for term in ("long", "short")]
    return plain_table(
        subject,
        Text("コンクリート・鉄筋とその許容応力度", "Concrete and bars, and their allowable stresses"),
        (words.MATERIAL, _USED_IN, Text("応力の種類", "Stress"), *terms, _SOURCE),
        [(one, joined(used), *rest, rc.STRESSES.citation) for (one, *rest), used in parts.items()],
    )


def _tested(subject: Subject, series: str) -> Cell:
    is_simulated = any(row.simulated for row in subject.ratings.get(series, ()))
    text = Text("試験シリーズ {name}", "Test series {name}").format(name=series)
    text += Text("（模擬データ）", " (simulated)") if is_simulated else NO_TEXT
    return Cell(subject.say(text), link=subject.series_link(series) if series in subject.ratings else "")


def _joints(subject: Subject) -> Iterator[list[Value]]:
    config, read, uses = (
        subject.model.config,
        subject.workspace.results.read_if_any,
        _uses(subject, "connections"),
    )
    allowable = {
        row.connection: row.allowable_short_kn for row in read(Connection) if row.variant == "design"
    }
    for name, joint in config.connections.items():
        source: Value
        if isinstance(joint, TestedConnection):
            source = _tested(subject, joint.series)
        elif isinstance(joint, DeclaredConnection):
            source = Text("入力値：", "Declared: ") + (as_text(joint.reason) or words.not_given("reason"))
        else:
            kind = _CONNECTION_KINDS.get(joint.kind, Text.same(joint.kind))
            source = Cell(
                subject.say(Text("計算値（{kind}）", "Calculated: {kind}"), kind=kind),
                link=f"#{Topic.CONNECTIONS.key}",
            )
        yield [name, joined(uses.get(name, ())) or _UNUSED, allowable.get(name), source]
    standard = {
        row.joint_title: row.allowable_kn for row in read(ColumnEnd) if row.joint not in config.connections
    }
    for title, allowable_kn in sorted(standard.items(), key=lambda item: item[1]):
        yield [title, _OWNERS["columns"], allowable_kn, Text("平12建告1460", "MOC Notice 1460 (2000)")]
    if config.sills:
        bolt = Text("アンカーボルト ", "Anchor bolt ") + Text.same(config.sills.bolt)
        yield [
            bolt,
            Text("土台", "sills"),
            None,
            Text("「{section}」の計算", "Calculated under “{section}”").format(section=Topic.SILLS.title),
        ]
    for fixing in config.roof.fixings if config.roof else ():
        yield [
            as_text(fixing.name),
            Text("屋根ふき材の留付け", "roofing"),
            fixing.allowable_kn,
            Text("入力値", "Declared"),
        ]


def _wall_materials(subject: Subject) -> Iterator[list[Value]]:
    used = {pier.row.type for pier in subject.model.frame_piers}
    for name, kind in subject.model.config.wall_types.items():
        if isinstance(kind, FrameWallType) and name in used:
            source: Value = Text("令第46条、昭56建告1100", "Order art. 46 and Notice 1100")
            if kind.series:
                source = _tested(subject, kind.series)
            elif kind.multiplier:
                source = Text("入力値（壁倍率 {n:g}）", "Declared multiplier {n:g}").format(n=kind.multiplier)
            yield [name, wall_make(kind), source]


def material_list(subject: Subject) -> Iterator[Block]:
    if timber := [*_panels(subject), *_timber(subject)]:
        factors = (DURATION_TITLE[term] + Text.same(f" {k:g}/3") for term, k in DURATION_FACTOR.items())
        yield Paragraph(subject.say(_STRESSES, factors=joined(factors)))
        yield from timber
    heads = (Text("耐力壁の種類", "Wall type"), Text("筋かい・面材", "Braces and sheathing"), _SOURCE)
    yield from plain_table(
        subject, Text("耐力壁の材料", "Materials of the walls"), heads, _wall_materials(subject)
    )
    strength = Head(subject.say(Text("短期許容耐力", "Short-term allowable")), unit="kN")
    caption = Text("接合部・金物とその許容耐力", "Connections and their allowable strengths")
    yield from plain_table(
        subject, caption, (Text("接合部", "Connection"), _USED_IN, strength, _SOURCE), _joints(subject)
    )
    yield from _concrete(subject)
