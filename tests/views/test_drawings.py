"""The drawings of the examples, and of buildings unlike them."""

from dataclasses import replace
from functools import cache
from xml.etree import ElementTree

import pytest
import shapely

from tairyoku.model.axes import axes_of
from tairyoku.model.elements import ElementId
from tairyoku.project.grid import GridLines, place_name
from tairyoku.report.views import style
from tairyoku.report.views.axonometric import axonometric
from tairyoku.report.views.book_views import book_views
from tairyoku.report.views.canvas import PAGE_WIDTH
from tairyoku.report.views.elevations import framed_lines, framing_elevations
from tairyoku.report.views.plans import plans_of
from tairyoku.report.views.ratios import element_ratios
from tairyoku.report.views.scene import Scene
from tairyoku.tables.lateral import WallMechanism
from tairyoku.tables.obligations import Obligation
from tairyoku.working.entries import Check
from tests.support import compute, model_of, write_config
from tests.variants import moved, template
from tests.views.test_canvas import texts_of


@pytest.fixture(scope="module")
def drawn(example):
    @cache
    def views(name):
        figures = book_views(model_of(name), example(f"buildings/{name}"), "en")
        return {figure.name: figure for figure in figures}

    return views


def elements(svg):
    return {
        node.get("data-element") for node in ElementTree.fromstring(svg).findall(".//{*}g[@data-element]")
    }


def written(svg, element):
    nodes = ElementTree.fromstring(svg).findall(f".//{{*}}g[@data-element='{element}']/{{*}}text")
    return [node.text for node in nodes]


def model_from(folder, config):
    write_config(folder, "buildings/house", config)
    return model_of(folder / "config/buildings/house.yaml")


@pytest.mark.parametrize("name", ["awakurando", "clt_house", "l_shaped_house"])
def test_every_element_is_in_a_plan_an_elevation_and_a_ratio_plan(drawn, name):
    model, views = model_of(name), drawn(name)
    beams = [beam for beams in model.beams_on.values() for beam in beams]
    ids = [one.id for one in (*model.piers, *model.posts, *model.lintels, *beams)]
    for kind in ("framing_", "elevations_", "ratios_"):
        shown = set().union(*(elements(view.chart) for key, view in views.items() if key.startswith(kind)))
        assert {f"{one.kind}|{one.name}|{one.level}" for one in ids} <= shown
    assert not any("no room" in view.caption.en for view in views.values())


def test_each_wall_is_drawn_on_its_foundation_beam():
    lines = framed_lines(Scene(model_of("awakurando"), "en"))
    found = [{part.element.name for part in line.parts} for line in lines]
    assert len(found) == 10
    assert all(names == {wall, f"FG-{wall}"} for names in found for wall in [min(names, key=len)])


def test_a_wall_shows_its_published_ratio_only_once_nothing_is_open(example, drawn):
    results, wall = example("buildings/awakurando"), ElementId("wall", "W7", 2)
    assert written(drawn("awakurando")["ratios_level_2"].chart, "wall|W7|2") == ["W7 not checked"]
    # The published 0.83 is of the panel and its foot.
    made = ("wall_panel", "wall_foot", "mechanism")
    checks = [one for one in results.read(Check) if one.status == "OK" and "head" not in one.name]
    owed = [row for row in results.read(Obligation) if row.requirement in made]
    assert element_ratios(model_of("awakurando"), checks, owed)[wall].label.en == "0.83"


def test_the_mechanism_shows_each_walls_moment(example, drawn):
    rows = example("buildings/awakurando").read(WallMechanism)
    (hinge,) = [row for row in rows if (row.wall, row.level) == ("W7", 2)]
    assert hinge.moment_knm >= hinge.mu_knm == pytest.approx(146.7, abs=0.05)
    assert f"M {hinge.moment_knm:.1f}" in texts_of(drawn("awakurando")["mechanism_forces_1"].chart)


def test_a_failing_beam_is_red_and_namesakes_keep_their_own_checks(tmp_path):
    config = template("post-and-beam")
    config["members"]["beams"][1] |= {"section": "45x90"}
    config["walls"][0]["name"] = "GB"
    model, results = model_from(tmp_path, config), compute(tmp_path, "buildings/house")
    ratios = element_ratios(model, results.read(Check), results.read(Obligation))
    wall, beam = (ratios[ElementId(kind, "GB", 1)] for kind in ("wall", "beam"))
    assert (style.colour_of(beam), beam.checks[0].status) == (style.RED, "NG")
    assert beam.label.en.endswith(" NG")
    assert wall.status == "OK"
    assert "storey_shear" in {one.group for one in wall.checks} - {one.group for one in beam.checks}
    assert style.colour_of(replace(beam, ratio=0.1, status="not checked")) == style.OPEN


