"""When to look at the files: at once on the system's notice, and regularly for those that give none."""

import threading
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from watchfiles import watch

# A network drive gives no notice, and nor does a file outside the watched folders.
_INTERVAL_MS = 250
_QUIET_MS = 10


def follow(folder: Path, look: Callable[[bool], None], stop: threading.Event) -> None:
    """Calls `look` until `stop` is set, saying whether a notice came."""
    folders = [path for path in (folder / "config", folder / "data") if path.is_dir()]
    # The system may have no watches left, or a folder may go.
    with suppress(OSError, RuntimeError):
        for changes in watch(
            *folders, stop_event=stop, debounce=5 * _QUIET_MS, step=_QUIET_MS, rust_timeout=_INTERVAL_MS,
            yield_on_timeout=True, ignore_permission_denied=True,
        ):  # fmt: skip
            look(bool(changes))
    while not stop.wait(_INTERVAL_MS / 1000):
        look(False)
