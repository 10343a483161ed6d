"""Processes that outlive one job: starting Python costs more than a job, and threads would share one core."""

import multiprocessing
import os
import signal
import threading
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from importlib import import_module
from queue import LifoQueue

from tairyoku.pipeline.garbage import collect_seldom
from tairyoku.pipeline.logs import attempt, log_death
from tairyoku.pipeline.plan import Job, Plan

# Each takes up to half a gigabyte.
_MOST_WORKERS = 4
_plans: list[Plan] = []


class Pool:
    """One executor for each worker, so that a worker's death fails only its own job."""

    def __init__(self, plan: Plan, size: int) -> None:
        # Keeps a user's own `random.py` or the like in the project folder off the workers' import path.
        os.environ["PYTHONSAFEPATH"] = "1"
        self.plan = plan
        # Last in, first out: a chain of jobs stays with the worker that has loaded what they need.
        self.idle: LifoQueue[ProcessPoolExecutor] = LifoQueue()
        for _ in range(min(size, _MOST_WORKERS)):
            self.idle.put(self._new_worker())

    def _new_worker(self) -> ProcessPoolExecutor:
        # `spawn` is all that Windows has, so it is what runs everywhere.
        worker = ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), _start)
        worker.submit(_adopt, self.plan)
        return worker

    def attempt(self, job: Job) -> str:
        """Run a job, and return why it failed, or an empty string."""
        worker = self.idle.get()
        try:
            return worker.submit(_attempt, self.plan.jobs.index(job)).result()
        except BrokenProcessPool:
            worker = self._new_worker()
            return log_death(self.plan, job)
        finally:
            self.idle.put(worker)


def _start() -> None:
    collect_seldom()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """No job may outlive the run's lock. This waits on the process, never on standard input (numpy issue 24290)."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _adopt(plan: Plan) -> None:
    _plans.append(plan)
    import_module("tairyoku.pipeline.execute")


def _attempt(position: int) -> str:
    return attempt(_plans[0], _plans[0].jobs[position])
