"""The page's two actions are the commands themselves, each in a process of its own."""

import os
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Callable
from pathlib import Path

_MOST_LINES = 200


def start(arguments: list[str], folder: Path, stderr: int) -> "subprocess.Popen[str]":
    # -P keeps a user's own `random.py` or the like off the import path.
    return subprocess.Popen(
        [sys.executable, "-P", "-m", "tairyoku", *arguments],
        cwd=folder,
        env=os.environ | {"PYTHONIOENCODING": "utf-8"},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=stderr,
        encoding="utf-8",
        errors="replace",
    )


class Runner:
    """`tairyoku run`, one at a time."""

    def __init__(self, folder: Path, when_done: Callable[[], None]) -> None:
        self.folder, self.when_done = folder, when_done
        self.is_running = self.has_failed = False
        self.output: deque[str] = deque(maxlen=_MOST_LINES)
        self._process: subprocess.Popen[str] | None = None
        self._lock = threading.Lock()

    def run(self) -> None:
        with self._lock:
            if not self.is_running:
                self._process = start(["run"], self.folder, subprocess.STDOUT)
                self.output.clear()
                self.is_running = True
                threading.Thread(target=self._listen, args=[self._process], daemon=True).start()

    def _listen(self, process: "subprocess.Popen[str]") -> None:
        with process:
            for line in process.stdout or ():
                self.output.append(line)
        self.has_failed, self.is_running = process.returncode != 0, False
        self.when_done()

    def stop(self) -> None:
        if self._process and self.is_running:
            self._process.kill()
