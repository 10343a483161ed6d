"""Users' names as folder names that are safe on every file system and inside a Snakemake wildcard."""

import os
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path

from tairyoku.errors import InputError
from tairyoku.pipeline.hashing import hash_bytes
from tairyoku.text import Text

_SAFE = re.compile(r"\w([\w. -]*\w)?")
_RESERVED = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)
# Windows refuses a longer path, unless its administrator has allowed them; Excel always does.
LONGEST_PATH = 259 if os.name == "nt" else None
# What a job adds to its folder's path, at most: `/working/<stage>/checks.parquet`, or a chart.
_ROOM_IN_SUBJECT, _ROOM_IN_SPECIMEN = 50, 27
_LONGEST_SPECIMEN = 20


def _marked(name: str, longest: int) -> str:
    kept = re.sub(r"[^\w-]", "_", name)[: longest - 10]
    return f"{kept}-{hash_bytes(name.encode(errors='replace'))[:8]}"


def folder_name(name: str, longest: int = 50) -> str:
    """The name itself where it is safe and short; otherwise its safe letters and a hash."""
    is_safe = len(name) <= longest and _SAFE.fullmatch(name) and not _RESERVED.fullmatch(name)
    return name if is_safe else _marked(name, longest)


def folder_names(names: Sequence[str]) -> list[str]:
    """For the specimens of a series: distinct even where the file system ignores case."""
    uses = Counter(name.casefold() for name in names)
    return [
        (folder_name if uses[name.casefold()] == 1 else _marked)(name, _LONGEST_SPECIMEN) for name in names
    ]


def require_short_paths(project_folder: Path, folders: Iterable[str]) -> None:
    needs = ((len(f) + (_ROOM_IN_SPECIMEN if f.count("/") > 2 else _ROOM_IN_SUBJECT), f) for f in folders)
    length, longest = max(needs, default=(0, ""))
    if LONGEST_PATH and (excess := len(str(project_folder)) + 1 + length - LONGEST_PATH) > 0:
        raise InputError(
            Text(
                "結果のパスが Windows の上限を {n} 文字超えます。",
                "Paths of results would be {n} characters too long for Windows.",
            ).format(n=excess),
            Text(
                "プロジェクトを浅いフォルダに移すか、名前を短くしてください。",
                "Move the project nearer to the drive's root, or shorten this name.",
            ),
            file=str(project_folder / longest),
        )
