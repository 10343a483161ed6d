"""A process that runs jobs one after another. It reads their fingerprints, and answers each with its problems."""

import json
import os
import queue
import sys
import threading
import traceback
from importlib import import_module
from pathlib import Path

from tairyoku.errors import InputError, Problem
from tairyoku.pipeline.failures import problems_of, problems_to_data
from tairyoku.pipeline.garbage import collect_seldom
from tairyoku.pipeline.plan import Job, Plan
from tairyoku.pipeline.preparation import valid_plan
from tairyoku.text import Text

_CHANGED = Problem(
    Text("実行中に入力またはプログラムが変更されました。", "An input or the code changed during the run."),
    Text("もう一度 `tairyoku run` を実行してください。", "Run `tairyoku run` again."),
)


def attempt(plan: Plan, job: Job) -> list[Problem]:
    """Nothing if the job succeeded."""
    # Imported late, so that Snakemake's own process need not load pandas.
    from tairyoku.pipeline.execute import execute

    try:
        execute(plan, job)
    except Exception as error:
        if not isinstance(error, InputError | OSError):
            traceback.print_exc()
        return problems_of(job, error)
    return []


def _listen(requests: "queue.Queue[bytes]") -> None:
    """Standard input closes when the run ends or is killed. No job may outlive the run's lock."""
    for line in sys.stdin.buffer:
        requests.put(line)
    os._exit(0)


def _serve() -> None:
    collect_seldom()
    # pandera would load it, where it is installed, for test data that we never ask for.
    sys.modules["hypothesis"] = None  # type: ignore[assignment]
    answers, sys.stdout = sys.stdout, sys.stderr
    requests: queue.Queue[bytes] = queue.Queue()
    # Before the listener starts: on Windows, loading a library waits for a pending read of standard input.
    import_module("tairyoku.pipeline.execute")
    threading.Thread(target=_listen, args=(requests,), daemon=True).start()
    try:
        plan = valid_plan(Path.cwd())
    except InputError:
        plan = None
    jobs = {job.fingerprint: job for job in plan.jobs} if plan else {}
    while True:
        job = jobs.get(requests.get().decode().strip())
        problems = attempt(plan, job) if plan and job else [_CHANGED]
        print(json.dumps(problems_to_data(problems)), file=answers, flush=True)


if __name__ == "__main__":
    _serve()
