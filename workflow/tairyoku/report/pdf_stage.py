"""The PDF stage: the same document as the page, with the charts that were drawn for it."""

from tairyoku.project.settings import Described, Settings
from tairyoku.report.book import render_book
from tairyoku.report.compose import compose
from tairyoku.report.pictures import read_pictures
from tairyoku.report.subject import Subject
from tairyoku.tables.workspace import Workspace


def run(config: Described, settings: Settings, workspace: Workspace) -> None:
    results = workspace.results
    pictures = read_pictures(lambda file: results.load(results.folder / file))
    workspace.files["report.pdf"] = render_book(compose(Subject(config, settings, workspace), pictures))
