"""Content hashes of data, config and code."""

import hashlib
import json
from functools import cache
from pathlib import Path
from typing import Any

import grimp

PACKAGE_FOLDER = Path(__file__).parents[1]

# These import the models of every config section. A stage names those of its own sections instead.
_NOT_FOLLOWED = ("tairyoku.project.building", "tairyoku.loader", "tairyoku.pipeline.stages")


def hash_bytes(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def hash_file(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def read_unaltered(path: Path, expected_hash: str | None) -> bytes:
    content = path.read_bytes()
    if hash_bytes(content) != expected_hash:
        raise ValueError("it was altered after it was written")
    return content


def hash_data(data: Any) -> str:
    return hash_bytes(json.dumps(data, sort_keys=True, separators=(",", ":")).encode())


@cache
def _modules() -> dict[str, tuple[list[str], set[str]]]:
    """For each module: the hashes of its file and of its package's `assets`, and the modules that it imports."""
    graph = grimp.build_graph("tairyoku", cache_dir=None)
    for module in graph.find_children("tairyoku.tables"):
        graph.add_import(importer="tairyoku.tables.catalogue", imported=module)
    hash_assets, modules = cache(_hash_folder), {}
    for module in graph.modules:
        path = PACKAGE_FOLDER.joinpath(*module.split(".")[1:])
        file = path / "__init__.py" if path.is_dir() else path.with_suffix(".py")
        imports = set() if module in _NOT_FOLLOWED else graph.find_modules_directly_imported_by(module)
        modules[module] = [hash_file(file), hash_assets(file.parent / "assets")], imports
    return modules


def _hash_folder(folder: Path) -> str:
    files = (path for path in folder.rglob("*") if path.is_file())
    return hash_data({path.relative_to(folder).as_posix(): hash_file(path) for path in files})


@cache
def hash_code(*modules: str) -> str:
    """Of these modules and all that they import, at the top or late."""
    hashes: dict[str, list[str]] = {}
    pending = list(modules)
    while pending:
        if (module := pending.pop()) not in hashes:
            hashes[module], imports = _modules()[module]
            pending += imports
    return hash_data(hashes)


def forget_code() -> None:
    """Have the next `hash_code` read the package's files again."""
    _modules.cache_clear()
    hash_code.cache_clear()
