"""The files of a new project: the example or a template, with schemas for the editor."""

import os
from pathlib import Path

from tairyoku.errors import InputError
from tairyoku.pipeline.hashing import PACKAGE_FOLDER
from tairyoku.pipeline.receipts import write_whole
from tairyoku.text import Language, Text


def bundle_folder() -> Path:
    """Where the Snakefile, the profiles and the example project are: in the package, or in the checkout."""
    installed = PACKAGE_FOLDER / "bundle"
    return installed if installed.is_dir() else PACKAGE_FOLDER.parents[1]


def write_project(folder: Path, template: str, language: Language) -> None:
    origin = bundle_folder() if template == "example" else bundle_folder() / "templates" / template
    files = {
        path.relative_to(origin).as_posix(): path.read_bytes()
        for part in ("config", "data")
        for path in sorted((origin / part).rglob("*"))
        if path.is_file()
    }
    files["config/config.yaml"] = files["config/config.yaml"].replace(
        b"language: ja", f"language: {language}".encode()
    )
    files |= {
        f"config/schema/{path.name}": path.read_bytes()
        for path in (bundle_folder() / "config/schema").iterdir()
    }
    if taken := [name for name in files if os.path.lexists(folder / name)]:
        raise InputError(
            Text(
                "このファイルは既にあります。何も書き込んでいません。",
                "This file is already there. Nothing was written.",
            ),
            Text("別のフォルダを指定してください。", "Choose another folder."),
            file=str(folder / taken[0]),
        )
    for name, content in files.items():
        write_whole(folder / name, content)
