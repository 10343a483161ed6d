"""A chart, with its place in a report."""

from dataclasses import dataclass
from typing import Any

from tairyoku.text import Text
from tairyoku.working.topics import Topic


@dataclass(frozen=True)
class Figure:
    name: str
    """Unique in its report; the chart is saved under it, made safe."""
    topic: Topic
    caption: Text
    chart: Any
    """A drawing's SVG, or an Altair chart with its data inline and with neither title nor `configure_*`."""
