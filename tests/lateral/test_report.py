import pytest

from tairyoku.report.charts.lateral import figures
from tairyoku.tables.lateral import WallMechanism
from tairyoku.working.entries import Check


class _Tables:
    def __init__(self, results, language, without=()):
        self.results, self.language = results, language
        self.checks = [check for check in results.checks() if check.name not in without]

    def read(self, row_type):
        return self.checks if row_type is Check else self.results.read(row_type)


def _drawn(tables):
    return {figure.name: figure.chart.to_json(validate=False) for figure in figures(tables)}


@pytest.mark.parametrize("language", ["ja", "en"])
def test_the_plan_shows_each_wall_with_its_worst_ratio(example, language):
    results = example("buildings/awakurando", "clt_walls")
    drawn = _drawn(_Tables(results, language))
    assert set(drawn) == {
        "wall_plan_1",
        "wall_plan_2",
        "wall_ratios_1",
        "wall_ratios_2",
        "wall_forces",
        "wall_mechanisms",
    }
    # Two of W7's checks are open, so it shows no ratio. The published 0.83 leaves out those, and the head's.
    assert "W7 (" not in drawn["wall_ratios_2"]
    as_published = _drawn(_Tables(results, language, ("wall_face", "head_uplift", "head_mechanism")))
    assert "W7 (0.83)" in as_published["wall_ratios_2"]
    (hinge,) = [row for row in results.read(WallMechanism) if (row.wall, row.level) == ("W7", 2)]
    assert hinge.mu_knm == pytest.approx(146.7, abs=0.05)
    assert hinge.moment_knm >= hinge.mu_knm
    assert f"M {hinge.moment_knm:.1f}" in drawn["wall_mechanisms"]
