"""Writes docs/validation.md from tests/validation."""

import importlib
import pkgutil
import tempfile
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

from tests.support import ROOT, compute, copy_example
from tests.validation.figure import Published

PAGE = ROOT / "docs" / "validation.md"

_HEAD = """\
# Validation

Each published figure beside the one that tairyoku calculates. `make docs` writes this page from
`tests/validation/`, and a test fails when it is out of date or a figure leaves its tolerance. Half a unit of
the last printed digit is always allowed. Where a printed figure has a slip, ours is held to the corrected
value given in brackets.

The sources are an evaluation method for joints and nails, which applies 木造軸組工法住宅の許容応力度設計 (2008)
and 枠組壁工法建築物構造計算指針 (2007); the formula behind 平12建告1460; and the published route 3 calculation of
the Awakurando roadside station toilets (2018), with the paper by Nakashima, Kitamori and Komatsu on drift pins in
CLT. The wall quantity is that of the example in HOWTEC's sheet, as two public ports of it give it.
We had machine transcriptions without the drawings, so a difference may lie in the transcription. Nothing here
is a verdict on the real building.

Comparisons with other programs and with measured records are on each subject's page.
"""
_ORDER = ("lab", "connections", "loads", "lateral", "pushover", "members", "foundation")


def modules() -> list[Any]:
    names = [
        found.name
        for found in pkgutil.iter_modules([str(ROOT / "tests/validation")])
        if found.name != "figure"
    ]
    names.sort(key=lambda name: (*_ORDER, name).index(name))
    return [importlib.import_module(f"tests.validation.{name}") for name in names]


@cache
def figures_of(module: Any, example: Callable[..., Any]) -> list[Published]:
    return list(module.figures(example))


def _row(figure: Published) -> str:
    printed = figure.printed if figure.expected is None else f"{figure.printed} ({figure.expected:.5g})"
    tolerance = f"{figure.tolerance * 100:.2g} %" if figure.tolerance else ""
    # The nudge keeps a value that is a tie on paper from rounding differently on another processor.
    ours = f"{figure.ours * (1 + 1e-9):.{figure.decimals + (len(figure.printed.strip('0.')) < 3)}f}"
    cells = (figure.where, figure.what, printed, ours, tolerance, figure.reason)
    return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"


def page(example: Callable[..., Any]) -> str:
    lines = [_HEAD]
    for module in modules():
        lines += [
            f"## {module.TITLE}",
            "",
            "| Where | Quantity | Published | Ours | Tolerance | Reason for a difference |",
        ]
        lines += ["|---|---|--:|--:|--:|---|", *(_row(figure) for figure in figures_of(module, example)), ""]
    return "\n".join(lines)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        folder = copy_example(Path(scratch))
        PAGE.write_text(
            page(cache(lambda subject, until="checks": compute(folder, subject, until))), encoding="utf-8"
        )
