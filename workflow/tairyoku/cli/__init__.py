"""The command line. Each command imports what it needs when it runs, so that all start fast."""

import sys
from typing import Annotated

import typer

from tairyoku.cli.audit import diff, explain, verify
from tairyoku.cli.fit import fit
from tairyoku.cli.init import init
from tairyoku.cli.run import run
from tairyoku.cli.serve import serve
from tairyoku.cli.terminal import keep_legible
from tairyoku.version import VERSION

app = typer.Typer(
    add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None
)
for command in (init, run, serve, fit, explain, diff, verify):
    app.command()(command)


@app.callback(invoke_without_command=True)
def _options(version: Annotated[bool, typer.Option("--version", help="Print the version.")] = False) -> None:
    """Japanese timber engineering from the test rig to the building check.

    Exit status: 0 done; 1 outdated results (verify), or no pass (run --strict, --require-ok); 2 bad input.
    """
    if version:
        print(f"tairyoku {VERSION}")
        raise typer.Exit


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        keep_legible(stream)
    app(prog_name="tairyoku")
