"""The report stage: the HTML page, the charts, the workbook and `checks.csv`."""

from tairyoku.project.settings import Described, Settings
from tairyoku.report.compose import compose
from tairyoku.report.drawings import draw
from tairyoku.report.page import render_page
from tairyoku.report.photographs import place_photographs
from tairyoku.report.pictures import INDEX, index_of, read_pictures
from tairyoku.report.spreadsheets import checks_csv, workbook
from tairyoku.report.subject import Subject
from tairyoku.tables.workspace import Workspace


def run(config: Described, settings: Settings, workspace: Workspace) -> None:
    subject, files = Subject(config, settings, workspace), workspace.files
    files[INDEX] = index_of([*draw(subject), *place_photographs(subject)])
    document = compose(subject, read_pictures(files.__getitem__))
    files["report.html"] = render_page(document, subject)
    files["tables.xlsx"] = workbook(subject, document)
    files["checks.csv"] = checks_csv(subject)
