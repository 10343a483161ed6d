"""Processes that outlive one job: starting Python costs more than a job, and threads would share one core."""

import sys
import threading
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from importlib import import_module
from multiprocessing.util import Finalize

from tairyoku.pipeline.logs import attempt, log_death
from tairyoku.pipeline.plan import Job, Plan
from tairyoku.pipeline.processes import new_process
from tairyoku.pipeline.stages.reports import PDF, REPORT

# Each takes up to half a gigabyte.
_MOST_WORKERS = 4
_plans: list[Plan] = []


class Pool:
    """One executor for each worker, so that a worker's death fails only its own job.

    The first worker loads the calculations ahead and is preferred for them; the last, the reports.
    """

    def __init__(self, plan: Plan, size: int, outdated: set[Job]) -> None:
        self.plan = plan
        self.workers = [self._new_worker() for _ in range(min(size, _MOST_WORKERS))]
        self.idle, self.free = list(range(len(self.workers))), threading.Condition()
        for stage in dict.fromkeys(job.stage for job in plan.jobs if job in outdated and job.stage != PDF):
            self.workers[-1 if stage == REPORT else 0].submit(_load, stage.module)

    def _new_worker(self) -> ProcessPoolExecutor:
        worker = new_process()
        worker.submit(_adopt, self.plan)
        return worker

    def attempt(self, job: Job) -> str:
        """Run a job, and return why it failed, or an empty string."""
        with self.free:
            self.free.wait_for(lambda: self.idle)
            self.idle.remove(number := max(self.idle) if job.is_report else min(self.idle))
        try:
            return self.workers[number].submit(_attempt, self.plan.jobs.index(job)).result()
        except BrokenExecutor:
            self.workers[number] = self._new_worker()
            return log_death(self.plan, job)
        finally:
            with self.free:
                self.idle.append(number)
                self.free.notify()


def _adopt(plan: Plan) -> None:
    _plans.append(plan)
    # pyarrow looks for pandas once, at its first array. No stage needs it, and it is slow to load.
    sys.modules["pandas"] = None  # type: ignore[assignment]
    import_module("pyarrow").array([0])
    del sys.modules["pandas"]


def _load(module: str) -> None:
    if module == REPORT.module:
        renderer = new_process()
        # A worker that ends waits for its children, before an executor would stop them.
        Finalize(None, renderer.shutdown, exitpriority=100)
        renderer.submit(import_module("tairyoku.report.svg").warm_up)
        import_module("tairyoku.report.drawings").Charts.renderer = renderer
    import_module(module)


def _attempt(position: int) -> str:
    return attempt(_plans[0], _plans[0].jobs[position])
