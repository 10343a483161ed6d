"""The peaks, residual drifts and energies of a batch of runs, kept second by second."""

from collections.abc import Sequence

import numpy as np

from tairyoku.mechanics.dynamics.masses import Masses
from tairyoku.mechanics.dynamics.runs import Energy, Mishap, Response, Run
from tairyoku.mechanics.dynamics.stepper import Span
from tairyoku.mechanics.pushover.model import Floats, Indices

COLLAPSE_RAD = 0.1
"""Past this drift of any wall, small rotations and the walls' laws no longer hold."""
MOST_ENERGY_ERROR = 0.02
FRAMES_PER_S = 50
SETTLING_S = 4
"""The residual drift is the mean of these last seconds, tapered so that what vibration is left cancels."""


class Records:
    """The last axis of every array runs over all the runs, whether or not they are still `going`."""

    def __init__(
        self, runs: Sequence[Run], masses: Masses, limits: int, steps_per_s: int, damping_per_s: float
    ) -> None:
        count = len(runs)
        self._runs, self._masses, self._steps, self._damping = runs, masses, steps_per_s, damping_per_s
        self.going = np.arange(count)
        self.outcomes: list[list[Response | Mishap]] = [[] for _ in runs]
        self._second = np.zeros(count, dtype=np.intp)
        self._seconds = np.array([run.grounds[0].seconds for run in runs])
        self._scales = np.array([run.scale for run in runs])
        self._gauges = np.vstack([masses.wall_angles, *masses.plan.angles])
        self._peaks, self._usage = np.zeros((len(self._gauges), count)), np.zeros((limits, count))
        self._settled = np.zeros((masses.plan.freedoms, count))
        self._rest: Floats | None = None
        self._energies, (self._imbalance, self._most_input) = np.zeros((5, count)), np.zeros((2, count))
        taper = np.sin(np.linspace(0, np.pi, SETTLING_S * steps_per_s + 1)[1:]) ** 4
        self._taper = np.vstack([taper.reshape(SETTLING_S, -1) / taper.sum(), np.zeros(steps_per_s)])
        self._films: dict[int, list[tuple[Floats, Floats]]] = {
            number: [] for number, run in enumerate(runs) if run.is_recorded
        }

    def next_second(self) -> Floats:
        """Returns the ground's acceleration by step, component and run that is going."""
        wanted = [
            (self._runs[run].grounds[len(self.outcomes[run])], self._second[run])
            for run in self.going.tolist()
        ]
        found = {key: key[0].during(int(key[1]), self._steps) for key in set(wanted)}
        return np.asarray(
            np.stack([found[key] for key in wanted], -1) * self._scales[self.going], dtype=float
        )

    def add(self, loads: Floats, span: Span) -> Indices | None:
        """Enters a second. Where a run has ended, returns which of those that were going go on."""
        going = self.going
        if self._rest is None:
            self._rest = span.moves[0, :, :1].copy()
        moves = span.moves - self._rest
        self._peaks[:, going] = np.maximum(self._peaks[:, going], np.abs(self._gauges @ moves).max(0))
        self._usage[:, going] = np.maximum(self._usage[:, going], span.usage)
        self._add_energies(loads, span)
        self._second[going] += 1
        left = self._seconds[going] - self._second[going]
        if left.min() < SETTLING_S:
            taper = self._taper[np.maximum(SETTLING_S - 1 - left, -1)]
            self._settled[:, going] += np.einsum("sfr,rs->fr", moves[1:], taper)
        for column, run in enumerate(going.tolist()):
            if run in self._films:
                frames = moves[: -1 : self._steps // FRAMES_PER_S, :, column]
                self._films[run].append((frames.copy(), self._energies[:, run].copy()))
        collapsed = self._peaks[: len(self._masses.places), going].max(0) > COLLAPSE_RAD
        diverged = span.lost | ~np.isfinite(self._energies[:, going]).all(0)
        for column in np.flatnonzero(collapsed | diverged | (left == 0)).tolist():
            run = int(going[column])
            self._close(run, "collapsed" if collapsed[column] else "diverged" if diverged[column] else None)
        kept = np.flatnonzero(
            [len(self.outcomes[run]) < len(self._runs[run].grounds) for run in going.tolist()]
        )
        self.going = going[kept]
        return kept if len(kept) < len(going) else None

    def _add_energies(self, loads: Floats, span: Span) -> None:
        """Input and damping are integrals of power, which no method balances unless its step is short enough."""
        going, step_s = self.going, 1 / self._steps
        kinetic = _dot(span.velocities, self._masses.matrix @ span.velocities) / 2
        leaning = _dot(span.moves, self._masses.plan.leaning @ span.moves) / 2
        power = _dot(loads, span.velocities)
        gains = [
            (power[1:] + power[:-1]) * step_s / 2,
            np.diff(leaning, axis=0),
            np.diff(kinetic, axis=0),
            (kinetic[1:] + kinetic[:-1]) * self._damping * step_s,
            _dot(span.resisting[1:] + span.resisting[:-1], np.diff(span.moves, axis=0)) / 2,
        ]
        energies = self._energies[:, None, going] + np.cumsum(gains, axis=1)
        put_in, stored = energies[:2].sum(0), energies[2:].sum(0)
        # Walls that give out more than they took break the balance as surely as a bad step does.
        imbalance = np.maximum(np.abs(put_in - stored), -energies[4])
        self._imbalance[going] = np.maximum(self._imbalance[going], imbalance.max(0))
        self._most_input[going] = np.maximum(self._most_input[going], energies[0].max(0))
        self._energies[:, going] = energies[:, -1]

    def _close(self, run: int, mishap: Mishap | None) -> None:
        outcomes, grounds = self.outcomes[run], self._runs[run].grounds
        error = float(self._imbalance[run] / self._most_input[run]) if self._most_input[run] > 0 else 0.0
        if mishap or error > MOST_ENERGY_ERROR:
            outcomes += [mishap or "unbalanced"] * (len(grounds) - len(outcomes))
            return
        peaks, centres = np.split(self._peaks[:, run].copy(), [len(self._masses.places)])
        frames = energies = None
        if film := self._films.get(run):
            frames = np.vstack([one for one, _ in film])
            energies = np.array([one for _, one in film])
            film.clear()
        put_in, leaning, kinetic, damping, walls = self._energies[:, run].tolist()
        outcomes.append(
            Response(
                peak_drifts=peaks,
                residual_drifts=np.abs(self._masses.wall_angles @ self._settled[:, run]),
                centre_drifts=centres.reshape(2, -1),
                usage=self._usage[:, run].copy(),
                energy=Energy(put_in, leaning, kinetic, damping, walls, error),
                frames=frames,
                energies=energies,
            )
        )
        if len(outcomes) < len(grounds):
            self._second[run], self._seconds[run] = 0, grounds[len(outcomes)].seconds
            self._peaks[:, run] = self._settled[:, run] = 0.0


def _dot(first: Floats, second: Floats) -> Floats:
    """By step and run."""
    product: Floats = np.einsum("sfr,sfr->sr", first, second)
    return product
