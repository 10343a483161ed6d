"""The pens and colours of all drawings."""

from bisect import bisect_left
from dataclasses import dataclass
from functools import cached_property

from tairyoku.report.views.ratios import Standing

INK = "#1f2933"
GREY = "#7b8794"
PALE = "#d9dee4"
BLUE = "#0072b2"
ORANGE = "#e69f00"
RED = "#c62828"
OPEN = "#8e44ad"
"""Of what is not checked."""
TIMBER = "#a9793d"
CLT = "#e3cfa4"
SHEATHING = "#cfe3ee"

RATIO_STEPS = (0.5, 0.75, 0.9, 1.0)
RATIO_COLOURS = ("#7fb8dc", "#009e73", "#d4c20f", "#e67e00")


@dataclass(frozen=True)
class Pen:
    stroke: str = INK
    width: float = 0.6
    fill: str = "none"
    dash: str = ""
    opacity: float = 1.0
    """Of the fill."""
    is_avoided: bool = True
    """Whether labels keep off its lines where they can."""

    @cached_property
    def attributes(self) -> str:
        return (
            f' fill="{self.fill}"'
            + f' stroke="{self.stroke}" stroke-width="{self.width:.3g}"' * (self.stroke != "none")
            + f' stroke-dasharray="{self.dash}"' * bool(self.dash)
            + f' fill-opacity="{self.opacity:g}"' * (self.opacity < 1)
        )


THIN = Pen(GREY, 0.5, is_avoided=False)
CENTRE_LINE = Pen("#b4bdc6", 0.5, dash="9 2 1.5 2", is_avoided=False)
DIAGRAM = Pen(BLUE, 0.7, BLUE, opacity=0.22)


def colour_of(standing: Standing | None) -> str:
    """Only an element that is OK gets the colour of a ratio."""
    if standing is None or standing.status in ("calculated", "checked elsewhere"):
        return PALE
    if standing.status != "OK":
        return RED if standing.status == "NG" else OPEN
    return RATIO_COLOURS[bisect_left(RATIO_STEPS[:-1], standing.ratio or 0.0)]
