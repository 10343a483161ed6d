"""Calibration, through the public function, the command and the pipeline."""

import json
import shutil
from dataclasses import asdict, fields

import numpy as np
import pytest
from pydantic import ValidationError

import tairyoku
from tairyoku.loader import load_project
from tairyoku.mechanics.hysteresis import Hysteresis, Law
from tairyoku.mechanics.loop_shape import PARAMETERS, Shape
from tairyoku.pipeline.plan import make_plan
from tairyoku.project.hysteresis import DeclaredLaw
from tairyoku.tables.hysteresis import LawError, SeriesLaw, ShapeColumns
from tairyoku.tables.series import Rating
from tests.lab.support import POLYGON, cyclic, densely, write_record
from tests.lab.test_fit_command import fit
from tests.support import RECORDS, compute, copy_example, example_config, needs_records, write_config


def errors(law, x, load):
    """As a user would take them, on the raw samples."""
    force, steps = law.force(x), np.abs(np.diff(x, prepend=x[0]))
    rms = np.sqrt(np.average((force - load) ** 2, weights=steps)) / np.abs(load).max()
    return rms, np.trapezoid(force, x) / np.trapezoid(load, x) - 1


def history(*turns):
    return np.interp(np.linspace(0, len(turns), 40 * len(turns) + 1), range(len(turns) + 1), [0, *turns])


@needs_records
@pytest.mark.parametrize(
    "name", ["wall_ductile", "wall_brittle", "pinched", "clt_plate_connection", "joint_one_way"]
)
def test_measured_records(name):
    rows = np.genfromtxt(RECORDS / f"{name}.csv", delimiter=",")
    x, load = rows[np.isfinite(rows).all(axis=1)].T[:: -1 if name.startswith("clt") else 1]
    law = tairyoku.fit_hysteresis(x, load)
    force_error, energy_error = errors(law, x, load)
    assert force_error < 0.065
    assert abs(energy_error) < 0.03
    assert (law.force_error, law.energy_error) == pytest.approx((force_error, energy_error), abs=0.006)
    pushed = law.force(np.linspace(0, x.max(), 20_000))
    assert pushed.max() == pytest.approx(load.max(), rel=0.005)


def test_a_known_law_is_found_in_noise_and_predicts_another_history():
    envelope = ([2.0, 8, 20, 30], [6.0, 10, 12, 8])
    truth = Hysteresis([Law(envelope, envelope, Shape(0, 0.2, 1.5, 2, 0.5, 2, 0.2, 4, 0.15, 0.5, 6))])
    x = history(*(sign * size for size in (1, 2, 4, 8, 14, 20, 28) for sign in (1, -1, 1, -1)))
    noise = np.random.default_rng(0).normal(0, (0.01, 0.03), (len(x), 2))
    law = tairyoku.fit_hysteresis(x + noise[:, 0], truth.follow(x)[:, 0] + noise[:, 1])
    other = history(3, -7, 5, 1, 16, -4, 9, -18, 12, -2)
    force_error, energy_error = errors(law, other, truth.follow(other)[:, 0])
    assert force_error < 0.04
    assert abs(energy_error) < 0.06
    assert law.parameters["friction"] == pytest.approx(0.2, abs=0.04)
    assert DeclaredLaw(**law.parameters, reason="copied").shape == Shape(**law.parameters)


@pytest.mark.parametrize("scale", [(1, 1), (-1e-3, -1e3)])
def test_a_one_way_record_in_any_unit_and_sense(scale):
    x, load = (cyclic() * scale).T
    law = tairyoku.fit_hysteresis(list(x), list(load))
    assert law.force_error < 0.065
    assert abs(law.energy_error) < 0.02
    assert not law.force([0, -x.mean(), 0]).any()
    assert abs(law.force(x.mean() * np.array([2, 0, 0.8]))[-1]) < 0.01 * np.abs(load).max()
    assert law.force([]).shape == (0,)
    with pytest.raises(ValueError, match="finite"):
        law.force([0, np.nan])
    with pytest.raises(ValueError, match="same sign"):
        tairyoku.fit_hysteresis(x, -load)


