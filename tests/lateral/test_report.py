import pytest
from tairyoku.building.route import route_coverage

from tairyoku.loader import Subject, load_project
from tairyoku.model.building import BuildingModel
from tairyoku.report.charts.lateral import figures
from tairyoku.tables.lateral import RouteItem
from tairyoku.tables.parquet import decode_rows
from tairyoku.tables.workspace import Workspace
from tairyoku.working.entries import Check
from tairyoku.working.sheet import Ledger
from tests.lateral.houses import frame_house, house, run


def coverage(folder, config):
    results = run(folder, config)
    workspace = Workspace("b", folder, results, Ledger())
    route_coverage(
        BuildingModel(load_project(folder).sources[Subject("buildings", "b")].config),
        results.checks(),
        workspace,
    )
    rows = decode_rows(RouteItem, workspace.files["route.parquet"]) if workspace.files else []
    return {row.requirement.en: row.status for row in rows}, {
        gap.name: gap for gap in workspace.ledger.checks.values()
    }


def test_route_3_shows_answers_failures_and_gaps(tmp_path):
    config = house()
    config["connections"]["connector"] = {"kind": "declared", "allowable_kn": 4}
    statuses, gaps = coverage(tmp_path, config)
    assert statuses["Stresses in wall panels"] == statuses["Storey drift"] == "OK"
    assert statuses["Joints of wall panels"] == "NG"
    assert statuses["Earthquake"] == statuses["Shape factor Fes"] == "calculated"
    assert statuses["Snow"] == statuses["Roofing"] == statuses["Ultimate capacity Qu ≥ Qun"] == "not checked"
    assert {"ultimate", "contact_pressure"} <= set(gaps)
    assert {gap.status for gap in gaps.values()} == {"not checked"}
    # Its own stage has already said why.
    assert statuses["Strength of each part at the mechanism"] == "not checked"
    assert "mechanism" not in gaps


def test_a_frame_house_is_not_asked_for_route_3(tmp_path):
    statuses, gaps = coverage(tmp_path, frame_house())
    assert statuses["Eccentricity"] == "OK"
    assert "column_ends" in gaps
    assert not [name for name in statuses if "Ultimate" in name or "panel" in name]


def test_a_file_without_walls_has_no_route(tmp_path):
    assert coverage(tmp_path, {"connections": house()["connections"]}) == ({}, {})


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
