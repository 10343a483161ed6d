import gzip
import json

import numpy as np
import pytest

from tairyoku.building.motions.target import SiteSpectrum
from tairyoku.files.motions.component import Request
from tairyoku.files.motions.reader import read_component
from tairyoku.mechanics.matched_motion import STEP_S, matched_pair
from tairyoku.mechanics.spectra import filtered_velocity, response_spectrum
from tests.motions.support import MOTIONS, needs_motions


def spectrum_of(file, periods_s, damping):
    record = read_component(MOTIONS / file, file, Request("x"))
    return response_spectrum(record.acceleration_m_per_s2, record.step_s, periods_s, damping)


@needs_motions
def test_the_spectra_are_those_that_peer_publishes():
    reference = json.loads(gzip.decompress((MOTIONS / "peer_at2/peer_nga_west2.json.gz").read_bytes()))[0]
    (published,) = (each for each in reference["spectra"] if each["damping"] == 0.05)
    for file, name in zip(reference["fnames"], ("h1", "h2"), strict=True):
        found = spectrum_of(f"peer_at2/{file}", np.array(reference["period"]), 0.05)
        assert found / 9.80665 == pytest.approx(published[name], rel=1e-3)


@needs_motions
def test_el_centro_gives_the_textbook_displacements():
    """Chopra, Dynamics of Structures: 2.67, 5.97 and 7.47 in at 2 % damping."""
    periods_s = np.array([0.5, 1, 2])
    found = spectrum_of("el_centro/elcentro_chopra.csv", periods_s, 0.02) * (periods_s / 2 / np.pi) ** 2
    assert found / 0.0254 == pytest.approx([2.67, 5.97, 7.47], abs=0.01)


@pytest.mark.parametrize("damping", [0, 0.05, 0.3])
def test_a_sudden_acceleration_overshoots_as_the_closed_form_says(damping):
    # These periods put the first peak on a sample, or on a subdivision of the step.
    periods_s = np.array([0.02, 0.2, 5]) * np.sqrt(1 - damping**2)
    overshoot = np.exp(-np.pi * damping / np.sqrt(1 - damping**2))
    assert response_spectrum(np.ones(400), 0.01, periods_s, damping) == pytest.approx(1 + overshoot, rel=1e-8)


def test_resonance_amplifies_by_one_over_twice_the_damping():
    sine = np.sin(2 * np.pi * np.arange(30_000) * 0.002)
    assert response_spectrum(sine, 0.002, np.array([1.0]), 0.05) == pytest.approx(10, rel=1e-4)


def test_a_tilt_of_the_instrument_leaves_the_peak_velocity():
    time_s = np.arange(12_000) * 0.01
    velocity = 0.5 * np.exp(-(((time_s - 30) / 3) ** 2)) * np.cos(2 * np.pi * time_s)
    tilted = np.gradient(velocity, 0.01) + 0.01 * (time_s > 30)
    assert abs(filtered_velocity(tilted, 0.01)).max() == pytest.approx(0.5, rel=0.03)


@pytest.mark.parametrize(
    ("zone", "soil", "period_s", "very_rare"),
    [
        (1.0, 1, 0.1, 6.2 * 1.5),
        (1.0, 1, 0.6, 8 * 1.44),
        (0.8, 1, 2.0, 0.8 * 2.56 * 1.35),
        (1.0, 2, 0.5, 12.0),
        (1.0, 2, 0.8, 12.0),
        (0.9, 2, 1.0, 0.9 * 5.12 * 2.025),
        (1.0, 3, 1.1, 12.0),
        (0.7, 3, 4.0, 0.7 * 1.28 * 2.7),
    ],
)
def test_the_target_by_hand(zone, soil, period_s, very_rare):
    assert 5 * SiteSpectrum(zone, soil, None).rare(period_s) == pytest.approx(very_rare)


@pytest.mark.parametrize(("soil", "seed"), [(1, 0), (2, 31), (3, 10**9)])
def test_generated_motions_match_at_other_periods_and_end_at_rest(soil, seed):
    target = SiteSpectrum(1.0, soil, None).rare
    pair = matched_pair(target, 0.05, 60.0, seed)
    periods_s = np.exp(np.random.default_rng(seed).uniform(np.log(0.05), np.log(5), 300))
    for motion in pair:
        ratios = response_spectrum(motion, STEP_S, periods_s, 0.05) / [target(t) for t in periods_s]
        assert ratios.min() >= 0.85 and 0.98 <= ratios.mean() <= 1.02 and ratios.std() < 0.05
        velocity = np.cumsum(motion) * STEP_S
        displacement = np.cumsum(velocity) * STEP_S
        assert abs(velocity[-1]) < 1e-4 * abs(velocity).max()
        assert abs(displacement[-1]) < 1e-4 * abs(displacement).max()
    assert abs(np.corrcoef(pair)[0, 1]) < 0.15
