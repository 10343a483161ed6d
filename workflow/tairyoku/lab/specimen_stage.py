"""A stage of a test series."""

from tairyoku.project.series import Series
from tairyoku.tables.workspace import Workspace


def run(series: Series, workspace: Workspace) -> None:
    raise NotImplementedError
