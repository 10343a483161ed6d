"""Long-lived worker processes for Snakemake's threads.

A new interpreter for each job would take longer than the job, and threads alone share one core: the stages
are Python, and the chart renderer holds the interpreter's lock too.
"""

import atexit
import json
import queue
import subprocess
import sys
from contextlib import suppress

from tairyoku.errors import Problem
from tairyoku.pipeline.failures import problems_from_data
from tairyoku.pipeline.plan import Job
from tairyoku.text import Text

# Each takes up to half a gigabyte, and a few seconds to start.
_MOST_WORKERS = 4
_DIED = (
    Text(
        "`{stage}` の計算プロセスが強制終了しました。", "The process that ran the `{stage}` stage was ended."
    ),
    Text(
        "メモリの空きを確認して、もう一度実行してください。",
        "Check that there is free memory, then run again.",
    ),
)


def _start() -> "subprocess.Popen[bytes]":
    command = [sys.executable, "-P", "-m", "tairyoku.pipeline.worker"]
    return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0)


class Workers:
    def __init__(self, cores: int) -> None:
        # Last in, first out: a chain of jobs stays with the worker that has loaded what they need.
        self.idle: queue.LifoQueue[subprocess.Popen[bytes]] = queue.LifoQueue()
        for _ in range(min(cores, _MOST_WORKERS)):
            self.idle.put(_start())
        atexit.register(self.stop)

    def stop(self) -> None:
        while not self.idle.empty():
            with self.idle.get() as worker:
                worker.kill()

    def attempt(self, job: Job) -> list[Problem]:
        """Nothing if the job succeeded."""
        worker, answer = self.idle.get(), b""
        assert worker.stdin is not None
        assert worker.stdout is not None
        with suppress(OSError):
            worker.stdin.write(f"{job.fingerprint}\n".encode())
            answer = worker.stdout.readline()
        self.idle.put(worker if answer else _start())
        if not answer:
            return [
                Problem(_DIED[0].format(stage=job.stage.name), _DIED[1], file=f"config/{job.subject}.yaml")
            ]
        return problems_from_data(json.loads(answer))
