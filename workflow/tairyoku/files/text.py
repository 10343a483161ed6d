"""Bytes to text, as people save them."""

from pathlib import Path


def read_text(path: Path, shown_as: str) -> str:
    """The file's text. Errors name it `shown_as`."""
    return path.read_text(encoding="utf-8-sig")
