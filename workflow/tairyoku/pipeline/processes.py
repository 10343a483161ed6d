"""How the processes of a run start and end. Light to import."""

import atexit
import gc
import multiprocessing
import os
import signal
import threading
from concurrent.futures import ProcessPoolExecutor

_OBJECTS_BETWEEN_COLLECTIONS = 200_000


def collect_seldom() -> None:
    """Imports and stages make many objects and few cycles, so Python's default of 700 mostly walks live ones."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS, 5, 5)
    # Nor is the last one, at exit, of any use.
    atexit.register(gc.freeze)


def use_one_thread() -> None:
    """Keeps a BLAS that is loaded later, here or in a child, from starting threads that only spin."""
    os.environ.update(dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1"))


def new_process() -> ProcessPoolExecutor:
    """An executor of one process, started by `spawn` everywhere, since that is all that Windows has."""
    # Keeps a user's own `random.py` or the like in the project folder off its import path.
    os.environ["PYTHONSAFEPATH"] = "1"
    return ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), _start)


def _start() -> None:
    collect_seldom()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """No job may outlive the run's lock. This waits on the process: on Windows, reading standard input deadlocks."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
