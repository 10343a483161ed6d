import os
from functools import cache

import pytest
from filelock import FileLock
from hypothesis import settings

from tairyoku.loader import load_project
from tairyoku.mechanics.memory import Memory
from tairyoku.pipeline.plan import make_plan
from tairyoku.pipeline.processes import collect_seldom, use_one_thread
from tests.support import compute, copy_example

collect_seldom()
use_one_thread()

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")


def pytest_collection_modifyitems(items):
    """Whole runs take longest, so they go first, and the workers finish together on short tests."""
    items.sort(key=lambda item: not item.nodeid.startswith(("tests/pipeline/", "tests/test_packaging.py")))


@pytest.fixture
def monkeypatch(monkeypatch):
    """A test that may alter a solver shares no solutions with the others."""
    monkeypatch.setattr("tests.support.SOLVED", Memory())
    monkeypatch.setattr("tairyoku.calculation._solved", Memory())
    return monkeypatch


@pytest.fixture(scope="session")
def example_folder(tmp_path_factory):
    """One copy of the example project for all tests and workers. Do not edit it."""
    base = tmp_path_factory.getbasetemp()
    folder = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "example"
    with FileLock(folder.with_suffix(".lock")):
        if not folder.exists():
            copy_example(folder)
    return folder


@pytest.fixture(scope="session")
def example(example_folder):
    """`example("buildings/awakurando", until="loads")` gives the results of the example project."""
    plan = make_plan(load_project(example_folder))
    return cache(lambda subject, until="checks": compute(example_folder, subject, until, plan))
