"""One run at a time in a project. The system frees these locks when their process dies, however it dies."""

from pathlib import Path

from filelock import BaseFileLock, FileLock, Timeout

from tairyoku.errors import InputError
from tairyoku.text import Text

OWN_FOLDER = ".snakemake/tairyoku"

# Long enough for the processes of a run that was just killed to be gone.
_PATIENCE_S = 1.0


def take_lock(project_folder: Path, name: str) -> BaseFileLock:
    """`command` is held by `tairyoku run`, `workflow` by whichever process changes the results."""
    path = project_folder / OWN_FOLDER / f"{name}.lock"
    path.parent.mkdir(parents=True, exist_ok=True)
    lock = FileLock(path, thread_local=False)
    try:
        lock.acquire(timeout=_PATIENCE_S)
    except Timeout:
        raise InputError(
            Text("このフォルダでは別の実行が進行中です。", "Another run is in progress in this folder."),
            Text("終わるのを待ってから実行してください。", "Wait for it to finish, then run again."),
            file=str(project_folder),
        ) from None
    return lock
