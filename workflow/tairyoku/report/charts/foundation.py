"""The foundation plan coloured by contact pressure, and the diagrams of the governing beam."""

from collections.abc import Iterator, Sequence
from typing import Any

import altair as alt

from tairyoku.report.charts import style
from tairyoku.report.figure import Figure
from tairyoku.tables.foundation import (
    TERM_TITLE,
    BeamInPlan,
    BeamStation,
    ContactPressure,
    FoundationBeam,
    FoundationCase,
    MatPanel,
)
from tairyoku.tables.workspace import Workspace
from tairyoku.text import NO_TEXT, Language, Text
from tairyoku.working.topics import Topic

_PLAN = Text(
    "接地圧の分布（{term}、{case}、最大 {peak:.1f} kN/m²）。灰色は浮上り",
    "Contact pressure, {term}, {case}: at most {peak:.1f} kN/m²; grey has lifted",
)
_DIAGRAMS = Text(
    "基礎梁 {beam} の曲げモーメント図（引張側に描く）とせん断力図（全ケースの包絡）",
    "Moment (on the tension side) and shear of beam {beam}, enveloped over all cases",
)
_ASSUMED = Text("【仮定した基礎伏図による参考値】", "For reference, on an assumed layout: ")
_PRESSURE = Text("接地圧 (kN/m²)", "Pressure (kN/m²)")
_TERM_COLOURS = {"ultimate": style.GREY, "short": style.ORANGE, "long": style.BLUE}


def figures(workspace: Workspace) -> Iterator[Figure]:
    beams, language = workspace.read(BeamInPlan), workspace.language
    if not beams:
        return
    prefix = _ASSUMED if beams[0].assumed else NO_TEXT
    patches, panels = workspace.read(ContactPressure), workspace.read(MatPanel)
    peaks = {row.case: row.pressure_kn_per_m2 for row in workspace.read(FoundationCase)}
    for term, title in TERM_TITLE.items():
        if own := [patch for patch in patches if patch.term == term]:
            caption = prefix + _PLAN.format(term=title, case=own[0].case, peak=peaks[own[0].case])
            yield Figure(
                f"contact_pressure_{term}",
                Topic.CONTACT_PRESSURE,
                caption,
                _plan(own, beams, panels, language),
            )
    if results := workspace.read(FoundationBeam):
        worst = max(
            results,
            key=lambda row: (
                max(row.bending_ratio or 0, row.shear_ratio or 0),
                max(row.sagging_knm, row.hogging_knm),
            ),
        )
        stations = [row for row in workspace.read(BeamStation) if row.beam == worst.beam]
        yield Figure(
            "foundation_beam",
            Topic.FOUNDATION_BEAMS,
            prefix + _DIAGRAMS.format(beam=worst.beam),
            _diagrams(stations, language),
        )


def _ends(row: ContactPressure | BeamInPlan) -> dict[str, float]:
    return {"x": row.start_x_mm, "y": row.start_y_mm, "x2": row.end_x_mm, "y2": row.end_y_mm}


