import pytest

from tairyoku.report.charts.lateral import figures
from tairyoku.working.entries import Check


class _Tables:
    def __init__(self, results, language):
        self.results, self.language = results, language

    def read(self, row_type):
        return self.results.checks() if row_type is Check else self.results.read(row_type)


@pytest.mark.parametrize("language", ["ja", "en"])
def test_the_plan_shows_each_wall_with_its_worst_ratio(example, language):
    drawn = {
        figure.name: figure
        for figure in figures(_Tables(example("buildings/awakurando", "clt_walls"), language))
    }
    assert set(drawn) == {
        "wall_plan_1",
        "wall_plan_2",
        "wall_ratios_1",
        "wall_ratios_2",
        "wall_forces",
        "wall_mechanisms",
    }
    assert "W7 (0.83)" in drawn["wall_ratios_2"].chart.to_json(validate=False)
    assert "M 146.7" in drawn["wall_mechanisms"].chart.to_json(validate=False)
