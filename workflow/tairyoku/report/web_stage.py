"""The report stage: the HTML page, the charts, the workbook and `checks.csv`."""

from tairyoku.project.settings import Described, Settings
from tairyoku.report.compose import compose
from tairyoku.report.drawings import Charts
from tairyoku.report.page import render_page, with_fonts
from tairyoku.report.photographs import place_photographs
from tairyoku.report.pictures import INDEX, index_of, read_pictures
from tairyoku.report.spreadsheets import checks_csv, workbook
from tairyoku.report.subject import Subject
from tairyoku.tables.workspace import Workspace


def run(config: Described, settings: Settings, workspace: Workspace) -> None:
    subject, files = Subject(config, settings, workspace), workspace.files
    charts = Charts(subject)
    files[INDEX] = index_of([*charts.start(), *place_photographs(subject)])
    document = compose(subject, read_pictures(files.__getitem__))
    files["tables.xlsx"] = workbook(subject, document)
    files["checks.csv"] = checks_csv(subject)
    files["report.html"] = with_fonts(charts.finish(render_page(document, subject)))
