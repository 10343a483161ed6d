"""What all charts share."""

from collections.abc import Iterable, Mapping
from typing import Any

from tairyoku.report import svg
from tairyoku.report.altair_speed import speed_up

speed_up()

WIDTH = 560
"""Of the plotting area in pixels; with axes and a legend it fills the text width of an A4 page."""
HEIGHT = 320

INK = svg.INK
GREY = "#9aa5b1"
BLUE = "#0072b2"
ORANGE = "#e69f00"
GREEN = "#009e73"
RED = "#c62828"
PINK = "#cc79a7"
SKY = "#56b4e9"


def data(rows: Iterable[Mapping[str, Any]]) -> Any:
    """Inline data, shortened to the digits that a chart can show. Fields need their types, as in `x:Q`."""
    values = [
        {name: float(f"{cell:.6g}") if isinstance(cell, float) else cell for name, cell in row.items()}
        for row in rows
    ]
    # Altair copies a list, row by row, each time that a chart is changed or layered.
    return {"values": tuple(values)}


def in_order(points: Iterable[Mapping[str, Any]]) -> Any:
    """Data for lines that join their points as listed, by `order="point:Q"`."""
    return data({**point, "point": index} for index, point in enumerate(points))
