"""A small project, and the command line as a user starts it."""

import shutil
import subprocess
import sys
import time

from tests.pipeline.forked import run_forked
from tests.support import ROOT

FIXTURE = ROOT / "tests/fixtures/format_1"
COMMAND = [sys.executable, "-m", "tairyoku"]
SNAKEMAKE = [sys.executable, "-m", "snakemake", "--snakefile", str(ROOT / "Snakefile")]


def copy_small(folder):
    for part in ("config", "data"):
        shutil.copytree(FIXTURE / part, folder / part)
    return folder


def tairyoku(*arguments, status=0, command=COMMAND, cold=False, **options):
    """All that it printed. No input may cause a traceback.

    Only a `cold` start imports everything itself and runs its jobs in workers, so each command needs a test of one.
    """
    words = [*command, *map(str, arguments)]
    if cold or sys.platform != "linux" or command not in (COMMAND, SNAKEMAKE) or options.keys() - {"cwd"}:
        done = subprocess.run(words, capture_output=True, encoding="utf-8", check=False, **options)
    else:
        done = run_forked(words[2:], **options)
    output = done.stdout + done.stderr
    assert "Traceback" not in output, output
    assert done.returncode == status, output
    return output


def edit(path, old, new):
    content = path.read_bytes()
    assert old.encode() in content
    path.write_bytes(content.replace(old.encode(), new.encode(), 1))


def strengthen(record):
    """Another record in the same file: every load 2 % higher."""
    rows = [line.split(b",") for line in record.read_bytes().splitlines()]
    for cells in rows:
        if not cells[0].startswith(b'"'):
            cells[1] = b"%.3f" % (1.02 * float(cells[1]))
    record.write_bytes(b"".join(b",".join(cells) + b"\r\n" for cells in rows))


def contents(folder, pattern="*"):
    files = (path for path in (folder / "results").rglob(pattern) if path.is_file() and path.name[0] != ".")
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def jobs_run(folder, action):
    """The jobs whose receipts `action` rewrote, as `hut/pushover` or `T1/fit`."""

    def stamps():
        return {path: path.stat().st_mtime_ns for path in (folder / "results").rglob("working/*.json")}

    before = stamps()
    action()
    return {
        f"{path.parents[1].name}/{path.stem}" for path, stamp in stamps().items() if before.get(path) != stamp
    }


def wait_for(condition):
    deadline = time.monotonic() + 300
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)
