"""`results/index.html`: every series and building with its verdict, or with why it has none."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from tairyoku.errors import Problem
from tairyoku.project.base import as_text
from tairyoku.project.settings import Settings
from tairyoku.report.summary import Summary
from tairyoku.report.words import FINGERPRINT, NOT_CERTIFIED, STATUS, STATUS_CLASS
from tairyoku.text import Text
from tairyoku.version import VERSION
from tairyoku.working.entries import Status

_WORDS = {
    "title": Text("計算結果", "Results"),
    "unfinished": Text(
        "直近の実行は完了していません（実行中、中断、または失敗）。リンクのある報告書だけが最新です。",
        "The last run has not finished: it is running, was stopped, or failed. Only the linked reports are current.",
    ),
    "buildings": Text("建物", "Buildings"),
    "series": Text("試験シリーズ", "Test series"),
    "name": Text("名称", "Name"),
    "verdict": Text("判定", "Verdict"),
    "buildings_lines": Text("検定比の大きい項目", "Governing checks"),
    "series_lines": Text("評価結果", "Rating"),
    "files": Text("ファイル", "Files"),
    "simulated": Text("架空・模擬データ", "invented or simulated"),
    "empty": Text("試験シリーズも建物もありません。", "The project has no series and no buildings."),
    "fingerprint": FINGERPRINT,
    "notice": NOT_CERTIFIED,
}
_DOWNLOADS = {
    "report.pdf": "PDF",
    "tables.xlsx": "Excel",
    "checks.csv": "CSV",
    "drawings/plans.dxf": "DXF",
    "drawings/plans.jww": "JWW",
}
_FAILED = Text("失敗", "failed")
_WAITING = Text(
    "未計算（試験シリーズ {names} の結果がありません）", "not calculated (series {names} has no result)"
)
_NOT_RUN = Text("未計算", "not calculated")
_GAPS = Text("（未検定 {n} 件）", " ({n} not checked)")


@dataclass(frozen=True)
class Listing:
    scope: str
    name: str
    folder: str
    """Relative to the index page."""
    files: list[str]
    """Those that are current."""
    summary: Summary | None
    problems: list[str]
    """Why it failed, in the project's language."""
    waits_for: list[str]

    @property
    def status(self) -> Status:
        if self.problems:
            return "NG"
        return self.summary.status if self.summary else "not checked"

    @property
    def verdict(self) -> Text:
        if self.problems:
            return _FAILED
        if self.summary is None:
            return _WAITING.format(names=", ".join(self.waits_for)) if self.waits_for else _NOT_RUN
        gaps = self.summary.counts.get("not checked")
        if gaps and self.summary.status == "NG":
            return STATUS["NG"] + _GAPS.format(n=gaps)
        if gaps:
            return Text("未検定 {n} 件、NG なし", "{n} not checked, no NG").format(n=gaps)
        return STATUS[self.summary.status]


def render_index(
    settings: Settings, listings: list[Listing], problems: Sequence[Problem], fingerprint: str
) -> str:
    """Without a `fingerprint`, the page says that the run has not finished."""
    # Imported late: a run with nothing to do writes no page.
    from jinja2 import Environment, FileSystemLoader, StrictUndefined

    from tairyoku.report.web_fonts import font_faces

    language = settings.language
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent / "assets"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: value.pick(language) if isinstance(value, Text) else value,
    )
    page = environment.get_template("index.html.jinja").render(
        language=language,
        title=as_text(settings.title) or _WORDS["title"],
        words=_WORDS,
        status_class=STATUS_CLASS,
        downloads=_DOWNLOADS,
        listings=listings,
        problems=problems,
        fingerprint=fingerprint,
        version=VERSION,
    )
    return page.replace("<style>", f"<style>{font_faces(page)}", 1)
