"""`tairyoku explain`, `diff` and `verify`."""

from pathlib import Path
from typing import Annotated

import typer

from tairyoku.cli.terminal import LanguageChoice, refusing_bad_input, say
from tairyoku.text import Language, Text

ProjectFolder = Annotated[Path, typer.Argument(metavar="[DIR]", help="The project folder.")]
LanguageOption = Annotated[LanguageChoice | None, typer.Option(help="By default the project's.")]

_CURRENT = Text(
    "結果は現在の入力・プログラムと一致しています。", "The results match the present inputs and code."
)
_OUTDATED = Text(
    "結果は最新ではありません。`tairyoku run` を実行してください。",
    "The results are outdated. Run `tairyoku run`.",
)


def _language(chosen: LanguageChoice | None, folder: Path) -> Language:
    from tairyoku.loader import language_of

    return chosen.language if chosen else language_of(folder)


def explain(
    query: Annotated[str, typer.Argument(help="An id, or words to search for, such as 'clt_house Qun'.")],
    folder: ProjectFolder = Path(),
    depth: Annotated[
        int | None, typer.Option(min=1, help="Levels of the tree to print; by default all.")
    ] = None,
    language: LanguageOption = None,
) -> None:
    """Trace a check or value down to config lines and record rows."""
    from tairyoku.pipeline.audit.explain import explanation

    chosen = _language(language, folder)
    with refusing_bad_input(chosen):
        say("\n".join(explanation(folder, query, depth, chosen)))


def diff(
    old: Annotated[Path, typer.Argument(help="A results folder, or a project that has one.")],
    new: Annotated[Path, typer.Argument(help="Another.")],
    language: LanguageOption = None,
) -> None:
    """List the inputs that changed, the ratios that moved and the verdicts that flipped."""
    from tairyoku.pipeline.audit.diff import differences

    chosen = _language(language, new if (new / "config").is_dir() else new.parent)
    with refusing_bad_input(chosen):
        say("\n".join(line.pick(chosen) for line in differences(old, new)))


def verify(folder: ProjectFolder = Path(), language: LanguageOption = None) -> None:
    """Say whether the results match the present inputs and code. Exits with 1 if they do not."""
    from tairyoku.pipeline.audit.verify import reasons_outdated

    chosen = _language(language, folder)
    with refusing_bad_input(chosen):
        reasons = reasons_outdated(folder)
    for line in (*reasons, _OUTDATED if reasons else _CURRENT):
        say(line.pick(chosen))
    raise typer.Exit(1 if reasons else 0)
