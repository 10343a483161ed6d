"""What the report says of a time history. Every check is for reference, and what goes wrong is a warning."""

from collections.abc import Sequence

from tairyoku.building.response.study import Study
from tairyoku.codes.references import MECHANICS
from tairyoku.mechanics.dynamics.building import SECANT_DRIFT_RAD
from tairyoku.mechanics.dynamics.explicit import Explicit
from tairyoku.mechanics.dynamics.records import COLLAPSE_RAD, MOST_ENERGY_ERROR, SETTLING_S
from tairyoku.mechanics.dynamics.runs import REST_S
from tairyoku.tables.response import CaseResponse, JointDemand, Outcome, Part, SuiteRun
from tairyoku.tables.workspace import Workspace
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.notation import format_ratio
from tairyoku.working.topics import Topic

_MOST_NAMED = 8

_NOT_RUN = Text("時刻歴応答解析は行っていません。", "The time history was not run. ")
_STANDING = Text(
    "この章は参考であり、判定には含めません。履歴則の選び方だけで最大応答は 13～18 % 変わります。振動台実験との比較は行っていません。",
    "This study is for reference and takes no part in the verdict. The choice of hysteresis law alone moves the peaks by "
    "13 to 18 %. No shake-table test was compared.",
)
_MODEL = Text(
    "モデルは建物全体の増分解析と同じで、骨格曲線もその設計値です。剛床に X・Y の 2 方向を同時に入力し、ねじれと P-Δ 効果を考慮します。"
    "質量は地震用重量とし、回転慣性はその平面分布から求めます。上下動、地盤の変形、非耐力壁は考慮しません。",
    "The model is that of the building pushover, with the same design backbones. Its rigid floors are shaken along X and "
    "Y at once, with torsion and P-Δ. The masses are the seismic weights, spread as they lie in plan. Vertical motion, the "
    "soil and non-structural walls are left out.",
)
_RADIUS = Text(
    "第 {level} 層の質量の回転半径は {radius:.0f} mm です。",
    "The mass of level {level} has a radius of gyration of {radius:.0f} mm.",
)
_AS_THE_WALLS = Text(
    "`outline_mm` がないため、質量は耐力壁と同じ分布としています。",
    " Without `outline_mm`, it is taken to be spread as the shear walls are.",
)
_DAMPING = Text(
    "減衰は質量比例型（C = {factor:.4g} M、単位 1/s）で、周期 {period:.3f} s に対して {ratio:.1%} です。"
    "この周期は、1 次モードを変形角 1/{inverse:.0f} まで変形させたときの割線剛性によります。"
    "周期がさらに延びると、減衰定数もそれに比例して大きくなります。",
    "Damping is in proportion to mass, C = {factor:.4g} M per second, which is {ratio:.1%} at {period:.3f} s. That is the "
    "secant period of the first mode at a drift of 1/{inverse:.0f}. The ratio grows in proportion as the period lengthens further.",
)
_CLOSED = Text(
    "CLT 壁の固有周期は、脚部が浮き上がる前の値です。",
    "The periods are those of CLT walls whose feet have not lifted.",
)
_STEPS = Text(
    "数値積分は{method}、時間刻みは 1/{steps} s です。",
    "It is integrated by {method}, in steps of 1/{steps} s.",
)
_METHODS = {
    True: Text("中央差分法", "central differences"),
    False: Text("ニューマーク β 法", "Newmark's method"),
}
_READING = Text(
    "変形角は各壁の面内の値です。各地震動の後に {rest} s 以上の自由振動を設け、最後の {settling} s の平均を残留変形角とします。"
    "変形角が 1/{collapse:.0f} を超えた解析（倒壊）、釣合いが求まらない解析（発散）、"
    "エネルギーの誤差が {error:.0%} を超えた解析は、数値を示しません。",
    "A drift is that of a wall in its own plane. Each motion is followed by at least {rest} s of free vibration, and the "
    "residual drift is the mean of the last {settling} s. A run gives no number if a drift passes 1/{collapse:.0f} "
    "(collapse), if it finds no equilibrium, or if its energy is out of balance by more than {error:.0%}.",
).format(rest=REST_S, settling=SETTLING_S, collapse=1 / COLLAPSE_RAD, error=MOST_ENERGY_ERROR)
_SMALLER_STEP = Text(
    "`time_history.longest_step_s` を小さくしてみてください。",
    " Try a smaller `time_history.longest_step_s`.",
)
_MISHAPS: dict[Outcome, Text] = {
    "collapsed": Text(
        "時刻歴応答解析で倒壊します（変形角 1/{n:.0f} 超）: ",
        "It collapses in the time history, past a drift of 1/{n:.0f}: ",
    ).format(n=1 / COLLAPSE_RAD),
    "diverged": Text(
        "時刻歴応答解析が発散し、結果がありません: ", "The time history diverged, and has no result: "
    ),
    "unbalanced": Text(
        "時刻歴応答解析のエネルギーが釣り合わず、結果がありません: ",
        "The time history lost its balance of energy, and has no result: ",
    ),
}
_BY_ANALYSIS = Text("時刻歴応答解析", "Time history")
_PEAK = Text("最大層間変形角", "Peak drift")
_LIMITS = Text(
    "入力どおりの大きさで完了したすべての解析の最大値です。限界は、試験では δu の下限値、それ以外は入力値または増分解析の限界値で、"
    "限界変形のない接合部とパネルは耐力です。モデルは限界を超えても破断しません。",
    "These are the largest of all the motions that were completed, at their given size. A limit is the lower limit of δu "
    "of a test, or else as declared or as in the pushover. For a panel, and a joint without a deformation limit, it is the "
    "strength. Nothing in the model breaks at its limit.",
)
_PARTS: dict[Part, Text] = {
    "tie_down": Text("引張接合部", "Tie-down"),
    "connector": Text("せん断接合部", "Shear connector"),
    "wall": Text("耐力壁の変形", "Wall deformation"),
    "lintel_connector": Text("垂れ壁・腰壁のせん断接合部", "Lintel's connector"),
    "floor_tie": Text("床の引張接合部", "Floor tie"),
    "panel_bending": Text("パネルの曲げ", "Panel in bending"),
    "panel_shear": Text("パネルのせん断", "Panel in shear"),
    "lintel_bending": Text("垂れ壁・腰壁の曲げ", "Lintel in bending"),
    "lintel_shear": Text("垂れ壁・腰壁のせん断", "Lintel in shear"),
    "other": Text("その他の耐力", "Other strength"),
}
_PAST = Text(
    "時刻歴応答解析で限界を超えます（{part}、最大は `{case}` で限界の {ratio} 倍）: {places}。"
    "モデルは破断しないため、実際の応答はさらに大きくなりえます。",
    "{part}: past its limit in the time history, at up to {ratio} times that limit in `{case}`: {places}. Nothing in the "
    "model breaks, so the real response may be larger.",
)
_PLACE = Text("{element}（{level}層）", "{element} (level {level})")
_SUITE = Text(
    "各地震動に倍率を乗じ、毎回損傷のない建物に入力します。数値のない解析は、制限値を満たさないものと数えます。",
    "Each motion is scaled, and each run starts from the undamaged building. A run without a number does not pass.",
)
_SUITE_PAST = Text(
    "漸増動的解析の {total} 解析のうち {count} 解析で、接合部・壁が限界を超えるか倒壊します。その最小の倍率は {scale:g} です。",
    "In {count} of the {total} runs of the scaled suite, a joint or wall passes its limit or the building collapses. The "
    "least such scale is {scale:g}.",
)


