"""What a screw weight sounding gives, and what the ground below the bearing layer leaves open."""

from collections.abc import Iterator, Sequence

from tairyoku.codes import soil as code
from tairyoku.model.requirements.foundation import LIQUEFACTION, WEAK_LAYERS
from tairyoku.project.soil import Soil, SoundingStep
from tairyoku.tables.workspace import Workspace
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.topics import Topic

_LIQUEFIES_ABOVE_MM = 20_000

_MEAN = Text(
    "基礎の下 2 m の平均（Nsw は 150 まで）", "Mean over 2 m below the foundation; Nsw is capped at 150"
)
_DEFAULT_MODULUS = Text(
    "地盤反力係数は、地耐力の 1/10 を N 値とみなして求めた仮の値です。`soil.subgrade_modulus_kn_per_m3` で指定できます。",
    "The subgrade modulus is a default, from an N-value of a tenth of the bearing pressure. "
    "`soil.subgrade_modulus_kn_per_m3` replaces it.",
)
_SURVEYED = Text(
    "入力された地耐力は、圧密沈下と下部の弱い層を考慮して地盤調査で定めた値とします。",
    "The declared bearing pressure is taken to be the site survey's, with consolidation and weak layers allowed for.",
)
_DRY = Text(
    "地下水位は深く、液状化のおそれはないものとします。",
    "The groundwater is taken to be too deep for liquefaction.",
)
_NOT_LIQUEFIABLE = Text(
    "地盤調査により、液状化のおそれはないものとします。", "By the site survey, the ground does not liquefy."
)
_LIQUEFIABLE = Text(
    "液状化のおそれがあります。沈下と変形が建物に有害でないことを別途確かめてください。",
    "The ground may liquefy. Show elsewhere that its settlement does the building no harm.",
)
_ASK_LIQUEFIABLE = Text(
    "地下水位が 20 m より浅いか、軟弱な地盤です。地盤調査の判定を `soil.liquefiable` に書いてください。",
    "The groundwater is within 20 m, or the ground is soft. Give the survey's finding as `soil.liquefiable`.",
)
_SINKS = Text(
    "測点 `{point}` の深さ {depth:g} mm に {load:g} kN の自沈層があります。沈下の計算が必要です。",
    "At `{point}`, {depth:g} mm deep, the rod sank under {load:g} kN. That calls for a settlement calculation.",
)
_SHALLOW = Text(
    "測点 `{point}` の試験が基礎の下 5 m に届いていません。",
    "The sounding at `{point}` stops short of 5 m below the foundation.",
)
_UNKNOWN_BELOW = Text(
    "支持層より下の地盤が分かりません。`soil.sounding` か、沈下を考慮した `soil.allowable_kn_per_m2` を書いてください。",
    "The ground below the bearing layer is not known. Give `soil.sounding`, or a `soil.allowable_kn_per_m2` that "
    "allows for settlement.",
)
_SOFT = Text(
    "軟弱な地盤です。`soil.sounding` で自沈層がないことを示すか、沈下を別途計算してください。",
    "The ground is soft. Show with `soil.sounding` that no layer sinks, or calculate the settlement elsewhere.",
)
_UNDER_IMPROVEMENT = Text(
    "改良層の下の地盤が分かりません。`soil.sounding` か `soil.n_value` を書いてください。",
    "The soil under the improved layer is not known. Give `soil.sounding` or `soil.n_value`.",
)


def _within(
    steps: Sequence[SoundingStep], top_mm: float, bottom_mm: float
) -> Iterator[tuple[float, SoundingStep]]:
    """Yields each step that lies between two depths, with its thickness there."""
    for above_mm, step in zip([0.0, *(step.depth_mm for step in steps)], steps, strict=False):
        if (thickness_mm := float(min(step.depth_mm, bottom_mm) - max(above_mm, top_mm))) > 0:
            yield thickness_mm, step


def sounded_kn_per_m2(soil: Soil, workspace: Workspace) -> float | None:
    """Returns the long-term pressure of the weakest test point."""
    pressures, top_mm = [], soil.bearing_depth_mm
    for point, steps in soil.soundings.items():
        sheet, layers = (
            workspace.sheet(Topic.SOIL, point),
            list(_within(steps, top_mm, top_mm + code.SOUNDED_MM)),
        )
        whole_mm = sum(mm for mm, _ in layers)
        load = sum(mm * step.load_kn for mm, step in layers) / whole_mm
        turns = sum(mm * min(step.half_turns, code.MOST_HALF_TURNS) for mm, step in layers) / whole_mm
        load = sheet.result(
            "mean_load", Text("荷重", "Load"), "W_sw", load, "kN", code.SOUNDING, method=_MEAN
        )
        turns = sheet.result(
            "mean_half_turns", Text("半回転数", "Half turns"), "N_sw", turns, "", code.SOUNDING, method=_MEAN
        )
        pressures.append(sheet.calc(code.sounded_pressure, load, turns))
    return min(pressures, default=None)


def subgrade_modulus(soil: Soil, area_m2: float, workspace: Workspace) -> float:
    if soil.subgrade_modulus_kn_per_m3:
        return soil.subgrade_modulus_kn_per_m3
    sheet, n_value = workspace.sheet(Topic.SOIL), soil.n_value
    if n_value is None:
        sheet.note("unverified", _DEFAULT_MODULUS)
        known = (soil.allowable_kn_per_m2, sounded_kn_per_m2(soil, workspace))
        n_value = sheet.calc(code.equivalent_n_value, min(one for one in known if one is not None))
    return sheet.calc(code.subgrade_modulus, n_value, area_m2)


def check_ground(soil: Soil, workspace: Workspace, *, is_soft: bool) -> None:
    """`is_soft` is what the seismic data say of the site."""
    sheet, water_mm = workspace.sheet(Topic.SOIL), soil.groundwater_depth_mm
    if soil.liquefiable:
        LIQUEFACTION.leave_open(sheet, _LIQUEFIABLE)
    elif soil.liquefiable is False:
        sheet.note("assumption", _NOT_LIQUEFIABLE)
    elif is_soft or (water_mm is not None and water_mm < _LIQUEFIES_ABOVE_MM):
        LIQUEFACTION.leave_open(sheet, _ASK_LIQUEFIABLE)
    else:
        sheet.note("assumption", _DRY)
    if doubt := _weak_layers(soil, is_soft):
        WEAK_LAYERS.leave_open(sheet, doubt)
    elif not soil.sounding:
        sheet.note("assumption", _SURVEYED)


def _weak_layers(soil: Soil, is_soft: bool) -> Text:
    if not soil.sounding:
        if soil.allowable_kn_per_m2 is None:
            return _UNKNOWN_BELOW
        if soil.improvement and not soil.has_strength:
            return _UNDER_IMPROVEMENT
        return _SOFT if is_soft else NO_TEXT
    for point, steps in soil.soundings.items():
        for top_mm, bottom_mm, load_kn in code.SINKING_LAYERS:
            # An improved layer replaces the soil that was sounded there.
            start_mm = max(soil.depth_mm + top_mm, soil.bearing_depth_mm)
            for _, step in _within(steps, start_mm, soil.depth_mm + bottom_mm):
                if not step.half_turns and step.load_kn <= load_kn:
                    return _SINKS.format(point=point, depth=step.depth_mm, load=step.load_kn)
        last = steps[-1]
        if (
            last.depth_mm < soil.depth_mm + code.SINKING_LAYERS[-1][1]
            and last.half_turns < code.MOST_HALF_TURNS
        ):
            return _SHALLOW.format(point=point)
    return NO_TEXT
