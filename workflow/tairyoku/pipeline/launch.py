"""Starting Snakemake as a subprocess: its Python API is internal and changes the working directory."""

import os
import re
import subprocess
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

from tairyoku.pipeline.hashing import PACKAGE_FOLDER

WATCH_PARENT = "TAIRYOKU_WATCH_PARENT"

_PROGRESS = re.compile(r"(\d+) of (\d+) steps")


def bundle_folder() -> Path:
    """Where the Snakefile, the profiles and the example project are: in the package, or in the checkout."""
    installed = PACKAGE_FOLDER / "bundle"
    return installed if installed.is_dir() else PACKAGE_FOLDER.parents[1]


def _command(arguments: Sequence[str]) -> list[str]:
    # -P keeps a user's own `random.py` or the like in the project folder off the import path.
    return [
        sys.executable,
        "-P",
        "-m",
        "snakemake",
        "--snakefile",
        str(bundle_folder() / "Snakefile"),
        *arguments,
    ]


def _environment() -> dict[str, str]:
    return {**os.environ, WATCH_PARENT: "1", "PYTHONUTF8": "1"}


def run_snakemake(folder: Path, arguments: Sequence[str], on_line: Callable[[str], None]) -> int:
    """Its exit status. `on_line` gets all that it prints."""
    with subprocess.Popen(
        _command(arguments),
        cwd=folder,
        env=_environment(),
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    ) as process:
        assert process.stdout is not None
        for line in process.stdout:
            on_line(line.rstrip("\n"))
        return process.wait()


def progress_in(line: str) -> tuple[int, int] | None:
    """Jobs done and jobs in all, where a line of Snakemake's says so."""
    found = _PROGRESS.match(line)
    return (int(found[1]), int(found[2])) if found else None
