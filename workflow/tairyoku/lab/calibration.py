"""Fitting the shape of the hysteresis law to one specimen, or to the specimens of a series together."""

from collections.abc import Mapping, Sequence
from dataclasses import astuple, dataclass, replace

import numpy as np

from tairyoku.lab.conditioning import largest
from tairyoku.lab.curve import Floats
from tairyoku.lab.loops import Errors, Loops, Path, law_on, mean_envelopes
from tairyoku.mechanics.hysteresis import Hysteresis, Law
from tairyoku.mechanics.loop_shape import BOUNDS, PARAMETERS, POOR_BEYOND, Shape
from tairyoku.text import Text

_LEAST, _MOST = np.array([BOUNDS[name] for name in PARAMETERS]).T
# Ratios and powers are searched by their logarithms.
_IS_RATIO = _LEAST > 0
_MIDDLING = Shape(0.05, 0.15, 1.5, 1.5, 0.7, 2.0, 0.3, 3.0, 0.1, 0.8, 4.0)
# What a one-way record cannot show stays out of its law.
_NEEDS_BOTH_SIDES = ("friction", "friction_stiffness", "cyclic_loss", "shared_loss", "recovery")
# Nor does a joint that was only unloaded show a force on its way back to zero: it is taken to be slack there.
_NEEDS_A_RETURN = ("retraced", "reloading_slope")
_TRIED, _STARTS = 40, 2
# Against the error in force. The last draws what the record leaves open towards middling values.
_RUNNING_ENERGY, _FINAL_ENERGY, _PULL = 0.2, 0.8, 0.006
_NOISE_MATTERS = 0.01
_MOST_FOLDS = 6

_POOR = Text(
    "復元力特性は記録によく合っていません（荷重の誤差 {force:.1%}、エネルギーの誤差 {energy:+.1%}）。図で確認してください。",
    "The law follows the record poorly: {force:.1%} off in force, {energy:+.1%} in energy. Look at the chart.",
)


@dataclass(frozen=True, eq=False)
class Trial:
    """A law, driven along a specimen's record."""

    law: Law
    record: Path
    loads: Floats
    errors: Errors

    @staticmethod
    def of(law: Law, loops: Loops) -> "Trial":
        loads = Hysteresis([law]).follow(loops.record.displacement)[:, 0]
        return Trial(law, loops.record, loads, loops.errors(loads))

    @property
    def shows_shared_loss(self) -> bool:
        """Whether that parameter makes a difference along this record."""
        laws = [replace(self.law, shape=replace(self.law.shape, shared_loss=share)) for share in (0.0, 1.0)]
        without, with_it = Hysteresis(laws).follow(self.record.displacement).T
        return largest(with_it - without) > 0.03 * largest(self.record.load)

    @property
    def warnings(self) -> list[Text]:
        force, energy = self.errors.force, self.errors.energy
        is_poor = max(force, abs(energy)) > POOR_BEYOND
        return [_POOR.format(force=force, energy=energy)] * is_poor


@dataclass(frozen=True)
class Calibration:
    """Of a series. Each mapping is by specimen."""

    shape: Shape
    own: dict[str, Trial]
    common: dict[str, Trial]
    """The series' shape on the specimen's own envelopes."""
    predicted: dict[str, Trial]
    """The other specimens' shape on their mean envelopes. Empty for a single specimen."""

    @property
    def is_one_way(self) -> bool:
        return all(trial.law.positive is None or trial.law.negative is None for trial in self.own.values())


class _Misfit:
    """One specimen's weighted errors, for several points of the search at once."""

    def __init__(self, loops: Loops) -> None:
        self.loops, self.path = loops, loops.smooth
        self.weights = np.sqrt(self.path.lengths)[:, None]
        self.work = self.path.work(self.path.load[:, None])
        self.final_work = loops.energy

    def __call__(self, points: Floats) -> Floats:
        laws = [law_on(self.loops.envelopes, _shape_at(point)) for point in points]
        loads = Hysteresis(laws).follow(self.path.displacement)
        work, energy = self.path.work(loads), self.loops.energy
        return np.vstack(
            [
                self.weights * (loads - self.path.load[:, None]) / largest(self.loops.record.load),
                _RUNNING_ENERGY * self.weights[1:] * (work - self.work) / energy,
                _FINAL_ENERGY * (work[-1:] - self.final_work) / energy,
            ]
        )

    def allow_for_noise(self, trial: Trial) -> bool:
        """Aims at the energy along the record itself, and returns whether that moves the aim much."""
        on_path = self.path.work(Hysteresis([trial.law]).follow(self.path.displacement))[-1, 0]
        before, self.final_work = self.final_work, float(on_path) / max(1 + trial.errors.energy, 0.5)
        return abs(self.final_work / before - 1) > _NOISE_MATTERS


