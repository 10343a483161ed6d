"""`tairyoku run`."""

import errno
import os
import sys
from collections import deque
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from tairyoku.cli.terminal import BAD_INPUT, refusing_bad_input, say
from tairyoku.errors import InputError, Problem, system_problem
from tairyoku.pipeline.garbage import collect_seldom
from tairyoku.text import Language, Text

if TYPE_CHECKING:
    from tairyoku.pipeline.plan import Plan

_RUNNING = Text("計算中", "Running")
_UP_TO_DATE = Text("結果は最新です。", "The results are up to date.")
_REPORTS = Text("報告書: {path}", "Reports: {path}")
_STOPPED = Text("実行は完了していません。", "The run did not finish.")


def run(
    arguments: Annotated[
        list[str] | None,
        typer.Argument(metavar="[DIR] [-- SNAKEMAKE ARGS]", help="The project folder; by default this one."),
    ] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Exit with 1 if a check is NG.")] = False,
    profile: Annotated[
        str | None,
        typer.Option(help="Run on a cluster: `cluster`, `slurm`, or a Snakemake profile's folder."),
    ] = None,
) -> None:
    """Bring results/ up to date, then show the verdicts."""
    collect_seldom()
    from tairyoku.loader import language_of, require_project
    from tairyoku.pipeline.launch import bundle_folder
    from tairyoku.pipeline.locks import take_lock
    from tairyoku.pipeline.manifest import is_finished
    from tairyoku.pipeline.preparation import prepare, valid_plan

    folder, passed = _split(arguments or [])
    language = language_of(folder)
    with refusing_bad_input(language):
        require_project(folder)
        if profile:
            shipped = bundle_folder() / "profiles" / profile
            passed += [
                "--profile",
                str(shipped if profile.isalpha() and shipped.is_dir() else Path(profile).resolve()),
            ]
        with take_lock(folder, "command"):
            if {"-n", "--dry-run", "--dryrun"} & set(passed):
                valid_plan(folder)
                raise typer.Exit(
                    BAD_INPUT if _run_snakemake(folder, passed, language, is_verbose=True) else 0
                )
            with take_lock(folder, "workflow"):
                plan, _ = prepare(folder)
            has_work = not is_finished(plan)
            is_verbose = bool(passed) and not profile
            faults = (
                _run_snakemake(folder, passed, language, is_verbose=is_verbose)
                if has_work or is_verbose
                else []
            )
            if not has_work and not is_verbose:
                say(_UP_TO_DATE.pick(language))
            has_ng = _show_verdicts(plan, faults, language)
    raise typer.Exit(1 if strict and has_ng else 0)


def _split(arguments: list[str]) -> tuple[Path, list[str]]:
    """The folder, and what follows `--`; the parser has dropped that mark."""
    count = len(sys.argv) - sys.argv.index("--") - 1 if "--" in sys.argv else 0
    own, passed = arguments[: len(arguments) - count], arguments[len(arguments) - count :]
    if len(own) > 1:
        raise typer.BadParameter("give one folder; Snakemake's arguments follow `--`")
    return Path(os.path.abspath(own[0] if own else ".")), passed  # noqa: PTH100 (keeps links as the user wrote them)


def _run_snakemake(folder: Path, passed: list[str], language: Language, *, is_verbose: bool) -> list[Problem]:
    """Nothing if it succeeded; otherwise what its output tells of the cause."""
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn

    from tairyoku.pipeline.launch import progress_in, run_snakemake

    console = Console(stderr=True)
    has_bar = console.is_terminal and not is_verbose
    last_lines: deque[str] = deque(maxlen=400)
    columns = ("{task.description}", BarColumn(), MofNCompleteColumn(), TimeElapsedColumn())
    with Progress(*columns, console=console, transient=True, disable=not has_bar) as progress:
        task = progress.add_task(_RUNNING.pick(language), total=None)

        def on_line(line: str) -> None:
            last_lines.append(line)
            if is_verbose:
                say(line)
            elif found := progress_in(line):
                done, total = found
                progress.update(task, completed=done, total=total)
                if not has_bar and 5 * done // total > 5 * (done - 1) // total:
                    say(f"{_RUNNING.pick(language)} {done}/{total}", is_error=True)

        status = run_snakemake(folder, passed, on_line)
    return [_cause_in(list(last_lines), folder)] if status else []


def _cause_in(lines: list[str], folder: Path) -> Problem:
    output = "\n".join(lines)
    for number in (errno.ENOSPC, errno.EFBIG, errno.EROFS, errno.EACCES):
        problem = system_problem(OSError(number, os.strerror(number), str(folder)))
        if any(words in output for words in (os.strerror(number), problem.cause.ja, problem.cause.en)):
            return problem
    said = [line.strip() for line in lines if line.strip() and not line.startswith(("  ", "Traceback"))][-4:]
    return Problem(
        Text("Snakemake が止まりました: {said}", "Snakemake stopped: {said}").format(said=" / ".join(said)),
        Text(
            "もう一度実行してください。詳細は .snakemake/log にあります。",
            "Run again. The details are in .snakemake/log.",
        ),
    )


def _show_verdicts(plan: "Plan", faults: list[Problem], language: Language) -> bool:
    """Whether a check is NG. Raises if anything failed."""
    from tairyoku.pipeline.overview import listings
    from tairyoku.pipeline.plan import INDEX

    found = sorted(listings(plan), key=lambda listing: listing.scope != "series")
    for listing in found:
        say(f"{listing.scope}/{listing.name}: {listing.verdict.pick(language)}")
        for line in listing.summary.lines if listing.summary else ():
            say(
                "    "
                + "  ".join(part for part in (line.what.pick(language), line.value, line.status) if part)
            )
    for source in plan.project.sources.values():
        for unread in source.root.unread:
            say(unread.pick(language))
    say(_REPORTS.format(path=plan.project.folder / INDEX).pick(language))
    if problems := [problem for listing in found for problem in listing.problems] or faults:
        say(_STOPPED.pick(language), is_error=True)
        raise InputError.of(problems)
    return any(listing.summary and listing.summary.status == "NG" for listing in found)
