"""The quicker copy of a chart is as good as Altair's own."""

import altair as alt

from tairyoku.report.charts import style


def test_a_copied_chart_is_equal_and_shares_nothing_that_can_change():
    base = alt.Chart(style.data([{"x": 1.0}])).encode(alt.X("x:Q", scale=alt.Scale(domain=[0, 2])))
    chart = (base.mark_point() + base.mark_rule()).properties(width=100)
    before, copy = chart.to_dict(), chart.copy()
    assert copy.to_dict() == before
    copy.layer[0].encoding.x["scale"].domain.append(3)
    copy.layer.pop()
    assert chart.to_dict() == before
