"""Which files a config is read from, and whether any has been saved since."""

import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from tairyoku.errors import InputError
from tairyoku.project.yaml_file import Node, read_yaml

Stamp = tuple[int, ...] | None
"""`None` for a file that is not there."""
Stamps = dict[Path, Stamp]

YAML = (".yaml", ".yml")


def stamp_of(path: Path) -> Stamp:
    """The inode shows a file that was put in another's place, whatever its date."""
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino


def are_unchanged(stamps: Stamps) -> bool:
    return all(stamp_of(path) == stamp for path, stamp in stamps.items())


def config_files(folder: Path) -> list[Path]:
    """The series and buildings, without the lock files of editors and Excel."""
    paths = (path for scope in ("series", "buildings") for path in (folder / "config" / scope).glob("*"))
    return sorted(p for p in paths if p.suffix.lower() in YAML and not p.name.startswith((".", "~$")))


def stamps_with_includes(path: Path) -> Stamps:
    """Each file is stamped before it is read. A missing or faulty one is listed too, so that its repair is seen."""
    stamps: Stamps = {}
    pending = [path]
    while pending:
        if (file := pending.pop()) not in stamps:
            stamps[file] = stamp_of(file)
            if stamps[file] and file.suffix.lower() in YAML:
                with suppress(InputError, OSError):
                    names = _included(read_yaml(file, file.name))
                    pending += [Path(os.path.normpath(file.parent / name)) for name in names]
    return stamps


def _included(node: Node) -> Iterator[str]:
    if isinstance(node.value, dict) and "include" in node.value:
        yield str(node.value["include"].value).replace("\\", "/")
    if isinstance(node.value, dict | list):
        for item in node.value.values() if isinstance(node.value, dict) else node.value:
            yield from _included(item)