def calibrate_specimen(loops: Loops) -> Trial:
    return _fit_alone(_Misfit(loops))


def calibrate_series(specimens: Mapping[str, Loops]) -> Calibration:
    misfits = {name: _Misfit(loops) for name, loops in specimens.items()}
    own = {name: _fit_alone(misfit) for name, misfit in misfits.items()}

    def together(names: Sequence[str]) -> Shape:
        shapes = [own[name].law.shape for name in names]
        if len(names) == 1:
            return shapes[0]
        points = np.array([_point_of(shape) for shape in shapes])
        starts = np.vstack([points.mean(axis=0), points[:_MOST_FOLDS]])
        theirs = [misfits[name] for name in names]
        return _search(theirs, _best(theirs, starts, 1))

    names = list(specimens)
    shape, predicted = together(names), {}
    # A long series is left out a sixth at a time, or the time would grow with the square of its length.
    for fold in range(min(len(names), _MOST_FOLDS) if len(names) > 1 else 0):
        left_out = names[fold::_MOST_FOLDS]
        others = [name for name in names if name not in left_out]
        theirs = together(others)
        for name in left_out:
            envelopes = mean_envelopes([specimens[other] for other in others], specimens[name])
            predicted[name] = Trial.of(law_on(envelopes, theirs), specimens[name])
    common = {name: Trial.of(law_on(loops.envelopes, shape), loops) for name, loops in specimens.items()}
    return Calibration(shape, own, common, predicted)


def _fit_alone(misfit: _Misfit) -> Trial:
    loops = misfit.loops
    tried = np.random.default_rng(0).random((_TRIED, len(PARAMETERS))) ** 1.5
    starts = np.vstack([_point_of(_MIDDLING), _best([misfit], tried, _STARTS)])
    trial = Trial.of(law_on(loops.envelopes, _search([misfit], starts)), loops)
    for _ in range(3):
        if not misfit.allow_for_noise(trial):
            break
        shape = _search([misfit], _point_of(trial.law.shape)[None])
        trial = Trial.of(replace(trial.law, shape=shape), loops)
    return trial


def _best(misfits: Sequence[_Misfit], points: Floats, count: int) -> Floats:
    costs = np.sum([(misfit(points) ** 2).sum(axis=0) for misfit in misfits], axis=0)
    return points[np.argsort(costs, kind="stable")[:count]]


def _search(misfits: Sequence[_Misfit], starts: Floats) -> Shape:
    """Returns the best shape that least squares reaches from any of the starts."""
    from scipy.optimize import least_squares

    unseen: tuple[str, ...] = ()
    if all(len(misfit.loops.envelopes) == 1 for misfit in misfits):
        unseen = _NEEDS_BOTH_SIDES + _NEEDS_A_RETURN * (not any(misfit.path.comes_back for misfit in misfits))
    is_free = np.array([name not in unseen for name in PARAMETERS])
    middle, slip = _point_of(_MIDDLING)[is_free], _point_of(Shape())

    def whole(free: Floats) -> Floats:
        points = np.tile(slip, (len(free), 1))
        points[:, is_free] = free
        return points

    def residuals(free: Floats) -> Floats:
        each = [misfit(whole(free)) / np.sqrt(len(misfits)) for misfit in misfits]
        return np.vstack([*each, _PULL * (free - middle).T])

    jacobians: dict[bytes, Floats] = {}

    def with_jacobian(free: Floats) -> Floats:
        """One pass serves the point and its neighbours for little more than the point alone."""
        steps = np.where(free > 0.5, -2e-3, 2e-3)
        found = residuals(np.vstack([free, free + np.diag(steps)]))
        jacobians[free.tobytes()] = (found[:, 1:] - found[:, :1]) / steps
        return found[:, 0]

    fits = [
        least_squares(
            with_jacobian,
            start,
            lambda free: jacobians[free.tobytes()],
            bounds=(0, 1),
            ftol=4e-3,
            max_nfev=20,
        )
        for start in starts[:, is_free].clip(0.01, 0.99)
    ]
    best = _shape_at(whole(min(fits, key=lambda fit: fit.cost).x[None])[0])
    # As printed, so that a law copied into a config is the same law.
    return Shape(*(round(value, 3) for value in astuple(best)))


def _shape_at(point: Floats) -> Shape:
    values = np.where(_IS_RATIO, _MOST**point, _MOST * point)
    return Shape(*values.clip(_LEAST, _MOST).tolist())


def _point_of(shape: Shape) -> Floats:
    values = np.array(astuple(shape))
    point = values / _MOST
    point[_IS_RATIO] = np.log(values[_IS_RATIO]) / np.log(_MOST[_IS_RATIO])
    return np.asarray(point)
