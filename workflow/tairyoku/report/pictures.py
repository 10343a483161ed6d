"""The list of a report's charts, by which the PDF reuses those drawn for the page."""

import json
from collections.abc import Callable, Iterable
from typing import NamedTuple

from tairyoku.report.document import Picture

INDEX = "working/report/figures.json"


class Drawing(NamedTuple):
    group: str
    caption: str
    file: str


def index_of(drawings: Iterable[Drawing]) -> bytes:
    return json.dumps(list(drawings), ensure_ascii=False).encode()


def read_pictures(load: Callable[[str], bytes]) -> dict[str, list[Picture]]:
    """By the key of their topic. `load` gives a file of the report's folder."""
    pictures: dict[str, list[Picture]] = {}
    for group, caption, file in json.loads(load(INDEX)):
        pictures.setdefault(group, []).append(Picture(caption, file, load(file).decode()))
    return pictures