def _plan(
    patches: Sequence[ContactPressure],
    beams: Sequence[BeamInPlan],
    panels: Sequence[MatPanel],
    language: Language,
) -> Any:
    ends = [_ends(beam) for beam in beams]
    x_scale, y_scale, width, height = style.plan_frame(
        *([end[key] for end in ends for key in keys] for keys in (("x", "x2"), ("y", "y2")))
    )
    low, high = x_scale.to_dict()["domain"]
    place: dict[str, Any] = {
        "x": alt.X("x:Q", scale=x_scale, title="X (mm)", axis=alt.Axis(grid=False)),
        "y": alt.Y("y:Q", scale=y_scale, title="Y (mm)", axis=alt.Axis(grid=False)),
    }
    line = {**place, "x2": "x2:Q", "y2": "y2:Q"}
    pressure = _PRESSURE.pick(language)
    # A little wider than they are, so that no seam shows between them.
    rows = (
        _ends(patch)
        | {"pixels": patch.width_mm * width / (high - low) + 0.7, "pressure": patch.pressure_kn_per_m2}
        for patch in patches
    )
    colour = alt.Color("pressure:Q", title=pressure, scale=alt.Scale(scheme="yelloworangebrown", zero=True))
    base = (
        alt.Chart(style.data(rows))
        .mark_rule()
        .encode(
            **line,
            strokeWidth=alt.StrokeWidth("pixels:Q", scale=None),
            color=alt.condition("datum.pressure > 0", colour, alt.value("#d9dee4")),
            tooltip=[alt.Tooltip("pressure:Q", title=pressure, format=".1f")],
        )
    )
    lines = alt.Chart(style.data(ends)).mark_rule(color=style.INK, strokeWidth=1.2).encode(**line)
    # Short of the middle, where another beam often crosses.
    names = [
        {"name": beam.beam, "x": 0.62 * end["x"] + 0.38 * end["x2"], "y": 0.62 * end["y"] + 0.38 * end["y2"]}
        for beam, end in zip(beams, ends, strict=True)
    ]
    names += {
        panel.panel: {"name": panel.panel, "x": panel.x_mm, "y": panel.y_mm} for panel in panels
    }.values()
    labels = alt.Chart(style.data(names)).encode(**place, text="name:N")
    halo = labels.mark_text(fontSize=10, stroke="white", strokeWidth=3, strokeJoin="round")
    return alt.layer(base, lines, halo, labels.mark_text(fontSize=10, color=style.INK)).properties(
        width=width, height=height
    )


def _diagrams(stations: Sequence[BeamStation], language: Language) -> Any:
    terms = {
        term: title.pick(language)
        for term, title in TERM_TITLE.items()
        if any(row.term == term for row in stations)
    }
    # The widest envelope is drawn first. The offset keeps the two sides of a step in order.
    rows = [
        {
            "term": terms[term],
            "along": row.along_mm + (0.1 if index % 2 == 0 else -0.1),
            "m_low": row.least_moment_knm,
            "m_high": row.greatest_moment_knm,
            "q_low": row.least_shear_kn,
            "q_high": row.greatest_shear_kn,
        }
        for term in reversed(terms)
        for index, row in enumerate(row for row in stations if row.term == term)
    ]
    colour = alt.Color(
        "term:N",
        title=None,
        scale=alt.Scale(domain=list(terms.values()), range=[_TERM_COLOURS[term] for term in terms]),
    )
    along = Text("始点からの距離 (mm)", "From the beam's start (mm)").pick(language)
    least, greatest = Text("最小", "Least").pick(language), Text("最大", "Greatest").pick(language)

    def diagram(force: str, title: Text, *, reverse: bool) -> Any:
        band = alt.Chart().encode(
            x=alt.X("along:Q", title=along, scale=alt.Scale(nice=False)),
            y=alt.Y(f"{force}_low:Q", title=title.pick(language), scale=alt.Scale(reverse=reverse)),
            color=colour,
        )
        tooltip = [
            alt.Tooltip("along:Q", title=along, format=".0f"),
            alt.Tooltip(f"{force}_low:Q", title=least, format=".1f"),
            alt.Tooltip(f"{force}_high:Q", title=greatest, format=".1f"),
        ]
        area = band.mark_area(opacity=0.5, line=True).encode(y2=f"{force}_high:Q", tooltip=tooltip)
        upper = band.mark_line().encode(y=f"{force}_high:Q")
        return alt.layer(area, upper).properties(width=style.WIDTH, height=0.55 * style.HEIGHT)

    return alt.vconcat(
        diagram("m", Text("曲げモーメント (kN·m)", "Moment (kN·m)"), reverse=True),
        diagram("q", Text("せん断力 (kN)", "Shear (kN)"), reverse=False),
        data=style.data(rows),
    )
