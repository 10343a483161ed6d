"""`python -m ...` in a new process on one core, forked from one that has already imported the libraries.

Imports are most of what a command on a small project costs, and on one core a run starts no workers to repeat them.
"""

import multiprocessing
import os
import runpy
import sys
import tempfile
from pathlib import Path
from subprocess import CompletedProcess


def run_forked(words, cwd=None):
    """`words` are what follows `-m`. Linux only."""
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload(["tests.pipeline.warm"])
    with tempfile.TemporaryDirectory() as scratch:
        streams = [Path(scratch, name) for name in ("stdout", "stderr")]
        process = context.Process(target=_run, args=(words, cwd or Path.cwd(), dict(os.environ), streams))
        process.start()
        process.join(600)
        if process.is_alive():
            process.kill()
            raise TimeoutError(words)
        return CompletedProcess(words, process.exitcode, *(path.read_text("utf-8") for path in streams))


def _run(words, cwd, environment, streams):
    for descriptor, path in enumerate(streams, 1):
        os.dup2(os.open(path, os.O_WRONLY | os.O_CREAT), descriptor)
    os.environ.clear()
    os.environ.update(environment)
    os.chdir(cwd)
    cores = sorted(os.sched_getaffinity(0))
    worker = int(environment.get("PYTEST_XDIST_WORKER", "gw0").removeprefix("gw"))
    os.sched_setaffinity(0, [cores[worker % len(cores)]])
    sys.argv = words
    runpy.run_module(words[0], run_name="__main__", alter_sys=True)
