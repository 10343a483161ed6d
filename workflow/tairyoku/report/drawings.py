"""The figures of a series or building as SVG files, drawn again only when they change."""

import hashlib
import json
import re
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor, Executor, Future
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path
from typing import ClassVar

from tairyoku.report import svg
from tairyoku.report.charts import (
    connections,
    foundation,
    hysteresis,
    lab,
    members,
    motions,
    pushover,
    response,
)
from tairyoku.report.figure import Figure
from tairyoku.report.fonts import METRICS_FILE
from tairyoku.report.pictures import Drawing
from tairyoku.report.subject import Subject
from tairyoku.report.views.book_views import book_views

CACHE = ".snakemake/tairyoku/charts"
_BUILDING_CHARTS = (
    connections,
    members,
    pushover,
    foundation,
    motions,
    response,
)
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


def _kept(slot: Path, spec: str) -> str | None:
    """One slot per figure, so the cache does not grow. Its first line vouches for the rest."""
    with suppress(OSError, ValueError):
        seal, _, drawn = slot.read_bytes().decode().partition("\n")
        if seal == _digest(_RENDERER, spec, drawn):
            return drawn
    return None


def _keep(slot: Path, spec: str, drawn: str) -> None:
    # A slot that is cut short fails its seal.
    with suppress(OSError):
        slot.parent.mkdir(parents=True, exist_ok=True)
        slot.write_bytes(f"{_digest(_RENDERER, spec, drawn)}\n{drawn}".encode())


def figures_of(subject: Subject) -> Iterator[Figure]:
    if not subject.is_series:
        yield from book_views(subject.model, subject.workspace.results, subject.language)
    for module in (lab, hysteresis) if subject.is_series else _BUILDING_CHARTS:
        yield from module.figures(subject.workspace)


class Charts:
    """Puts each chart among the job's files. One that is still being drawn has a mark in its place."""

    renderer: ClassVar[Executor | None] = None
    """Another process, which draws while this one composes the page. Drawing holds the interpreter's lock."""

    def __init__(self, subject: Subject) -> None:
        self.subject = subject
        self.pending: dict[str, tuple[Path, str, Future[str] | None]] = {}

    def start(self) -> Iterator[Drawing]:
        workspace = self.subject.workspace
        for figure in figures_of(self.subject):
            if (file := file_name(figure.name)) in workspace.files:
                raise ValueError(f"two figures are named {figure.name}")
            drawn = figure.chart if isinstance(figure.chart, str) else self._started(file, figure.chart)
            workspace.files[file] = drawn.encode()
            yield Drawing(figure.topic.key, self.subject.say(figure.caption), file)

    def _started(self, file: str, chart: object) -> str:
        workspace, spec = self.subject.workspace, svg.specification(chart)
        slot = workspace.project_folder / CACHE / _digest(workspace.ledger.prefix, file)[:32]
        if (drawn := _kept(slot, spec)) is None:
            drawn, future = f"<!--{file}-->", None
            with suppress(BrokenExecutor):
                future = self.renderer.submit(svg.render, spec) if self.renderer else None
            self.pending[file] = (slot, spec, future)
        return drawn

    def finish(self, page: str) -> str:
        """Wait for the charts, and return the page with them in place of their marks."""
        drawn = {}
        for file, (slot, spec, future) in self.pending.items():
            drawn[file] = future.result() if future and not future.exception() else svg.render(spec)
            _keep(slot, spec, drawn[file])
            self.subject.workspace.files[file] = drawn[file].encode()
        return re.sub(r"<!--(charts/[^>]*)-->", lambda mark: drawn.get(mark[1], mark[0]), page)