def test_the_reactions_add_up_to_their_caption(drawn):
    view = drawn("l_shaped_house")["gravity_reactions"]
    loads = [float(text) for text in texts_of(view.chart) if "." in text]
    total = float(view.caption.en.split("; ")[1].split()[0])
    assert len(loads) == len(model_of("l_shaped_house").posts_on[1])
    assert sum(loads) == pytest.approx(total, abs=0.05 * len(loads))


def test_the_plan_is_dimensioned_by_the_grid(drawn):
    assert [axis.name for axis in axes_of(model_of("l_shaped_house")) if axis.kind == "X"] == [
        f"X{number}" for number in (0, 2, 4, 6, 8)
    ]
    assert {"X8", "Y9", "1820", "7280"} <= set(texts_of(drawn("l_shaped_house")["framing_level_1"].chart))


@pytest.mark.parametrize("name", ["clt", "post-and-beam"])
def test_a_turned_building_has_an_elevation_of_each_wall(tmp_path, name):
    model = model_from(tmp_path, moved(template(name), 37, mirror=True))
    scene = Scene(model, "ja")
    for views in (plans_of(scene), framing_elevations(framed_lines(scene))):
        shown = set().union(*(elements(view.svg) for view in views))
        assert {f"wall|{pier.name}|1" for pier in model.piers} <= shown


def test_the_axonometric_view_hides_what_is_behind(tmp_path):
    (view,) = axonometric(Scene(model_from(tmp_path, template("clt")), "en"))
    faces = []
    for path in ElementTree.fromstring(view.svg).findall(".//{*}path[@stroke='#5c5344']"):
        face = shapely.Polygon()
        for ring in path.get("d").strip("MZ").split("ZM"):
            corners = [tuple(map(float, corner.split())) for corner in ring.split("L")]
            face = face.symmetric_difference(shapely.Polygon(corners).buffer(0))
        faces.append(face)
    assert len(faces) > 20
    assert sum(face.area for face in faces) == pytest.approx(shapely.union_all(faces).area, rel=0.005)


@pytest.mark.parametrize(
    ("grid", "point", "name"),
    [
        (None, (1820.2, -0.1), "(1820, 0)"),
        (GridLines(module_mm=910), (1820, 2730), "X2Y3"),
        (GridLines(module_mm=910), (1920, -1000), "X2+100 Y-1-90"),
        (GridLines(x_mm={"い": 0, "ろ": 1820}, y_mm={"1": 0, "2": 910}), (1500, 910), "ろ-320 2"),
    ],
)
def test_a_place_is_named_as_it_can_be_typed(grid, point, name):
    assert place_name(grid, point) == name
    assert grid is None or grid.readings(name) == {point}


def long_hut():
    """The hut, made 40 m long."""
    config = template("post-and-beam")
    del config["foundation"], config["soil"]
    config["levels"][0]["outline_mm"] = [[0, 0], [40040, 0], [40040, 3640], [0, 3640]]
    config["columns"] = [
        {"name": f"C{n}{side}", "level": 1, "x_mm": 1820 * n, "y_mm": y_mm}
        for n in range(23)
        for side, y_mm in (("S", 0), ("N", 3640))
    ] + [row for row in config["columns"] if row["y_mm"] == 1820]
    config["members"]["beams"] += [
        config["members"]["beams"][0] | {"name": f"G{n}", "start_x_mm": 1820 * n, "end_x_mm": 1820 * n}
        for n in range(3, 23)
    ]
    return config


def test_a_long_building_is_cut_into_strips_that_cover_it_and_fit_the_page(tmp_path):
    scene = Scene(model_from(tmp_path, long_hut()), "en")
    assert scene.plan_scale * 40040 > 2 * PAGE_WIDTH
    (plan,), elevations = plans_of(scene), list(framing_elevations(framed_lines(scene)))
    for view in (plan, *elevations):
        assert float(ElementTree.fromstring(view.svg).get("width")) < 1.1 * PAGE_WIDTH
        assert "no room" not in view.caption.en
    boxes = [
        list(map(float, one.get("viewBox").split()))
        for one in ElementTree.fromstring(plan.svg).findall(".//{*}svg")
    ]
    covered = shapely.union_all([shapely.box(x, 0, x + width + 0.2, 1) for x, _, width, _ in boxes])
    assert covered.contains(shapely.box(-100, 0, scene.plan_scale * 40040, 1))
