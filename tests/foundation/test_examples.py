import pytest

from tairyoku.pipeline.stages import BUILDING_STAGES
from tairyoku.report.charts.foundation import figures
from tairyoku.report.views.reactions import pressure_plans
from tairyoku.report.views.scene import Scene
from tairyoku.tables.foundation import FoundationCase
from tairyoku.tables.takedown import AxialLoad
from tairyoku.tables.workspace import Workspace
from tairyoku.working.sheet import Ledger
from tests.support import model_of

GROUPS = {"contact_pressure", "stability", "foundation_beams", "mat"}


@pytest.mark.parametrize("name", ["clt_house", "post_and_beam_house"])
def test_the_invented_houses_pass_with_every_load_at_the_soil(example, name):
    results = example(f"buildings/{name}", until="foundation")
    assert {check.status for check in results.checks() if check.group in GROUPS} == {"OK"}
    cases = results.read(FoundationCase)
    assert {case.term for case in cases} == {"long", "short", "ultimate"}
    assert [case.reaction_kn for case in cases] == pytest.approx([case.load_kn for case in cases], rel=1e-6)
    above_kn = sum(row.dead_kn + row.live_frame_kn for row in results.read(AxialLoad) if row.level == 1)
    assert results.steps(name="superstructure_load")[0].value == pytest.approx(above_kn)


def test_awakurando_has_verdicts_only_for_its_printed_forces(example):
    checks = [
        check
        for check in example("buildings/awakurando", until="foundation").checks()
        if check.group in GROUPS
    ]
    assert all(check.case.en.endswith("declared") for check in checks if check.status in ("OK", "NG"))
    pressures = {check.case.en for check in checks if check.name == "assumed_contact_pressure"}
    assert {"long-term", "earthquake", "mechanism"} <= pressures


@pytest.mark.parametrize(
    ("wall", "earthquake_knm", "mechanism_knm"),
    [("W2", 99.8, 507.5), ("W8", 87.9, 220), ("M5", 152.9, 380), ("M10", 81.6, 574)],
)
def test_awakurando_loads_the_soil_with_the_printed_moments(example, wall, earthquake_knm, mechanism_knm):
    """The printed mechanism is the hand calculation's. The soil gets that or the building pushover's, if larger."""
    results = example("buildings/awakurando", until="foundation")
    moments = {step.case.en: step.value for step in results.steps(name="moment_at_base", element=wall)}
    shear_kn, moment_knm = (
        results.steps(name=f"mechanism_{what}", element=wall, level=1)[0].value
        for what in ("shear", "moment")
    )
    by_hand_knm = moment_knm + 2.205 * shear_kn
    assert (moments["earthquake"], by_hand_knm) == pytest.approx((earthquake_knm, mechanism_knm), rel=0.01)
    assert moments["mechanism"] >= by_hand_knm * (1 - 1e-9)


@pytest.mark.parametrize(("name", "assumed"), [("awakurando", True), ("post_and_beam_house", False)])
def test_charts_say_when_the_layout_is_assumed(example, name, assumed):
    results = example(f"buildings/{name}", until="foundation")
    drawn = list(figures(Workspace(name, results.folder, results, Ledger(), language="en")))
    drawn += pressure_plans(Scene(model_of(name), "en"), results)
    assert ["assumed" in figure.caption.en for figure in drawn] == [assumed] * 4


def test_only_the_foundation_depends_on_the_soil():
    (stage,) = (stage for stage in BUILDING_STAGES if "soil" in stage.config)
    assert stage.name == "foundation"
    assert not any(set(other.reads) & set(stage.writes) for other in BUILDING_STAGES)
