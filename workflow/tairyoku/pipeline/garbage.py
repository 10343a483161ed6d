"""Fewer garbage collections, for the processes of a run."""

import atexit
import gc

_OBJECTS_BETWEEN_COLLECTIONS = 200_000


def collect_seldom() -> None:
    """Imports and stages make many objects and few cycles, so Python's default of 700 mostly walks live ones."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS, 5, 5)
    # Nor is the last one, at exit, of any use.
    atexit.register(gc.freeze)
