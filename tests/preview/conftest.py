import os

import pytest

from tests.pipeline.small import copy_small
from tests.preview.support import WALLS, chromium, serving

# Its walls are in a list outside `config/`, of whose saves the system gives no notice.
_HUT = """format: 1
simulated: true
levels: [{height_mm: 2700, outline_mm: [[0, 0], [5000, 4000]], build_up: roof}]
build_ups: {roof: {use: none, layers: [{name: Roof, weight_n_per_m2: 900}]}}
connections: {tie: {kind: tested, series: tie}}
wall_types: {wall: {kind: sheathed, sheathing: [plywood]}}
walls: {include: ../../lists/walls.csv}
snow: {depth_mm: 300}
"""


def small_project(folder):
    (copy_small(folder) / "config/buildings/hut.yaml").write_text(_HUT)
    (folder / "lists").mkdir()
    (folder / "lists/walls.csv").write_text(WALLS, encoding="utf-8")
    return folder


@pytest.fixture
def project(tmp_path):
    return small_project(tmp_path)


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    """A test puts back whatever it saves."""
    with serving(small_project(tmp_path_factory.mktemp("served"))) as served:
        if hasattr(os, "sched_setaffinity"):
            # On one core, a run starts no workers.
            os.sched_setaffinity(served.process.pid, {max(os.sched_getaffinity(0))})
        yield served


@pytest.fixture(scope="module")
def browser():
    pytest.importorskip("playwright.sync_api")
    with chromium() as browser:
        yield browser or pytest.skip("Chromium is not installed")


@pytest.fixture(scope="module")
def tab(browser, served):
    """A test fails if a tab asks for anything but its server, or reports an error such as a breach of its policy."""
    context, faults = browser.new_context(viewport={"width": 1280, "height": 800}), []
    context.set_default_timeout(180_000)
    context.on(
        "request", lambda one: one.url.startswith((f"{served.origin}/", "data:")) or faults.append(one.url)
    )
    context.on("weberror", lambda error: faults.append(error.error))
    context.on(
        "console",
        lambda one: one.type == "error" and "Failed to load" not in one.text and faults.append(one.text),
    )
    page = context.new_page()
    page.goto(served.address)
    yield page, faults
    context.close()


@pytest.fixture
def page(tab):
    page, faults = tab
    page.click("nav >> text=hut")
    page.wait_for_selector("#verdict[data-state=current] >> text=hut")
    yield page
    assert faults == []
