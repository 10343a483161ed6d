"""The figures of a series or building as SVG files, drawn again only when they change."""

import hashlib
import json
import os
import re
import tempfile
from collections.abc import Iterator
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path

from tairyoku.report import svg
from tairyoku.report.charts import (
    connections,
    foundation,
    lab,
    lateral,
    members,
    post_and_beam,
    prescriptive,
    pushover,
)
from tairyoku.report.figure import Figure
from tairyoku.report.fonts import METRICS_FILE
from tairyoku.report.pictures import Drawing
from tairyoku.report.subject import Subject

CACHE = ".snakemake/tairyoku/charts"
_BUILDING_CHARTS = (lateral, post_and_beam, prescriptive, connections, members, pushover, foundation)
_RENDERER = hashlib.sha256(
    version("vl-convert-python").encode() + Path(svg.__file__).read_bytes() + METRICS_FILE.read_bytes()
).hexdigest()


def _digest(*parts: str) -> str:
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()


def file_name(name: str) -> str:
    """Distinct, and safe on every file system, also on one that ignores case."""
    if re.fullmatch(r"[a-z0-9][a-z0-9_-]{0,32}", name) and not re.fullmatch(
        r"con|prn|aux|nul|(com|lpt)\d", name
    ):
        return f"charts/{name}.svg"
    kept = re.sub(r"[^\w-]+", "_", name)[:26]
    return f"charts/{kept}-{_digest(name)[:6]}.svg"


def _cached(slot: Path, spec: str) -> str:
    """One slot per figure, so the cache does not grow. Its first line vouches for the rest."""
    with suppress(OSError, ValueError):
        seal, _, drawn = slot.read_bytes().decode().partition("\n")
        if seal == _digest(_RENDERER, spec, drawn):
            return drawn
    drawn = svg.render(spec)
    with suppress(OSError):
        slot.parent.mkdir(parents=True, exist_ok=True)
        handle, name = tempfile.mkstemp(dir=slot.parent)
        try:
            with os.fdopen(handle, "wb") as file:
                file.write(f"{_digest(_RENDERER, spec, drawn)}\n{drawn}".encode())
            Path(name).replace(slot)
        finally:
            Path(name).unlink(missing_ok=True)
    return drawn


def figures_of(subject: Subject) -> Iterator[Figure]:
    for module in (lab,) if subject.is_series else _BUILDING_CHARTS:
        yield from module.figures(subject.workspace)


def draw(subject: Subject) -> Iterator[Drawing]:
    """Puts each chart among the job's files."""
    workspace = subject.workspace
    for figure in figures_of(subject):
        file = file_name(figure.name)
        if file in workspace.files:
            raise ValueError(f"two figures are named {figure.name}")
        slot = workspace.project_folder / CACHE / _digest(workspace.ledger.prefix, file)[:32]
        workspace.files[file] = _cached(slot, svg.specification(figure.chart)).encode()
        yield Drawing(figure.topic.key, subject.say(figure.caption), file)
