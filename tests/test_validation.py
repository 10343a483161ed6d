import pytest

from scripts import validation_page


@pytest.mark.parametrize(
    "module", validation_page.modules(), ids=lambda module: module.__name__.rpartition(".")[2]
)
def test_published_figures_are_reproduced(module, example):
    figures = validation_page.figures_of(module, example)
    assert figures
    assert [figure for figure in figures if not figure.agrees] == []


def test_the_validation_page_is_current(example):
    assert validation_page.PAGE.read_text(encoding="utf-8") == validation_page.page(example), (
        "run `make docs`"
    )
