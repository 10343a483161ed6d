"""The diagrams of the governing foundation beam."""

from collections.abc import Iterator, Sequence
from typing import Any

import altair as alt

from tairyoku.report.charts import style
from tairyoku.report.figure import Figure
from tairyoku.report.views.reactions import ASSUMED
from tairyoku.tables.foundation import (
    TERM_TITLE,
    BeamInPlan,
    BeamStation,
    FoundationBeam,
)
from tairyoku.tables.workspace import Workspace
from tairyoku.text import NO_TEXT, Language, Text
from tairyoku.working.topics import Topic

_DIAGRAMS = Text(
    "基礎梁 {beam} の曲げモーメント図（引張側に描く）とせん断力図（全ケースの包絡）",
    "Moment (on the tension side) and shear of beam {beam}, enveloped over all cases",
)
_TERM_COLOURS = {"ultimate": style.GREY, "short": style.ORANGE, "long": style.BLUE}


def figures(workspace: Workspace) -> Iterator[Figure]:
    beams, language = workspace.read(BeamInPlan), workspace.language
    if not beams:
        return
    prefix = ASSUMED if beams[0].assumed else NO_TEXT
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
