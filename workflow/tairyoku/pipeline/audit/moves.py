"""Which verdicts and governing ratios moved since the last finished run."""

import shutil
from contextlib import suppress
from pathlib import Path

from tairyoku.errors import InputError
from tairyoku.pipeline.manifest import read_manifest
from tairyoku.pipeline.plan import RESULTS
from tairyoku.pipeline.stage import OWN_FOLDER
from tairyoku.report.summary import SUMMARY_FILE
from tairyoku.text import Text

_PREVIOUS = f"{OWN_FOLDER}/previous"


def keep_verdicts(folder: Path) -> None:
    """Copy those of a finished run, before its results are withdrawn."""
    if manifest := read_manifest(folder / RESULTS):
        shutil.rmtree(folder / _PREVIOUS, ignore_errors=True)
        files = [
            f"{path}/{name}"
            for path in manifest["subjects"].values()
            for name in (SUMMARY_FILE, "checks.parquet")
        ]
        for file in (*files, "manifest.json"):
            with suppress(OSError):
                if ".." not in Path(file).parts and not Path(file).anchor:
                    (folder / _PREVIOUS / file).parent.mkdir(parents=True, exist_ok=True)
                    shutil.copyfile(folder / RESULTS / file, folder / _PREVIOUS / file)


def take_moves(folder: Path) -> list[Text]:
    """Compare the finished run with the verdicts kept, and drop those. Nothing if none were kept."""
    lines = []
    if (folder / _PREVIOUS).is_dir():
        # Imported late: it loads pyarrow.
        from tairyoku.pipeline.audit.diff import governing_moves

        # A kept file that had been edited says nothing about the last run, and must not stop this one.
        with suppress(InputError, OSError, ValueError):
            lines = governing_moves(folder / _PREVIOUS, folder)
        shutil.rmtree(folder / _PREVIOUS, ignore_errors=True)
    return lines
