"""Solutions kept for a study, in which most edits leave most of what is solved the same."""

import hashlib
import pickle
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import wraps
from typing import ParamSpec, TypeVar

P = ParamSpec("P")
Solution = TypeVar("Solution")


class Memory:
    """Pickled solutions, by the hash of all that their solver was given. Those used longest ago make room."""

    def __init__(self, most_bytes: int = 100_000_000) -> None:
        self._solutions: dict[bytes, bytes] = {}
        self._free_bytes, self._lock = most_bytes, threading.Lock()

    @contextmanager
    def in_use(self) -> Iterator[None]:
        """Outside this, solvers remember nothing."""
        token = _IN_USE.set(self)
        try:
            yield
        finally:
            _IN_USE.reset(token)

    def recall(self, key: bytes) -> bytes | None:
        with self._lock:
            if (solution := self._solutions.pop(key, None)) is not None:
                self._solutions[key] = solution
            return solution

    def keep(self, key: bytes, solution: bytes) -> None:
        with self._lock:
            self._free_bytes += len(self._solutions.pop(key, b"")) - len(solution)
            self._solutions[key] = solution
            while self._free_bytes < 0:
                self._free_bytes += len(self._solutions.pop(next(iter(self._solutions))))


_IN_USE: ContextVar[Memory | None] = ContextVar("memory", default=None)


def remembered(solver: Callable[P, Solution]) -> Callable[P, Solution]:
    """For a function that depends on nothing but its arguments, and changes nothing. Each caller gets its own copy."""

    @wraps(solver)
    def solve(*args: P.args, **kwargs: P.kwargs) -> Solution:
        if (memory := _IN_USE.get()) is None:
            return solver(*args, **kwargs)
        try:
            key = hashlib.sha256(pickle.dumps((solve, args, kwargs), pickle.HIGHEST_PROTOCOL)).digest()
        except (pickle.PicklingError, AttributeError, TypeError):
            # Such as a closure, whose values the hash could not cover.
            return solver(*args, **kwargs)
        if (kept := memory.recall(key)) is None:
            solution = solver(*args, **kwargs)
            memory.keep(key, pickle.dumps(solution, pickle.HIGHEST_PROTOCOL))
        else:
            solution = pickle.loads(kept)
        return solution

    return solve
