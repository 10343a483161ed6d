"""Content hashes of data, config and code."""

import hashlib
import json
import re
from functools import cache
from pathlib import Path
from typing import Any

PACKAGE_FOLDER = Path(__file__).parents[1]

_IMPORT = re.compile(
    r"^[ \t]*(?:from (tairyoku[\w.]*) import (\([^)]*\)|[^\n]*)|import (tairyoku[\w.]*))", re.MULTILINE
)


# These import the models of every config section. A stage names those of its own sections instead.
_NOT_FOLLOWED = ("tairyoku.project.building", "tairyoku.loader", "tairyoku.pipeline.stages")


def hash_bytes(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def hash_file(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def hash_data(data: Any) -> str:
    return hash_bytes(json.dumps(data, sort_keys=True, separators=(",", ":")).encode())


@cache
def _module_file(module: str) -> Path | None:
    path = PACKAGE_FOLDER.joinpath(*module.split(".")[1:])
    return next((file for file in (path / "__init__.py", path.with_suffix(".py")) if file.is_file()), None)


@cache
def _read_module(module: str) -> tuple[str, frozenset[str]]:
    """A module's hash and the modules that it imports, at the top or late."""
    file = _module_file(module)
    if file is None:
        raise ModuleNotFoundError(module)
    source = file.read_text(encoding="utf-8")
    imported = set()
    for package, names, whole in _IMPORT.findall(source):
        imported.add(package or whole)
        if package and (found := _module_file(package)) and found.name == "__init__.py":
            imported |= {f"{package}.{name}" for name in re.findall(r"\w+", names)}
    if module == "tairyoku.tables.catalogue":
        imported |= {f"tairyoku.tables.{path.stem}" for path in file.parent.glob("[a-z]*.py")}
    return hash_bytes(source.encode()), frozenset(name for name in imported if _module_file(name))


@cache
def hash_code(*modules: str) -> str:
    """Of these modules, all they import, and the `assets` folder of each package that they are in."""
    hashes: dict[str, str] = {}
    pending = list(modules)
    while pending:
        if (module := pending.pop()) not in hashes:
            hashes[module], imported = _read_module(module)
            pending += () if module in _NOT_FOLLOWED else imported
    packages = {module.rpartition(".")[0] for module in hashes}
    return hash_data([hashes, {package: found for package in packages if (found := _hash_assets(package))}])


@cache
def _hash_assets(package: str) -> dict[str, str]:
    folder = PACKAGE_FOLDER.joinpath(*package.split(".")[1:], "assets")
    return {
        path.relative_to(folder).as_posix(): hash_file(path) for path in folder.rglob("*") if path.is_file()
    }
