"""What every part of the building has: a kind, a name and a level."""

from dataclasses import dataclass
from typing import Literal

ElementKind = Literal[
    "building", "level", "floor", "roof", "diaphragm", "wall", "opening", "lintel", "column", "sill", "deck",
    "beam", "member", "connection", "foundation", "foundation_beam", "slab",
]  # fmt: skip

Key = tuple[str, int]
"""The name and level of a wall or column, by which the tables know it."""


@dataclass(frozen=True, order=True)
class ElementId:
    kind: ElementKind
    name: str = ""
    """The user's name; empty for what has none, such as a level's diaphragm."""
    level: int | None = None
