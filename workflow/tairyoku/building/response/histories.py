"""The motion and the energies, over time, of the cases that the report plays."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from tairyoku.building.response.study import Study
from tairyoku.building.stage import Columns
from tairyoku.mechanics.dynamics.records import FRAMES_PER_S
from tairyoku.mechanics.dynamics.runs import Response
from tairyoku.tables.definition import Row
from tairyoku.tables.response import CaseResponse, EnergyPoint, HistoryPoint
from tairyoku.tables.results import Results

_MOST_PLAYED = 3
_ENERGIES = ("input_knm", "p_delta_knm", "kinetic_knm", "damping_knm", "walls_knm")


def worst_cases(rows: Sequence[CaseResponse]) -> list[str]:
    """Returns the completed cases that drift most, worst first."""
    failed = {row.case for row in rows if row.outcome != "completed"}
    ranked = sorted(
        (row for row in rows if row.case not in failed), key=lambda row: -(row.peak_drift_rad or 0)
    )
    return list(dict.fromkeys(row.case for row in ranked))[:_MOST_PLAYED]


def histories_of(
    study: Study, cases: Mapping[str, Sequence[Response]]
) -> tuple[Columns[HistoryPoint], Columns[EnergyPoint]]:
    masses, moves, energies = study.building.masses, [], []
    for case, responses in cases.items():
        frames = np.vstack([one.frames for one in responses if one.frames is not None]).T
        times_s = np.arange(frames.shape[1]) / FRAMES_PER_S
        for level, centre in enumerate(masses.centres, 1):
            drifts = masses.wall_angles[study.places_on(level)] @ frames
            values = np.vstack([centre @ frames, drifts[np.abs(drifts).max(1).round(12).argmax()]])
            named = dict(zip(("x_mm", "y_mm", "twist_rad", "drift_rad"), values, strict=True))
            moves.append(_block(case, times_s, level=np.full(len(times_s), level), **named))
        kept = [
            np.zeros((1, len(_ENERGIES))),
            *(one.energies for one in responses if one.energies is not None),
        ]
        totals = np.vstack(kept).T / 1e3
        named = dict(zip(_ENERGIES, totals, strict=True))
        energies.append(_block(case, np.arange(totals.shape[1], dtype=float), **named))
    return Columns(_joined(moves)), Columns(_joined(energies))


def gathered(row_type: type[Row], parts: Sequence[Results], cases: Sequence[str]) -> Columns[Row]:
    """Returns the rows of these cases, in their order."""
    found = [part.read_columns(row_type) for part in parts]
    return Columns(
        _joined([{name: one[name][one["case"] == case] for name in one} for case in cases for one in found])
    )


def _block(case: str, times_s: Any, **columns: Any) -> dict[str, Any]:
    return {"case": np.full(len(times_s), case, dtype=object), "time_s": times_s, **columns}


def _joined(blocks: Sequence[Mapping[str, Any]]) -> dict[str, Any]:
    return {name: np.concatenate([block[name] for block in blocks]) for name in (blocks[0] if blocks else ())}
