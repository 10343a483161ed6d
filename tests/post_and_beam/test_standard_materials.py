"""JAS sawn grades and standard layers, against the figures of their sources."""

import math

import pytest
from pytest import approx

from tairyoku.errors import InputError
from tests.post_and_beam.cases import Solved, case


def graded(species, grade):
    config = case("house")
    config["members"]["sections"]["C"] |= {"species": species, "grade": grade}
    return config


@pytest.mark.parametrize(
    ("species", "grade", "values"),
    [
        ("sugi", "E70", (23.4, 17.4, 29.4, 1.8)),
        ("hinoki", "E90", (24.6, 18.6, 30.6, 2.1)),
        ("douglas_fir", "B2", (18.0, 10.8, 18.0, 2.4)),
    ],
)
def test_sawn_grades_have_the_strengths_of_notice_1452(species, grade, values):
    row = Solved(graded(species, grade)).row("sections", section="C")
    assert (row.fc_n_per_mm2, row.ft_n_per_mm2, row.fb_n_per_mm2, row.fs_n_per_mm2) == values


def test_a_grade_that_the_species_lacks_is_refused():
    with pytest.raises(InputError, match="this species and grade"):
        Solved(graded("douglas_fir", "E50"))


def test_a_standard_roof_weighs_its_sloping_area():
    config = case("house")
    config["build_ups"]["roof"]["layers"] = [{"name": "slate_roof"}, {"name": "ceiling_insulation"}]
    dead = Solved(config).row("area_loads", build_up="roof").dead_n_per_m2
    assert dead == approx(740 / math.cos(math.radians(16.7)) + 100)
    config["build_ups"]["roof"]["layers"] = [{"name": "slate"}]
    with pytest.raises(InputError, match="slate_roof"):
        Solved(config)
