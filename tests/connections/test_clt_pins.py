import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tairyoku.mechanics.layered_pin import Layer, yield_modes, yield_of_one_side
from tests.connections.limit_analysis import plastic_capacity
from tests.connections.support import calculate, refusal, row, step

PINS = {
    "kind": "clt_pins",
    "panel": "five",
    "diameter_mm": 16,
    "slot_mm": 0,
    "end_distance_mm": 112,
    "edge_distance_mm": 112,
}
# Equation 10 of the paper in g = γ(d/l)², with the hinges and the range of the pivot in a 150 mm panel.
PAPER = {
    "1": (lambda g: 4 / 5, 0, (75, 75), (0.1, 2.0)),
    "2.2": (lambda g: math.sqrt(58 / 25 + 8 / 3 * g) - 6 / 5, 1, (45, 75), (0.01, 0.3, 0.62)),
    "3.1": (lambda g: math.sqrt(8 / 3 * g), 2, (0, 15), (0.002, 0.0149)),
    "3.2": (lambda g: math.sqrt(-1 / 100 + 4 / 3 * g) + 1 / 10, 2, (15, 45), (0.0151, 0.04, 0.0749)),
    "3.3": (lambda g: math.sqrt(4 / 25 + 8 / 3 * g) - 1 / 5, 2, (45, 75), (0.0751, 0.19)),
}


@pytest.mark.parametrize(("mode", "g"), [(mode, g) for mode, entry in PAPER.items() for g in entry[3]])
def test_closed_forms_of_the_paper_each_in_its_range(mode, g):
    closed_form, hinges, (near, far), _ = PAPER[mode]
    modes = yield_modes([Layer(15, 1), Layer(30, 0.5), Layer(30, 1)], g * 150**2 / 6)
    (found,) = (found for found in modes if found.hinges == hinges)
    assert 2 * found.force_n / 150 == pytest.approx(closed_form(g))
    assert near <= found.pivot_mm <= far


@given(st.lists(st.floats(5, 60), min_size=1, max_size=6), st.floats(1e3, 3e6))
def test_uniform_layers_give_the_aij_values(thicknesses, moment):
    bearing, length = 310, 2 * sum(thicknesses)
    r = 4 * moment / (bearing * length**2)
    found = yield_of_one_side([Layer(thickness, bearing) for thickness in thicknesses], moment)
    assert 2 * found.force_n == pytest.approx(
        min(1, math.sqrt(2 + 4 * r) - 1, 2 * math.sqrt(r)) * bearing * length
    )


@settings(max_examples=20)
@given(
    st.lists(st.tuples(st.floats(10, 45), st.floats(100, 500)), min_size=1, max_size=4), st.floats(5e4, 1e6)
)
def test_any_layup_equals_a_limit_analysis(layers, moment):
    found = yield_of_one_side([Layer(*layer) for layer in layers], moment)
    assert found.force_n == pytest.approx(plastic_capacity(layers, moment), rel=2e-3)


def test_slot_direction_short_pin_and_unsymmetrical_layup(tmp_path):
    plies = [
        {"thickness_mm": t, "lamina": "M60", "axis": axis}
        for t, axis in ((50, "strong"), (30, "weak"), (20, "strong"))
    ]
    results = calculate(
        tmp_path,
        {
            "j": {**PINS, "slot_mm": 10, "angle_deg": 90, "length_mm": 140},
            "uneven": {**PINS, "panel": "uneven"},
            "slanted": {**PINS, "angle_deg": 45},
        },
        panels={"five": {"grade": "S60-5-5"}, "uneven": {"layers": plies}},
    )
    along, across, moment = 19.4 * 16, 9.7 * 16, 235 * 16**3 / 6
    expected = {"j": [(10, across), (30, along), (25, across)], "uneven": [(30, across), (20, along)]}
    for name, layers in expected.items():
        assert row(results, name).ultimate_kn == pytest.approx(
            2 * plastic_capacity(layers, moment) / 1e3, rel=2e-3
        )
    # At 45° all layers are alike, so the two models agree.
    assert step(results, "layered_yield", "slanted") == pytest.approx(
        step(results, "fastener_yield", "slanted")
    )


def test_close_pins_are_not_checked_and_short_distances_refused(tmp_path):
    results = calculate(
        tmp_path,
        {"j": {**PINS, "per_row": 2, "spacing_mm": 111}, "wide": {**PINS, "per_row": 2, "spacing_mm": 112}},
    )
    assert [check.status for check in results.checks(name="pin_spacing")] == ["not checked", "OK"]
    assert "≥ 3d = 48" in refusal(tmp_path, {**PINS, "end_distance_mm": 47})
    assert "< 150" in refusal(tmp_path, {**PINS, "slot_mm": 150})
