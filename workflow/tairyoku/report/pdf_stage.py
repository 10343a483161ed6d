"""A report stage."""

from tairyoku.project.settings import Described, Settings
from tairyoku.tables.workspace import Workspace


def run(config: Described, settings: Settings, workspace: Workspace) -> None:
    raise NotImplementedError
