"""The spring laws of the connections."""

from collections.abc import Iterator

import altair as alt

from tairyoku.report.charts.style import BLUE, GREEN, GREY, HEIGHT, INK, ORANGE, WIDTH, data
from tairyoku.report.figure import Figure
from tairyoku.tables.connections import VARIANT_TITLE, Connection
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic

_COLOURS = {"design": INK, "lower": BLUE, "mean": GREEN, "upper": ORANGE}
_CAPTION = Text(
    "接合部の復元力特性（● は限界変形、破線は短期許容耐力）",
    "Spring laws of the connections; a dot marks the deformation limit, the dashed line the short-term allowable strength",
)
_MOST_PANELS = 12
_COLUMNS = 3


def figures(workspace: Workspace) -> Iterator[Figure]:
    rows = [row for row in workspace.read(Connection) if row.spring_mm]
    names = list(dict.fromkeys(row.connection for row in rows))
    for first in range(0, len(names), _MOST_PANELS):
        shown = names[first : first + _MOST_PANELS]
        chart = _spring_laws([row for row in rows if row.connection in shown], shown, workspace)
        yield Figure(f"spring_laws_{first // _MOST_PANELS + 1}", Topic.CONNECTIONS, _CAPTION, chart)


def _corners(row: Connection) -> list[tuple[float, float]]:
    """From the origin to the limit."""
    corners = [(0.0, 0.0), *zip(row.spring_mm, row.spring_kn, strict=True)]
    end = row.limit_mm or 1.5 * corners[-1][0]
    within = [corner for corner in corners if corner[0] < end]
    (last_mm, last_kn), (next_mm, next_kn) = within[-1], [*corners, (end, corners[-1][1])][len(within)]
    return [*within, (end, last_kn + (next_kn - last_kn) * (end - last_mm) / (next_mm - last_mm))]


def _spring_laws(rows: list[Connection], names: list[str], workspace: Workspace) -> alt.FacetChart:
    def say(ja: str, en: str) -> str:
        return Text(ja, en).pick(workspace.language)

    labels = {
        variant: title.pick(workspace.language)
        for variant, title in VARIANT_TITLE.items()
        if any(row.variant == variant for row in rows)
    }
    points = [
        {
            "connection": row.connection,
            "values": labels[row.variant],
            "mm": mm,
            "kn": kn,
            "allowable": row.allowable_short_kn if row.variant == "design" and mm == 0 else None,
            "is_limit": mm == row.limit_mm,
        }
        for row in reversed(rows)
        for mm, kn in _corners(row)
    ]
    deformation, force = say("変形 (mm)", "Deformation (mm)"), say("荷重 (kN)", "Force (kN)")
    scale = alt.Scale(domain=list(labels.values()), range=[_COLOURS[variant] for variant in labels])
    law = alt.Chart().encode(
        x=alt.X("mm:Q", title=deformation, axis=alt.Axis(tickCount=5)),
        y=alt.Y("kn:Q", title=force),
        color=alt.Color(
            "values:N", scale=scale, legend=alt.Legend(title=None, orient="top") if len(labels) > 1 else None
        ),
        tooltip=[
            alt.Tooltip("values:N", title=say("値", "Values")),
            alt.Tooltip("mm:Q", title=deformation, format=".1f"),
            alt.Tooltip("kn:Q", title=force, format=".1f"),
        ],
    )
    allowable = (
        alt.Chart()
        .transform_filter("isValid(datum.allowable)")
        .mark_rule(color=GREY, strokeDash=[4, 3])
        .encode(y="allowable:Q", tooltip=[alt.Tooltip("allowable:Q", title=force, format=".1f")])
    )
    columns = min(len(names), _COLUMNS)
    layers = alt.layer(
        allowable,
        law.mark_line(strokeWidth=1.5),
        law.transform_filter("datum.is_limit").mark_circle(size=45, opacity=1),
        data=data(points),
    )
    chart: alt.FacetChart = layers.properties(width=WIDTH // columns - 20, height=int(0.6 * HEIGHT)).facet(
        facet=alt.Facet("connection:N", title=None, sort=names), columns=columns
    )
    return chart