def note_refusal(reason: Text, workspace: Workspace) -> None:
    workspace.sheet(Topic.RESPONSE).note("warning", _NOT_RUN + reason)


def note_model(study: Study, workspace: Workspace) -> None:
    sheet, building = workspace.sheet(Topic.MODES), study.building
    method = _METHODS[isinstance(building.method, Explicit)]
    for text in (_STANDING, _MODEL, *[_CLOSED] * bool(study.whole.walls)):
        sheet.note("method", text)
    sheet.note("method", _STEPS.format(method=method, steps=building.steps_per_s))
    damping = _DAMPING.format(
        factor=building.damping_per_s,
        ratio=study.settings.damping_ratio,
        period=building.secant_period_s,
        inverse=1 / SECANT_DRIFT_RAD,
    )
    sheet.note("assumption", damping)
    for name, kind, source in dict.fromkeys(study.looped.sources):
        workspace.sheet(Topic.MODES, name).note(kind, source)
    for storey, floor in zip(study.storeys, study.floors, strict=True):
        text = _RADIUS.format(level=storey.level, radius=floor.gyration_mm)
        if storey.gyration_mm is None:
            sheet.note("assumption", text + _AS_THE_WALLS)
        else:
            sheet.note("method", text)


def note_cases(study: Study, rows: Sequence[CaseResponse], workspace: Workspace) -> None:
    workspace.sheet(Topic.RESPONSE).note("method", _READING)
    for outcome, text in _MISHAPS.items():
        if names := [f"`{case}`" for case in dict.fromkeys(r.case for r in rows if r.outcome == outcome)]:
            workspace.sheet(Topic.RESPONSE).note("warning", _mishap(outcome, text, names))
    failed, inputs = {row.case for row in rows if row.outcome != "completed"}, study.inputs
    worst = {row.case: row for row in sorted(rows, key=lambda row: row.peak_drift_rad or 0.0)}
    for row in (row for row in rows if row is worst[row.case] and row.case not in failed):
        sheet = workspace.sheet(Topic.RESPONSE, row.wall or "", row.level, Text.same(row.case))
        drift_rad = sheet.result(
            "peak_drift",
            _PEAK,
            "γ",
            row.peak_drift_rad or 0.0,
            "rad",
            MECHANICS,
            method=_BY_ANALYSIS,
            inputs=inputs,
        )
        limit_rad = max(study.settings.drift_limits_rad)
        sheet.check("peak_drift", _PEAK, drift_rad, limit_rad, "rad", MECHANICS, reference=True)


