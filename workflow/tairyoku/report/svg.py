"""Drawing an Altair chart as SVG, with its tooltips kept as the `aria-label` of each mark.

This does not import Altair, so that a process which only draws starts quickly.
"""

import hashlib
import json
import re
import threading
from functools import cache
from typing import Any

import vl_convert

from tairyoku.report.fonts import FAMILY, FOLDERS, METRICS_FAMILY, METRICS_FILE

INK = "#1f2933"
_TITLES = {
    "titleFontSize": 12,
    "titleFontWeight": "normal",
    "labelFontSize": 11,
    "titleColor": INK,
    "labelColor": INK,
}
_CONFIG = {
    "font": METRICS_FAMILY,
    "background": "white",
    "view": {"stroke": "#c5ccd3"},
    "axis": {
        **_TITLES,
        "gridColor": "#e9ecef",
        "domainColor": "#7b8794",
        "tickColor": "#7b8794",
        "titleLimit": 0,
    },
    # Measuring text takes most of the time to draw a chart, and a limit has it measured again.
    "axisQuantitative": {"tickCount": 7, "labelLimit": 0},
    "axisDiscrete": {"labelLimit": 320},
    "legend": {**_TITLES, "labelLimit": 320, "titleLimit": 0},
    "header": _TITLES,
    "title": {"fontSize": 12, "fontWeight": "normal", "color": INK},
    "text": {"color": INK},
}
# All conversions share one JavaScript engine and its font list.
_LOCK = threading.Lock()
_TOOLTIP_TITLE = re.compile(r'(^\{|, )"((?:[^"\\]|\\.)*)": ')
_UNSEEN = re.compile(r'<path class="(?:foreground|background)"(?![^>]* (?:stroke|fill)=)[^>]*/>')
_UNUSED = re.compile(r' (?:class|role|aria-roledescription|aria-hidden)="[^"]*"| opacity="1"')
_GUIDE_LABEL = re.compile(r' aria-label="[^"]*"')
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def specification(chart: Any) -> str:
    """Vega-Lite JSON that depends only on what the chart shows."""
    return json.dumps(chart.to_dict(validate=False) | {"config": _CONFIG}, ensure_ascii=False)


def chart_svg(chart: Any) -> str:
    return render(specification(chart))


@cache
def _register_fonts() -> None:
    for folder in (str(METRICS_FILE.parent), *FOLDERS):
        vl_convert.register_font_directory(folder)


def render(spec: str) -> str:
    with _LOCK:
        _register_fonts()
        vega = vl_convert.vegalite_to_vega(spec)
        _label_marks(vega)
        svg = vl_convert.vega_to_svg(vega, allowed_base_urls=[])
    return _tidy(svg, hashlib.sha256(spec.encode()).hexdigest()[:8])


def warm_up() -> None:
    """The first chart waits half a second for the JavaScript engine."""
    render('{"mark": "point", "data": {"values": [{"x": 1}]}, "encoding": {"x": {"field": "x"}}}')


def _label_marks(group: dict[str, Any]) -> None:
    """A static SVG keeps descriptions but no tooltips, so each tooltip becomes a description."""
    for mark in group.get("marks", ()):
        _label_marks(mark)
        update = mark.get("encode", {}).get("update", {})
        update.pop("description", None)
        tooltip = update.pop("tooltip", None)
        if isinstance(tooltip, dict) and tooltip.get("signal", "").startswith("{"):
            lines = _TOOLTIP_TITLE.sub(_tooltip_line, tooltip["signal"].removesuffix("}"))
            update["description"] = {"signal": f"{lines})"}
        elif tooltip:
            update["description"] = tooltip


def _tooltip_line(match: re.Match[str]) -> str:
    return f'"{match[2]}: " + (' if match[1] == "{" else f') + "\\n{match[2]}: " + ('


def _tidy(svg: str, prefix: str) -> str:
    """Lighter, and with ids that neither depend on earlier charts nor clash with others on a page."""
    ids: dict[str, int] = {}

    def renamed(match: re.Match[str]) -> str:
        return f"{match[1]}c{prefix}-{ids.setdefault(match[2], len(ids))}"

    def tag(match: re.Match[str]) -> str:
        text = _GUIDE_LABEL.sub("", match[0]) if match[0].startswith("<g") else match[0]
        text = re.sub(r'( id="|="url\(#)([^")]+)', renamed, _UNUSED.sub("", text))
        return text.replace(f'font-family="{METRICS_FAMILY}"', f'font-family="{FAMILY}, sans-serif"')

    return re.sub(r"<[^>]*>", tag, _UNSEEN.sub("", _NOT_XML.sub(" ", svg)))
