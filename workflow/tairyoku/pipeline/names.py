"""Users' names as folder names that are safe on every file system and inside a Snakemake wildcard."""

import re
from collections import Counter
from collections.abc import Sequence

from tairyoku.pipeline.hashing import hash_bytes

_SAFE = re.compile(r"\w([\w. -]{0,48}\w)?")
_RESERVED = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


def _marked(name: str) -> str:
    kept = re.sub(r"[^\w-]", "_", name)[:40]
    return f"{kept}-{hash_bytes(name.encode(errors='replace'))[:8]}"


def folder_name(name: str) -> str:
    """The name itself where it is safe; otherwise its safe letters and a hash."""
    return name if _SAFE.fullmatch(name) and not _RESERVED.fullmatch(name) else _marked(name)


def folder_names(names: Sequence[str]) -> list[str]:
    """Distinct even where the file system ignores case."""
    uses = Counter(name.casefold() for name in names)
    return [folder_name(name) if uses[name.casefold()] == 1 else _marked(name) for name in names]
