"""First-stage forces with the levels coupled, against a space frame in OpenSeesPy."""

import itertools
import math

import numpy as np
import pytest

from tairyoku.tables.lateral import DesignForce, WallMechanism
from tairyoku.tables.loads import Storey
from tairyoku.tables.materials import PanelMaterial
from tests.lateral.houses import SKEW, forces, house, run
from tests.pushover.opensees import needs_opensees, ops

approx = pytest.approx


def setback():
    """Oblique walls of unequal lengths, of which one stops at each floor."""
    config = house(SKEW, storeys=3)
    config["connections"]["connector"]["stiffness_kn_per_mm"] = 20
    tops, lengths = {"B": 2, "F": 1}, {"A": 2400, "B": 3000, "C": 1200}
    config["walls"] = [
        wall | {"length_mm": lengths.get(wall["name"], 1800)}
        for wall in config["walls"]
        if wall["level"] <= tops.get(wall["name"], 3)
    ]
    config["walls"] += [
        config["walls"][level] | {"name": "G", "x_mm": 2000, "y_mm": 6000, "angle_deg": 0, "length_mm": 1000}
        for level in range(3)
    ]
    return config


def joint_knmm(length_mm):
    """A cracked section: a bed of 15.6 N/mm³ over 150 mm, and a tie-down of 30 kN/mm 200 mm from the end."""
    depth, bed = length_mm - 200, 15.6 * 0.15
    axis = max(np.roots([bed / 2, 30, -30 * depth]))
    return bed * axis**3 / 3 + 30 * (depth - axis) ** 2


def in_opensees(config, material, storeys, direction_deg):
    """Returns each panel's shear, its moment at the foot and its drift."""
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    tags, heads, parts = itertools.count(1), {}, {}

    def made(command, *values, kind=()):
        command(*kind, tag := next(tags), *values)
        return tag

    def spring(stiffness):
        return made(ops.uniaxialMaterial, float(stiffness), kind=["Elastic"])

    for wall in sorted(config["walls"], key=lambda wall: wall["level"]):
        name, level, length = wall["name"], wall["level"], wall["length_mm"]
        cos, sin = math.cos(math.radians(wall["angle_deg"])), math.sin(math.radians(wall["angle_deg"]))
        foot, head = (
            made(ops.node, float(wall["x_mm"]), float(wall["y_mm"]), 3000.0 * at) for at in (level - 1, level)
        )
        if level == 1:
            heads[name, 0] = made(ops.node, *ops.nodeCoord(foot))
            ops.fix(heads[name, 0], *[1] * 6)
        laws = [spring(k) for k in (1e8, 40, 1e8, 1e10, 1e10, joint_knmm(length))]
        axes = ("-orient", 0.0, 0.0, 1.0, cos, sin, 0.0)
        joint = (heads[name, level - 1], foot, "-mat", *laws, "-dir", 1, 2, 3, 4, 5, 6, *axes)
        made(ops.element, *joint, kind=["zeroLength"])
        bending = float(material.e_in_plane_n_per_mm2) * 150 * length**3 / 12e3
        shearing = float(material.g_in_plane_n_per_mm2) * 150 * length / 1.2e3
        section = (1.0, 1.0, 1e9, 1e2, 1e4, bending, shearing, 1e6)
        upright = made(ops.geomTransf, -sin, cos, 0.0, kind=["Linear"])
        panel = made(ops.element, foot, head, *section, upright, kind=["ElasticTimoshenkoBeam"])
        heads[name, level], parts[name, level] = head, (panel, np.array([cos, sin]))
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    unit = math.cos(math.radians(direction_deg)), math.sin(math.radians(direction_deg))
    for storey, force in zip(storeys, -np.diff([row.seismic_shear_kn for row in storeys] + [0]), strict=True):
        centre = made(ops.node, float(storey.mass_x_mm), float(storey.mass_y_mm), 3000.0 * storey.level)
        ops.fix(centre, 0, 0, 1, 1, 1, 0)
        ops.rigidDiaphragm(3, centre, *(node for (_, level), node in heads.items() if level == storey.level))
        ops.load(centre, force * unit[0], force * unit[1], 0.0, 0.0, 0.0, 0.0)
    ops.constraints("Transformation")
    ops.system("FullGeneral")
    ops.numberer("RCM")
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    assert ops.analyze(1) == 0
    found = {}
    for (name, level), (panel, along) in parts.items():
        x, y, _, about_x, about_y, _ = ops.eleForce(panel)[:6]
        moved = np.subtract(ops.nodeDisp(heads[name, level]), ops.nodeDisp(heads[name, level - 1]))
        found[name, level] = -along @ (x, y), -along @ (about_y, -about_x) / 1e3, along @ moved[:2]
    return found


@needs_opensees
@pytest.mark.parametrize("direction_deg", [0, 135])
def test_forces_and_drift_at_a_setback_agree_with_opensees(tmp_path, direction_deg):
    config = setback()
    results = run(tmp_path, config, "lateral")
    expected = in_opensees(config, results.read(PanelMaterial)[0], results.read(Storey), direction_deg)
    ours = forces(results)
    for key, (shear_kn, moment_knm, _) in expected.items():
        row = ours[(*key, direction_deg)]
        assert (row.shear_kn, row.moment_knm) == approx((shear_kn, moment_knm), rel=1e-3, abs=0.01)
    for level in (1, 2, 3):
        (check,) = results.checks(name="drift", level=level, case=f"{direction_deg}°")
        largest_mm = max(abs(values[2]) for key, values in expected.items() if key[1] == level)
        assert check.demand == approx(largest_mm / 3000, rel=1e-3)


@pytest.mark.parametrize("distribution", ["diaphragm", "plan_areas"])
def test_a_wall_at_180_on_one_at_0_is_the_same_wall(tmp_path, distribution):
    config = setback() | {"lateral": {"distribution": distribution}}
    config["walls"][1] |= {"length_mm": 2000, "x_mm": 1500 + 150 * math.cos(math.radians(10))}
    config["walls"][1]["y_mm"] += 150 * math.sin(math.radians(10))
    config["walls"][2] |= {key: config["walls"][1][key] for key in ("x_mm", "y_mm", "length_mm")}
    straight = run(tmp_path / "straight", config)
    for wall in config["walls"]:
        wall["angle_deg"] += 180 * (wall["level"] == 2)
    flipped = run(tmp_path / "flipped", config)
    for key, row in forces(straight).items():
        sign, other = -1 if row.level == 2 else 1, forces(flipped)[key]
        assert (sign * other.shear_kn, sign * other.moment_knm) == approx(
            (row.shear_kn, row.moment_knm), abs=1e-6
        )
    for table in (DesignForce, WallMechanism):
        assert [row.moment_knm for row in flipped.read(table)] == approx(
            [row.moment_knm for row in straight.read(table)]
        )
