"""`tairyoku run`."""

import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from tairyoku.cli.terminal import BAD_INPUT, refusing_bad_input, say
from tairyoku.errors import InputError
from tairyoku.text import Language, Text

if TYPE_CHECKING:
    from tairyoku.pipeline.run import Run

_UP_TO_DATE = Text("結果は最新です。", "The results are up to date.")
_MOVED = Text("前回完了した実行からの変化:", "Since the last finished run:")
_REPORTS = Text("報告書: {path}", "Reports: {path}")
_STOPPED = Text("実行は完了していません。", "The run did not finish.")
_NOT_CURRENT = Text(
    "{flag}: 完了した最新の結果ではないため、合格としません（{why}）。",
    "{flag}: only a finished, current run can pass ({why}).",
)
_FAILING = Text("{flag}: 合格しないもの: {names}", "{flag}: these do not pass: {names}")


def run(
    arguments: Annotated[
        list[str] | None,
        typer.Argument(metavar="[DIR] [-- SNAKEMAKE ARGS]", help="The project folder; by default this one."),
    ] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Exit with 1 if a check is NG.")] = False,
    require_ok: Annotated[
        bool, typer.Option("--require-ok", help="Exit with 1 unless every series and building is OK.")
    ] = False,
    profile: Annotated[
        str | None,
        typer.Option(help="Run on a cluster: `cluster`, `slurm`, or a Snakemake profile's folder."),
    ] = None,
) -> None:
    """Bring results/ up to date, then show the verdicts."""
    from tairyoku.pipeline.processes import collect_seldom, use_one_thread

    collect_seldom()
    use_one_thread()
    from tairyoku.loader import language_of, require_project
    from tairyoku.pipeline.run import run_in

    folder, passed = _split(arguments or [])
    language = language_of(folder)
    with refusing_bad_input(language):
        require_project(folder)
        this_run = run_in(folder.resolve())
        succeeded = (_run_as_asked if passed else _run_all)(this_run, passed, profile, language)
        if this_run.is_real:
            _show_results(this_run, folder, succeeded, language)
        if not succeeded:
            raise typer.Exit(BAD_INPUT)
        if (strict or require_ok) and (reason := _reason_not_to_pass(this_run, require_ok)):
            say(reason.pick(language), is_error=True)
            raise typer.Exit(1)


def _split(arguments: list[str]) -> tuple[Path, list[str]]:
    """The folder, and what follows `--`; the parser has dropped that mark."""
    count = len(sys.argv) - sys.argv.index("--") - 1 if "--" in sys.argv else 0
    own, passed = arguments[: len(arguments) - count], arguments[len(arguments) - count :]
    if len(own) > 1:
        raise typer.BadParameter("give one folder; Snakemake's arguments follow `--`")
    return Path(os.path.abspath(own[0] if own else ".")), passed  # noqa: PTH100 (keeps links as the user wrote them)


def _with_profile(passed: list[str], profile: str | None) -> list[str]:
    from tairyoku.cli.new_project import bundle_folder

    if not profile:
        return passed
    shipped = bundle_folder() / "profiles" / profile
    return [
        *passed,
        "--profile",
        str(shipped if profile.isalpha() and shipped.is_dir() else Path(profile).resolve()),
    ]


def _run_as_asked(this_run: "Run", passed: list[str], profile: str | None, _language: Language) -> bool:
    """Only Snakemake knows whether its arguments ask for a run or a look, so the Snakefile begins the run."""
    from tairyoku.cli.launch import snakemake
    from tairyoku.pipeline.run import Run

    succeeded = snakemake(this_run.folder, _with_profile(passed, profile))
    if succeeded and this_run.is_real and not this_run.lock:
        # Snakemake skips `onstart` where the targets asked for are current, though other results may not be.
        Run(this_run.folder).begin(0)
    return succeeded


def _run_all(this_run: "Run", passed: list[str], profile: str | None, language: Language) -> bool:
    """The run begins here, so that the workers load while Snakemake does."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    this_run.begin(0 if profile else cores)
    if not this_run.has_work:
        say(_UP_TO_DATE.pick(language))
        return True
    from tairyoku.cli.launch import snakemake_with_progress

    cause = snakemake_with_progress(this_run.folder, _with_profile(passed, profile), language)
    if cause and not this_run.refusal:
        this_run.refusal = InputError.of([cause])
    return cause is None


def _show_results(this_run: "Run", folder: Path, succeeded: bool, language: Language) -> None:
    from tairyoku.pipeline.overview import listings
    from tairyoku.pipeline.plan import INDEX

    found = sorted(listings(this_run.plan), key=lambda listing: listing.scope != "series")
    for listing in found:
        say(f"{listing.scope}/{listing.name}: {listing.verdict.pick(language)}")
        for line in listing.summary.lines if listing.summary else ():
            parts = (line.what.pick(language), line.value, line.status)
            say("    " + "  ".join(part for part in parts if part))
    for source in this_run.plan.project.sources.values():
        for unread in source.root.unread:
            # The report has the whole list of a drawing's entities.
            words = unread.text.pick(language)
            say(words[:400] + "…" * (len(words) > 400))
    if this_run.moves:
        say(_MOVED.pick(language))
        say("\n".join(f"  {line.pick(language)}" for line in this_run.moves))
    say(_REPORTS.format(path=folder / INDEX).pick(language))
    if not succeeded:
        causes = [problem for listing in found for problem in listing.problems]
        if not causes and this_run.refusal:
            causes = [this_run.refusal.describe(language)]
        say("\n".join([_STOPPED.pick(language), *causes]), is_error=True)


def _reason_not_to_pass(this_run: "Run", require_ok: bool) -> Text | None:
    """The files are read afresh, whatever the run did and whatever was saved meanwhile."""
    from tairyoku.pipeline.audit.verify import reasons_outdated
    from tairyoku.pipeline.overview import listings

    flag = "--require-ok" if require_ok else "--strict"
    if reasons := reasons_outdated(this_run.folder):
        return _NOT_CURRENT.format(flag=flag, why=reasons[0])
    found = listings(this_run.plan)
    passing = ("OK",) if require_ok else ("OK", "not checked")
    failing = [f"{row.scope}/{row.name}" for row in found if not row.summary or row.status not in passing]
    if require_ok and not found:
        return Text(
            "{flag}: 試験シリーズも建物もありません。", "{flag}: there is no series and no building."
        ).format(flag=flag)
    return _FAILING.format(flag=flag, names=", ".join(failing)) if failing else None
