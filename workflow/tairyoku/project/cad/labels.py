"""The words of a drawing: a member's label, the legend's line for a layer, and a note (※) with further keys."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from tairyoku.errors import InputError
from tairyoku.files.cad.entities import XY
from tairyoku.project.yaml_file import parse_yaml

REACH_OF_LABEL_MM = 450.0
FORWARD, BACKWARD = "→", "←"
LABELLED, BY_LABEL = "符号必須", "符号による"
"""In the legend: each member of the layer needs its label; or also takes its type from it."""

_QUOTED = r'"(?:[^"\\]|\\.)*"'
_WORD = re.compile(
    rf'\s*(?:(?P<arrow>[→←])|※\s*(?P<note>\d{{1,9}})|(?P<keys>\{{.*\}})|(?P<flow>{_QUOTED}|\[(?:{_QUOTED}|[^\]"])*\])'
    r'|(?P<plain>[^\s→←※{}\[\]"]+))'
)
_PLAIN_WORD = re.compile(r"[\w.,+\-()/@×'#&]+")
_PLAIN_VALUE = re.compile(r"(?!null$)[a-z][\w.-]*", re.ASCII | re.IGNORECASE)
NOTE = re.compile(r"※\s*(\d{1,9})\s*(?:\((\d{1,5})/(\d{1,5})\))?\s*[=＝]\s*(.*)")
_LONGEST_LINE = 80
_PARALLEL = math.cos(math.radians(10))


@dataclass
class Words:
    """A label is `NAME TYPE ※1 {key: value} →`, of which only the name is needed."""

    values: list[Any] = field(default_factory=list)
    notes: list[int] = field(default_factory=list)
    keys: dict[str, Any] = field(default_factory=dict)
    arrow: str = ""
    flag: str = ""


def read_words(text: str) -> Words | None:
    """Returns None for text that is not of this form."""
    words, text, at = Words(), text.strip(), 0
    while at < len(text):
        if len(text) > 5000 or not (match := _WORD.match(text, at)):
            return None
        at = match.end()
        if match["arrow"]:
            if words.arrow:
                return None
            words.arrow = match["arrow"]
        elif match["note"]:
            words.notes.append(int(match["note"]))
        elif match["plain"] in (LABELLED, BY_LABEL):
            words.flag = match["plain"]
        elif match["plain"]:
            words.values.append(match["plain"])
        elif (value := read_value(match["keys"] or match["flow"])) is None:
            return None
        elif match["keys"]:
            words.keys = value
        else:
            words.values.append(list(map(str, value)) if isinstance(value, list) else value)
    return words


def read_value(text: str) -> Any:
    """Returns what a line of YAML holds, or None."""
    try:
        return parse_yaml(text, "").plain()
    except InputError:
        return None


def as_word(value: str | list[str]) -> str:
    is_plain = isinstance(value, str) and _PLAIN_WORD.fullmatch(value) and value not in (LABELLED, BY_LABEL)
    return str(value) if is_plain else as_yaml(value)


def as_yaml(value: Any) -> str:
    """Returns one line, free of the characters to which CAD programs give a meaning."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {as_yaml(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(as_yaml, value)) + "]"
    if isinstance(value, bool):
        return str(value).lower()
    if not isinstance(value, str):
        return repr(value).removesuffix(".0")
    return value if _PLAIN_VALUE.fullmatch(value) else f'"{inert(value)}"'


def inert(text: str) -> str:
    """Returns the text with YAML's escapes for quotes, control characters and CAD's codes."""

    def escaped(character: str) -> str:
        code = ord(character)
        return f"\\x{code:02x}" if code < 256 else f"\\u{code:04x}" if code < 65536 else f"\\U{code:08x}"

    return "".join(one if one.isprintable() and one not in '"\\%^' else escaped(one) for one in text)


def note_lines(number: int, keys: str) -> Iterator[str]:
    """A long note is cut into counted parts, never beside a space, which CAD may trim."""
    parts = re.findall(rf".{{1,{_LONGEST_LINE}}}(?<! )(?! )|.+", keys)
    for index, part in enumerate(parts, 1):
        yield f"※{number} ({index}/{len(parts)}) = {part}" if len(parts) > 1 else f"※{number} = {part}"


def anchor_of(start: XY, height: float, angle_deg: float) -> XY:
    """Returns the middle of a text's first character. Its other end depends on the font."""
    cos, sin = math.cos(math.radians(angle_deg)), math.sin(math.radians(angle_deg))
    return start[0] + height * (cos / 4 - sin / 2), start[1] + height * (sin / 4 + cos / 2)


def distance_to(points: Sequence[XY], anchor: XY, angle_deg: float) -> float | None:
    """Returns how far a label is from a column, or from a line that it runs beside; None if it is out of reach."""
    if len(points) == 1:
        distance = math.dist(points[0], anchor)
    else:
        (x0, y0), (x1, y1), length = *points, math.dist(*points)
        cos, sin, dx, dy = (x1 - x0) / length, (y1 - y0) / length, anchor[0] - x0, anchor[1] - y0
        if not (sense_along(points, angle_deg) and 0 <= dx * cos + dy * sin <= length):
            return None
        distance = abs(dy * cos - dx * sin)
    return distance if distance <= REACH_OF_LABEL_MM else None


def sense_along(points: Sequence[XY], angle_deg: float) -> int:
    """Returns 1 if a text reads from a line's start to its end, -1 if the other way, and 0 if it is not parallel."""
    (x0, y0), (x1, y1) = points
    cos = math.cos(math.atan2(y1 - y0, x1 - x0) - math.radians(angle_deg))
    return round(cos) if abs(cos) > _PARALLEL else 0
