"""A report's view of results that are already calculated."""

from functools import cache

from tairyoku import loader
from tairyoku.project.settings import Settings
from tairyoku.report.subject import Subject
from tairyoku.tables.results import Results
from tairyoku.tables.workspace import Workspace
from tairyoku.working.sheet import Ledger

_project = cache(loader.load_project)


def _load(path):
    return {file.name: file for file in path.parent.iterdir()}[path.name].read_bytes()


def subject_in(folder, language="en", changes=None, **settings):
    """`folder` holds the results of a series or building, and `changes` replace keys of its config."""
    scope, name = folder.parent.name, folder.name
    config = _project(folder.parents[2]).sources[loader.Subject(scope, name)].config
    specimens = {path.name: Results(path, _load) for path in sorted(folder.glob("specimens/*"))}
    workspace = Workspace(
        name, folder, Results(folder, _load), Ledger(f"{scope}/{name}/"), specimens, language=language
    )
    return Subject(config.model_copy(update=changes), Settings(format=1, **settings), workspace)
