"""From a save to the live page's plan and verdict, as Chromium shows them."""

import shutil
import time
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from statistics import median
from typing import Any

from benchmarks.pipeline import idle
from tests.preview.support import chromium, save, serving
from tests.support import ROOT

# The height of the lowest level, which nearly every stage reads.
_HEIGHT, _SAVES = "height_mm: {}", (2800, 2810, 2820, 2830, 2840, 2850)
# Resolves at the frames that show the next plan and the next verdict.
_STOPWATCH = """() => {
  const plan = document.querySelector("#plan svg"), verdict = document.querySelector("#verdict");
  const once = (has) => new Promise((done) => {
    const observer = new MutationObserver(() => has() && (observer.disconnect(), requestAnimationFrame(() => done(Date.now()))));
    observer.observe(document.body, { subtree: true, childList: true, attributes: true });
  });
  const isDrawn = () => !plan.isConnected && !document.querySelector("#stage.old");
  window.shown = Promise.all([once(isDrawn), once(() => isDrawn() && verdict.dataset.state === "current")]);
}"""


def _seconds(page: Any, folder: Path) -> Iterator[list[float]]:
    with serving(folder) as served:
        page.goto(served.address)
        page.wait_for_selector("#verdict[data-state=current]", timeout=120_000)
        for old, new in pairwise(_SAVES):
            page.wait_for_timeout(500)
            page.evaluate(_STOPWATCH)
            start = time.time()
            save(folder / "config/buildings/house.yaml", _HEIGHT.format(old), _HEIGHT.format(new))
            yield [ms / 1000 - start for ms in page.evaluate("shown")]


def figures(scratch: Path) -> Iterator[tuple[str, float, str]]:
    """Each is the median of five saves."""
    idle_s = idle(scratch / "idle")
    yield "Idle, in seconds", idle_s, ""
    with chromium() as browser:
        for template in ("clt", "post-and-beam") if browser else ():
            folder = shutil.copytree(ROOT / "templates" / template, scratch / template)
            page = browser.new_page()
            plan_s, verdict_s = map(median, zip(*_seconds(page, folder), strict=True))
            page.close()
            yield f"A save to the {template} template, to its plan, × idle", plan_s / idle_s, "≤ 0.5"
            yield "  to its verdict, × idle", verdict_s / idle_s, "≤ 2"
