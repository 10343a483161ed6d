"""Records with a known answer, and the shortest ways to evaluate them."""

import numpy as np
from pydantic import TypeAdapter

from scripts.simulate_records import Backbone, Chance, load_cyclically
from tairyoku.lab.rating import rate_series
from tairyoku.lab.specimen import evaluate_specimen
from tairyoku.project.series import Series
from tairyoku.working.sheet import Ledger

JOINT = Backbone(14, 38, 0.5, 14, 24)
# By hand: line I is P = 10δ; line II runs through (4, 40) and (13, 90); line III touches at (6, 60).
# So Py = 60, δy = 6, δu = 24 and S = 180 + 280 + 540 + 720 = 1720.
POLYGON = np.array([(0, 0), (6, 60), (10, 80), (16, 100), (26, 75)], float)
_SERIES = TypeAdapter(Series)


def densely(corners, per_side=40):
    corners = np.asarray(corners, float)
    at = np.linspace(0, len(corners) - 1, per_side * (len(corners) - 1) + 1)
    return np.column_stack([np.interp(at, np.arange(len(corners)), column) for column in corners.T])


def cyclic(backbone=JOINT, amplitudes=(1, 2, 4, 8, 12, 16, 20), seed=0, **options):
    return np.array(load_cyclically(backbone, amplitudes, Chance(seed), **options))


def write_record(path, rows, header="displacement (mm),load (kN)"):
    path.parent.mkdir(parents=True, exist_ok=True)
    lines = [header] * bool(header) + [",".join(repr(float(cell)) for cell in row) for row in rows]
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    return path


def evaluate(path, kind="joint", specimen=None, **keys):
    specimens = [{"name": "A", "file": path.name, **(specimen or {})}]
    series = _SERIES.validate_python({"format": 1, "kind": kind, "specimens": specimens, **keys})
    return evaluate_specimen(series, series.specimens[0], path.parent, Ledger())


def notes(outcome, kind):
    return " ".join(note.text.en for note in outcome.ledger.notes if note.kind == kind)


def rate(kind, specimens, others=None, **keys):
    """A series of given values, and its ledger."""
    named = [{"name": str(number), **values} for number, values in enumerate(specimens, 1)]
    series, ledger = (
        _SERIES.validate_python({"format": 1, "kind": kind, "specimens": named, **keys}),
        Ledger(),
    )
    outcomes = [evaluate_specimen(series, specimen, None, ledger) for specimen in series.specimens]
    values = [row for outcome in outcomes for row in outcome.value_rows()]
    return rate_series(
        series, [outcome.summary() for outcome in outcomes], values, others or {}, ledger
    ), ledger
