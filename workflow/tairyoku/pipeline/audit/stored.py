"""The results of a finished run, read only while they are as its manifest says."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tairyoku.errors import InputError
from tairyoku.pipeline.hashing import read_unaltered
from tairyoku.pipeline.manifest import read_manifest
from tairyoku.pipeline.plan import RESULTS
from tairyoku.tables.results import Results
from tairyoku.text import Text


@dataclass(frozen=True)
class Stored:
    manifest: dict[str, Any]
    subjects: dict[str, Results]
    """By `series/<name>` or `buildings/<name>`."""


def open_results(folder: Path) -> Stored:
    """`folder` holds results, or is a project that has them."""
    if (folder / RESULTS).is_dir():
        folder = folder / RESULTS
    manifest = read_manifest(folder)
    if manifest is None:
        raise InputError(
            Text("完了した実行の結果がありません。", "There are no results of a finished run here."),
            Text("先に `tairyoku run` を実行してください。", "Run `tairyoku run` first."),
            file=str(folder),
        )

    def load(path: Path) -> bytes:
        return read_unaltered(path, manifest["outputs"].get(path.relative_to(folder).as_posix()))

    return Stored(
        manifest, {name: Results(folder / path, load) for name, path in manifest["subjects"].items()}
    )