def note_joints(rows: Sequence[JointDemand], workspace: Workspace) -> None:
    if rows:
        workspace.sheet(Topic.JOINT_DEMANDS).note("method", _LIMITS)
    worst: dict[tuple[Part, str, int], JointDemand] = {}
    for row in rows:
        key = row.part, row.element, row.level
        worst[key] = max(worst.get(key, row), row, key=lambda one: one.ratio)
    for part, title in _PARTS.items():
        alike = [row for row in worst.values() if row.part == part]
        ranked = sorted(alike, key=lambda row: -round(row.ratio, 9))
        # Every joint is listed, but of the panels that hold only the worst.
        for row in (row for row in alike if row.name or row.ratio > 1 or row is ranked[0]):
            sheet = workspace.sheet(Topic.JOINT_DEMANDS, row.element, row.level, Text.same(row.case))
            remark = Text.same(row.name or "")
            sheet.check(
                f"{part}_demand",
                title,
                row.demand,
                row.limit,
                row.unit,
                MECHANICS,
                reference=True,
                remark=remark,
            )
        if past := [_PLACE.format(element=row.element, level=row.level) for row in ranked if row.ratio > 1]:
            ratio, case = format_ratio(ranked[0].ratio), ranked[0].case
            workspace.sheet(Topic.JOINT_DEMANDS).note(
                "warning", _PAST.format(part=title, ratio=ratio, case=case, places=_listed(past))
            )


def note_suite(runs: Sequence[SuiteRun], workspace: Workspace) -> None:
    sheet = workspace.sheet(Topic.SUITE)
    if runs:
        sheet.note("method", _SUITE)
    if scales := [run.scale for run in runs if run.outcome == "collapsed" or (run.limit_ratio or 0.0) > 1]:
        sheet.note("warning", _SUITE_PAST.format(count=len(scales), total=len(runs), scale=min(scales)))
    for outcome, text in _MISHAPS.items():
        names = [f"`{run.motion}` × {run.scale:g}" for run in runs if run.outcome == outcome != "collapsed"]
        if names:
            sheet.note("warning", _mishap(outcome, text, names))


def _mishap(outcome: Outcome, text: Text, names: Sequence[str]) -> Text:
    listed = _listed([Text.same(name) for name in names])
    return text + listed + Text("。", ".") + (NO_TEXT if outcome == "collapsed" else _SMALLER_STEP)


def _listed(items: Sequence[Text]) -> Text:
    shown = list(items[:_MOST_NAMED])
    if (more := len(items) - len(shown)) > 0:
        shown.append(Text("ほか {n} 件", "{n} more").format(n=more))
    return Text("、".join(one.ja for one in shown), ", ".join(one.en for one in shown))
