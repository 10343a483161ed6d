"""Content hashes of data, config and code."""

import hashlib
import json
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import grimp

PACKAGE_FOLDER = Path(__file__).parents[1]

# These import the models of every config section. A stage names those of its own sections instead.
_NOT_FOLLOWED = ("tairyoku.project.building", "tairyoku.loader", "tairyoku.pipeline.stages")

Function = TypeVar("Function", bound=Callable[..., Any])
_caches: list[Any] = []


def hash_bytes(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def hash_file(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def hash_data(data: Any) -> str:
    return hash_bytes(json.dumps(data, sort_keys=True, separators=(",", ":")).encode())


def until_code_changes(function: Function) -> Function:
    """Cache a function of the package's files, until `forget_code`."""
    _caches.append(cached := cache(function))
    return cast(Function, cached)


def forget_code() -> None:
    for cached in _caches:
        cached.cache_clear()


@until_code_changes
def _import_graph() -> grimp.ImportGraph:
    graph = grimp.build_graph("tairyoku", cache_dir=None)
    for module in graph.find_children("tairyoku.tables"):
        graph.add_import(importer="tairyoku.tables.catalogue", imported=module)
    return graph


@until_code_changes
def _hash_module(module: str) -> list[str]:
    """Of its file, and of the `assets` folder of its package."""
    path = PACKAGE_FOLDER.joinpath(*module.split(".")[1:])
    file = path / "__init__.py" if path.is_dir() else path.with_suffix(".py")
    return [hash_file(file), _hash_assets(file.parent / "assets")]


@until_code_changes
def _hash_assets(folder: Path) -> str:
    files = (path for path in folder.rglob("*") if path.is_file())
    return hash_data({path.relative_to(folder).as_posix(): hash_file(path) for path in files})


@until_code_changes
def hash_code(*modules: str) -> str:
    """Of these modules and all that they import, at the top or late."""
    hashes: dict[str, list[str]] = {}
    pending = list(modules)
    while pending:
        if (module := pending.pop()) not in hashes:
            hashes[module] = _hash_module(module)
            if module not in _NOT_FOLLOWED:
                pending += _import_graph().find_modules_directly_imported_by(module)
    return hash_data(hashes)
