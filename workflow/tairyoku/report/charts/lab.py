"""Charts of lab."""

from collections.abc import Iterator

from tairyoku.report.figure import Figure
from tairyoku.tables.workspace import Workspace


def figures(workspace: Workspace) -> Iterator[Figure]:
    return iter(())
