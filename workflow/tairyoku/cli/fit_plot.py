"""The charts of `tairyoku fit --plot`."""

from pathlib import Path

from tairyoku.cli.fit_series import Evaluation
from tairyoku.lab.drawing import curve_points, record_points
from tairyoku.report.charts.hysteresis import law_chart
from tairyoku.report.charts.lab import construction_chart, overlay_chart
from tairyoku.report.svg import chart_svg
from tairyoku.text import Language


def save_plots(evaluation: Evaluation, folder: Path, language: Language) -> list[Path]:
    charts, every_point = {}, []
    for outcome in evaluation.outcomes:
        every_point += (points := curve_points(outcome))
        charts[f"{outcome.specimen.name}.fit.svg"] = construction_chart(
            record_points(outcome), points, language
        )
    if len(charts) > 1:
        charts["envelopes.series.svg"] = overlay_chart(every_point, set(), language)
    if evaluation.laws:
        for name, (trace, errors) in evaluation.laws.traces().items():
            charts[f"{name}.law.svg"] = law_chart(trace, errors, language)
    folder.mkdir(parents=True, exist_ok=True)
    for name, chart in charts.items():
        (folder / name).write_text(chart_svg(chart), encoding="utf-8")
    return [folder / name for name in charts]