@pytest.mark.parametrize("corners", [POLYGON, [*POLYGON, (20, 0)]])
def test_a_monotonic_record_has_no_law(corners, tmp_path):
    with pytest.raises(ValueError, match="monotonic"):
        tairyoku.fit_hysteresis(*densely(corners).T)
    file = write_record(tmp_path / "a.csv", densely(corners))
    output = fit(file, "--kind", "joint", "--hysteresis", "--language", "en").stdout
    assert "Hysteresis: a: The record is monotonic" in output


def test_the_command_predicts_each_specimen_from_the_others_alone(tmp_path):
    rows = cyclic()
    records = {"a": rows, "b": rows, "strong": rows * (1, 1.25), "pilot": densely(POLYGON)}
    files = [write_record(tmp_path / f"{name}.csv", record) for name, record in records.items()]
    plain = json.loads(fit(*files, "--kind", "joint", "--json").stdout)
    output = json.loads(fit(*files, "--kind", "joint", "--json", "--hysteresis").stdout)
    a, _, strong, pilot = (specimen.pop("hysteresis") for specimen in output["specimens"])
    assert pilot is None
    assert abs(strong["energy_error"]) < 0.02
    assert strong["predicted"]["energy_error"] == pytest.approx(1 / 1.25 - 1, abs=0.02)
    assert a["predicted"]["energy_error"] == pytest.approx(0.125, abs=0.02)
    assert list(output.pop("hysteresis")["parameters"]) == list(PARAMETERS)
    assert output == plain


def test_a_series_gets_its_law_and_charts_and_keeps_its_rating(tmp_path):
    for name in "ABC":
        write_record(tmp_path / f"{name}.csv", cyclic(seed=ord(name)))
    specimens = [{"name": name, "file": f"{name}.csv"} for name in "ABC"]
    specimens[2] |= {"exclude": True, "reason": "the jig slipped"}
    write_config(tmp_path, "series/tie", {"kind": "joint", "specimens": specimens})
    before = compute(tmp_path, "series/tie")
    rating, checks = before.read(Rating), before.checks()
    assert not (before.folder / "hysteresis_law.parquet").exists()
    write_config(tmp_path, "series/tie", {"kind": "joint", "hysteresis": True, "specimens": specimens})
    after = compute(tmp_path, "series/tie", "report")
    assert (after.read(Rating), after.checks()) == (rating, checks)
    (law,) = after.read(SeriesLaw)
    assert (law.specimens, law.one_way, law.shape.friction) == (2, True, 0)
    assert [(row.specimen, row.law) for row in after.read(LawError)] == [
        (name, basis) for name in "AB" for basis in ("own", "series", "others")
    ]
    assert len(list(after.folder.glob("charts/law_*.svg"))) == 2
    assert "predicted from the others" in (after.folder / "report.html").read_text(encoding="utf-8")


def test_a_time_history_has_the_series_that_it_names_calibrated(tmp_path):
    house = example_config("buildings/post_and_beam_house")
    shutil.rmtree(copy_example(tmp_path) / "config/buildings")
    study = house.pop("time_history", None) or {"motions": [{"name": "rare", "generate": "rare"}]}
    for keys, expected in (({}, set()), ({"time_history": study}, {"braced_wall", "hold_down"})):
        write_config(tmp_path, "buildings/house", house | keys)
        assert set(make_plan(load_project(tmp_path)).calibrations) == expected


def test_a_declared_law_needs_its_reason_and_keeps_to_the_bounds():
    assert asdict(DeclaredLaw(reason="assumed").shape) == asdict(Shape())
    assert (
        list(DeclaredLaw.model_fields)[:-1] == [field.name for field in fields(ShapeColumns)] == [*PARAMETERS]
    )
    for keys in ({"friction": 0.2}, {"friction": 1.2, "reason": "assumed"}):
        with pytest.raises(ValidationError):
            DeclaredLaw(**keys)
