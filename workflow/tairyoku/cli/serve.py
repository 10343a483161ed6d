"""`tairyoku serve`."""

import threading
from pathlib import Path
from typing import Annotated

import typer

from tairyoku.cli.terminal import refusing_bad_input, say
from tairyoku.text import Text

_STOP = Text(
    "ファイルを保存すると、このページが更新されます。終了は Ctrl+C です。",
    "The page follows each save. Ctrl+C stops it.",
)


def serve(
    folder: Annotated[Path, typer.Argument(metavar="[DIR]", help="The project folder.")] = Path(),
    port: Annotated[int, typer.Option(min=0, max=65535, metavar="N", help="By default a free one.")] = 0,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
) -> None:
    """Open a local page that follows the project's files: plans, ratios and the verdict."""
    from tairyoku.pipeline.processes import collect_seldom

    collect_seldom()
    import webbrowser

    from tairyoku.loader import language_of, require_project
    from tairyoku.preview.guard import Door

    language = language_of(folder)
    with refusing_bad_input(language):
        require_project(folder)
        door = Door(port)
    say(door.address)
    say(_STOP.pick(language))
    if not no_browser:
        # Some browsers return only when they are closed.
        threading.Thread(target=webbrowser.open, args=[door.address], daemon=True).start()
    from tairyoku.preview.server import serve_project

    serve_project(folder.resolve(), door)
