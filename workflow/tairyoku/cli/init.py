"""`tairyoku init`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from tairyoku.cli.terminal import LanguageChoice, refusing_bad_input, say
from tairyoku.text import Text

_DONE = Text(
    "{folder} を作成しました。次は: tairyoku run {quoted}", "Wrote {folder}. Next: tairyoku run {quoted}"
)


class Template(StrEnum):
    example = "example"
    tests = "tests"
    clt = "clt"
    post_and_beam = "post-and-beam"


def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="Made if it is not there.")],
    template: Annotated[
        Template, typer.Option(help="The full example, or a small start.")
    ] = Template.example,
    language: Annotated[LanguageChoice, typer.Option(help="Of reports and messages.")] = LanguageChoice.ja,
) -> None:
    """Start a project. No file is ever overwritten."""
    from tairyoku.cli.new_project import write_project

    with refusing_bad_input(language.language):
        write_project(folder, template.value, language.language)
    quoted = f'"{folder}"' if " " in str(folder) else folder
    say(_DONE.format(folder=folder, quoted=quoted).pick(language.language))
