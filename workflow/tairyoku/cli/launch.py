"""Snakemake's command line, in this process: another would check the config and plan the jobs all over again."""

import errno
import io
import os
import re
import runpy
import sys
from collections import deque
from contextlib import chdir, redirect_stderr, redirect_stdout
from pathlib import Path

from rich.console import Console
from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn

from tairyoku.cli.new_project import bundle_folder
from tairyoku.errors import Problem, system_problem
from tairyoku.text import Language, Text

_RUNNING = Text("計算中", "Running")
_STEPS = re.compile(r"(\d+) of (\d+) steps")


def snakemake(folder: Path, arguments: list[str]) -> bool:
    """Run it as `python -m snakemake` would, and return whether it succeeded."""
    own_arguments = sys.argv
    sys.argv = ["snakemake", "--snakefile", str(bundle_folder() / "Snakefile"), *arguments]
    try:
        with chdir(folder):
            runpy.run_module("snakemake", run_name="__main__")
    except SystemExit as stop:
        return not stop.code
    finally:
        sys.argv = own_arguments
    return True


def snakemake_with_progress(folder: Path, arguments: list[str], language: Language) -> Problem | None:
    """Show only the count of jobs. If it fails, return what its output tells of the cause."""
    output = _Output(_RUNNING.pick(language))
    with output.progress, redirect_stdout(output), redirect_stderr(output):
        succeeded = snakemake(folder, arguments)
    return None if succeeded else _cause_in("".join(output.last), folder)


class _Output(io.TextIOBase):
    def __init__(self, title: str) -> None:
        self.title, self.stream = title, sys.stderr
        self.last: deque[str] = deque(maxlen=200)
        console = Console(file=self.stream)
        columns = (title, BarColumn(), MofNCompleteColumn(), TimeElapsedColumn())
        self.progress = Progress(
            *columns, console=console, transient=True, redirect_stdout=False, redirect_stderr=False,
            disable=not console.is_terminal,
        )  # fmt: skip
        self.task = self.progress.add_task(title, total=None)

    def write(self, text: str) -> int:
        self.last.append(text)
        if found := _STEPS.match(text):
            done, total = int(found[1]), int(found[2])
            self.progress.update(self.task, completed=done, total=total)
            if self.progress.disable and 5 * done // total > 5 * (done - 1) // total:
                print(f"{self.title} {done}/{total}", file=self.stream, flush=True)
        return len(text)


def _cause_in(output: str, folder: Path) -> Problem:
    for number in (errno.ENOSPC, errno.EFBIG, errno.EROFS, errno.EACCES):
        problem = system_problem(OSError(number, os.strerror(number), str(folder)))
        if any(words in output for words in (os.strerror(number), problem.cause.ja, problem.cause.en)):
            return problem
    said = [line for line in output.splitlines() if line.strip() and not line.startswith(("  ", "Traceback"))]
    return Problem(
        Text("Snakemake が止まりました: {said}", "Snakemake stopped: {said}").format(
            said=" / ".join(said[-4:])
        ),
        Text(
            "もう一度実行してください。詳細は .snakemake/log にあります。",
            "Run again. The details are in .snakemake/log.",
        ),
    )
