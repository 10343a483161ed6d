import importlib
import pkgutil

import pytest

from tests.support import ROOT

MODULES = [
    module.name
    for module in pkgutil.iter_modules([str(ROOT / "tests/validation")])
    if module.name != "figure"
]


@pytest.mark.parametrize("name", MODULES)
def test_published_figures_are_reproduced(name, example):
    figures = list(importlib.import_module(f"tests.validation.{name}").figures(example))
    assert figures
    assert [figure for figure in figures if not figure.agrees] == []
