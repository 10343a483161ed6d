"""Labels that keep clear of each other, and users' text that stays text."""

import random
from itertools import combinations
from xml.etree import ElementTree

import pytest

from tairyoku.model.elements import ElementId
from tairyoku.model.geometry import Line
from tairyoku.report.views.canvas import Canvas
from tairyoku.report.views.dimensions import draw_axes
from tairyoku.report.views.scene import view_of
from tairyoku.text import Text

CAPTION = Text.same("Plan")


def overlaps(canvas):
    """Places are kept to the pixel."""
    return [
        (a, b)
        for a, b in combinations(canvas.texts, 2)
        if min(a[2], b[2]) - max(a[0], b[0]) > 1 and min(a[3], b[3]) - max(a[1], b[1]) > 1
    ]


def texts_of(svg):
    return [node.text for node in ElementTree.fromstring(svg).findall(".//{*}text")]


@pytest.mark.parametrize("seed", range(5))
def test_crowded_labels_bubbles_and_dimensions_never_collide(seed):
    draw, canvas = random.Random(seed), Canvas([(0, 0), (9000, 7000)], 0.05)
    for kind in "XY":
        draw_axes(canvas, [(f"{kind}{mm}", mm) for mm in sorted(draw.sample(range(0, 7000, 70), 7))], kind)
    for number in range(120):
        x, y = draw.uniform(0, 8000), draw.uniform(0, 6000)
        dx, dy = draw.choice([(0, 0), (910, 0), (0, 910), (700, 500)])
        canvas.label(Line((x, y), (x + dx, y + dy)), f"部材{number}")
    view = view_of("plan", CAPTION, [canvas])
    assert overlaps(canvas) == []
    assert {f"部材{number}" for number in range(120)} <= set(texts_of(view.svg))


def test_the_caption_counts_the_labels_that_had_no_room():
    canvas = Canvas([(0, 0), (1000, 1000)], 0.05)
    for number in range(200):
        canvas.label(Line((500, 500), (500, 500)), f"label {number}")
    view = view_of("plan", CAPTION, [canvas])
    assert f"{200 - len(texts_of(view.svg))} labels had no room" in view.caption.en
    assert overlaps(canvas) == []


def test_a_name_stays_text():
    name, canvas = '"><script>&\x01', Canvas([(0, 0), (1000, 1000)], 0.05)
    with canvas.element(ElementId("wall", name, 2), name):
        canvas.label(Line((0, 0), (1000, 0)), name)
    root = ElementTree.fromstring(view_of("plan", CAPTION, [canvas]).svg)
    assert root.find(".//{*}script") is None
    assert root.find(".//{*}g[@data-element]").get("data-element") == 'wall|"><script>& |2'


def test_long_names_that_differ_at_their_ends_still_differ():
    canvas = Canvas([(0, 0), (9000, 9000)], 0.05)
    for number in (1, 2):
        canvas.label(Line((0, 4000 * number), (9000, 4000 * number)), "南側の耐力壁" * 12 + str(number))
    first, second = texts_of(view_of("plan", CAPTION, [canvas]).svg)
    assert (first[-1], second[-1]) == ("1", "2")
    assert len(first) < 20
