import tempfile
from pathlib import Path

from tairyoku.codes import buckling, clt_walls, storey_criteria
from tairyoku.mechanics.rigid_floor import RigidFloor, WallSpring
from tairyoku.tables.lateral import DesignForce, Ductility, WallLayout, WallMechanism
from tairyoku.tables.takedown import AxialLoad
from tairyoku.working.functions import cos_deg
from tests.support import compute, copy_example, example_config, write_config
from tests.validation.figure import Published

TITLE = "Wall forces, CLT walls, storey criteria and the mechanism"

WALLS = ("W2", "W6", "W8", "M4", "M6", "M12", "W5", "W7", "M5", "M10")
LOWER = ("W2", "W6", "M4", "M6", "W5", "W7", "M5", "M10")

_FC = "The 210 mm panels have Fc 9.26; 9.72 was used."
_M6 = "M6 is 1,733 mm high in sections 4-2 and 5-1; the example takes the 1,564.5 mm of 7-3."
_FC_81 = "Printed with Fc 8.1; the panels have 9.72, or 9.26 at 210 mm."


def figures(example):
    results = example("buildings/awakurando", "clt_walls")
    for section in (_forces, _panels, _joints, _eccentricity, _mechanism, _capacity, _wall_quantity):
        yield from section(results)


def _step(results, group, name, wall, level, **more):
    steps = results.steps(group=group, name=name, element=wall, level=level, **more)
    # The source has no case with wind uplift.
    (step,) = [step for step in steps if "wind uplift" not in step.case.en]
    return step.value


def _per_wall(where, what, walls, printed, ours, tolerance, differences=None):
    """`differences` gives a wall's right value and the reason."""
    for wall, figure in zip(walls, printed.split(), strict=True):
        expected, reason = (differences or {}).get(wall, (None, ""))
        yield Published(where, f"{wall}: {what}", figure, ours(wall), tolerance, reason, expected)


def _forces(results):
    design = {(row.wall, row.level): row for row in results.read(DesignForce)}
    yield from _per_wall(
        "3-2",
        "share of the roof's earthquake force (kN)",
        WALLS,
        "12.8 6.5 10.0 14.4 8.2 5.9 13.3 16.0 17.6 10.9",
        lambda wall: design[wall, 2].shear_kn,
        0.005,
    )
    yield from _per_wall(
        "4-2",
        "moment at the base (kN·m)",
        WALLS,
        "57.0 34.3 54.6 74.5 37.2 34.3 56.1 91.2 94.0 45.4",
        lambda wall: design[wall, 1].moment_knm,
        0.005,
        {"M6": (8.2 * 3.4145 + 4.2 * 1.85, _M6)},
    )
    yield from _per_wall(
        "4-2",
        "ΔN under the foundation (kN)",
        WALLS,
        "15.4 11.2 48.8 23.6 15.3 29.9 12.2 24.3 30.3 14.8",
        lambda wall: _step(results, "wall_forces", "overturning_axial_force", wall, 1),
        0.005,
        {"M6": ((64.5 - 8.2 * 0.1685) / 4.212, _M6)},
    )


def _panels(results):
    def level(wall):
        return 2 if wall in LOWER else 1

    def step(name, wall, **more):
        return _step(results, "wall_panels", name, wall, level(wall), **more)

    yield from _per_wall(
        "5-1",
        "long-term buckling load of the upper panel (kN)",
        WALLS,
        "522.52 181.27 182.04 234.73 400.95 156.70 621.63 161.01 210.53 636.07",
        lambda wall: step("allowable_compression", wall, case="long-term"),
        0.003,
        {
            "W8": (182.04 * 9.257 / 9.72, _FC),
            "M12": (156.70 * 9.257 / 9.72, _FC),
            "M6": (400.95 * (1.3 - 0.7226) / 0.5, _M6),
        },
    )
    # The source puts the wall's whole axial load on its upper panel; the example's report uses what is above it.
    axial = {row.element: row.dead_kn for row in results.read(AxialLoad) if row.level == 1}
    moments = {(row.wall, row.level): row.moment_knm for row in results.read(DesignForce)}
    at_base = "Printed with Fc 9.72 and a moment of {} kN·m; the panel has 9.26 and its base moment is {}."
    yield from _per_wall(
        "5-1",
        "combined stress ratio, under the wall's whole axial load",
        WALLS,
        "0.11 0.19 0.09 0.19 0.10 0.09 0.11 0.29 0.22 0.08",
        lambda wall: buckling.combined_ratio(
            axial[wall],
            step("allowable_compression", wall, case="Earthquake"),
            moments[wall, level(wall)],
            step("panel_moment", wall),
        ),
        0.0,
        {
            "W8": ((0.054 + 0.036 * 54.6 / 26.6) * 1.05, at_base.format(26.6, 54.6)),
            "M12": ((0.062 + 0.024 * 34.3 / 17.8) * 1.05, at_base.format(17.8, 34.3)),
            "M6": (0.057 * 0.5 / 0.5774 + 0.039 * 1564.5 / 1733, _M6),
        },
    )
    for wall, size, moment, shear in (
        ("W2", "150 × 1,800", "524.88", "324.0"),
        ("W6", "150 × 1,500", "364.50", "270"),
        ("W8", "210 × 1,800", "698.544", "453.6"),
    ):
        yield Published("5-1", f"Short-term moment, {size} (kN·m)", moment, step("panel_moment", wall), 0.002)
        yield Published("5-1", f"Short-term shear, {size} (kN)", shear, step("panel_shear", wall))


def _joints(results):
    def moment(side, wall, level):
        return _step(results, "panel_joints", f"{side}_side_moment", wall, level)

    yield Published("5-1", "Mc, 150 × 1,800 (kN·m)", "56.1", moment("compression", "W7", 2))
    yield Published("5-1", "Mc, 150 × 1,500 (kN·m)", "41.1", moment("compression", "W6", 2))
    axis = clt_walls.compression_side_axis(0, 6.48, 210, 4000, 2340, 1615)
    with_printed_fc = clt_walls.compression_side_moment(0, 6.48, 210, axis, 1800, 1615)
    yield Published("5-1", "Mc, 210 × 1,800 with the printed Fc (kN·m)", "78.6", with_printed_fc)
    yield Published(
        "5-1",
        "Mc, 210 × 1,800 (kN·m)",
        "78.6",
        moment("compression", "W8", 1),
        0.001,
        _FC,
        78.6 * 9.257 / 9.72,
    )
    yield Published("5-1", "Mt, 1,800 long (kN·m)", "126.6", moment("tension", "W7", 2), 0.001)
    yield Published("5-1", "Mt, 1,500 long (kN·m)", "102.8", moment("tension", "W6", 2), 0.002)
    for wall, level, printed in (("W7", 2, "0.83"), ("W6", 2, "0.39")):
        (check,) = results.checks(name="joint_moment", element=wall, level=level)
        yield Published("5-1", f"{wall}: ratio of the upper joint", printed, check.ratio)
    rounded = "The rotation θ was rounded before the moment was found."
    for side, symbol, printed, unrounded in (
        (
            "compression",
            "Mc",
            "480.9 316.7 334.2 239.3 712.4 420.0 321.3 369.0",
            (481.8, 316.4, 334.8, 239.4, 714.5, 419.8, 321.6, 369.4),
        ),
        (
            "tension",
            "Mt",
            "706.1 502.7 519.7 400.6 948.4 631.5 502.5 569.3",
            (698.4, 499.8, 522.5, 402.4, 964.6, 625.3, 506.2, 564.8),
        ),
    ):
        yield from _per_wall(
            "5-1",
            f"{symbol} of the lower joint (kN·m)",
            LOWER,
            printed,
            lambda wall, side=side: moment(side, wall, 1),
            0.0005,
            {wall: (right, rounded) for wall, right in zip(LOWER, unrounded, strict=True)},
        )


def _eccentricity(results):
    """With the printed stiffnesses, Kx + Ky of each wall."""
    printed = dict(zip(WALLS, (12.0, 3.4, 3.5, 6.5, 8.0, 2.6, 16.8, 4.5, 5.1, 17.1), strict=True))
    walls = [row for row in results.read(WallLayout) if row.level == 2]
    floor = RigidFloor([WallSpring(row.x_mm, row.y_mm, row.angle_deg, printed[row.wall]) for row in walls])
    reason = (
        "Printed with Kx weighted by x and Ky by y, and without the coupling of oblique walls. "
        "The right value is from the inverse of the 3 × 3 stiffness."
    )
    for direction, figure, right in (
        (0, "0.07", 0.0668),
        (45, "0.16", 0.0720),
        (90, "0.04", 0.0421),
        (135, "0.12", 0.0257),
    ):
        stiffness = storey_criteria.directional_stiffness(floor.kxx, floor.kxy, floor.kyy, direction)
        distance = storey_criteria.eccentric_distance(
            8370, 7350, floor.centre_x_mm, floor.centre_y_mm, direction
        )
        ratio = distance / storey_criteria.elastic_radius(floor.torsion_knmm, stiffness)
        yield Published(
            "7-1",
            f"Eccentricity ratio at {direction}°, printed stiffnesses",
            figure,
            ratio,
            0.0,
            reason,
            right,
        )


def _mechanism(results):
    rows = {(row.wall, row.level): row for row in results.read(WallMechanism)}
    yield Published("7-3", "Mu, 150 × 1,800 (kN·m)", "146.7", rows["W2", 2].mu_knm)
    yield Published("7-3", "Mu, 210 × 1,800 (kN·m)", "147.7", rows["W8", 1].mu_knm, 0.0005, _FC, 147.58)
    yield from _per_wall(
        "7-3",
        "Mu of the lower joint (kN·m)",
        LOWER,
        "581.492 444 461 355 658 533 449 491",
        lambda wall: rows[wall, 1].mu_knm,
        0.0005,
        {
            "M6": (354.5 + 93 * (4.212 - 4.034), "Printed for a length of 4,034 mm; section 5-1 has 4,212."),
            "W5": (658.5 + 93 * (8.244 - 7.303), "Printed for a length of 7,303 mm; section 5-1 has 8,244."),
        },
    )
    by_height = f"{_FC_81} The value is Mu over the height."
    right = {"W2": 146.7 / 1.639, "W6": 118.8 / 2.495, "W8": 147.6 / 4.517, "M4": 146.7 / 2.3995}
    right |= {
        "M6": 118.8 / 1.5645,
        "W5": 146.7 / 1.417,
        "W7": 146.7 / 2.9,
        "M5": 146.7 / 2.5345,
        "M10": 146.7 / 1.3825,
    }
    yield from _per_wall(
        "7-3",
        "Qu of the upper tier (kN)",
        WALLS,
        "89.1 47.3 32.3 60.8 75.5 48.4 103.0 50.3 57.7 105.6",
        lambda wall: rows[wall, 2].qu_kn,
        0.0005,
        {wall: (value, _FC_81) for wall, value in right.items()}
        | {"M12": (147.6 / 4.868, "Printed for a height of 3.0185 m; M12 is one cantilever 4.868 m high.")},
    )
    for wall, printed, value in (
        ("W5", "106.0", right["W5"]),
        ("W7", "51.7", right["W7"]),
        ("W8", "33.2", right["W8"]),
    ):
        ours = _step(results, "mechanism", "shear_at_joint_yield", wall, 2 if wall in LOWER else 1)
        yield Published("7-3", f"{wall}: Qmu (kN)", printed, ours, 0.0005, by_height, value)
    from_qmu = "Printed from a shear above Mu over the height; this is Mu/H at the same lever."
    yield from _per_wall(
        "7-3",
        "ΔN at the mechanism (kN)",
        WALLS,
        "78.4 69.0 122.2 75.9 112.0 142.2 33.3 59.8 75.2 104.3",
        lambda wall: _step(results, "mechanism", "overturning_axial_force", wall, 1),
        0.007,
        {
            "W6": (right["W6"] * 6.55 / 5.0, from_qmu),
            "W7": (right["W7"] * 6.955 / 5.95, from_qmu),
            "M6": (
                right["M6"] * 5.6195 / 4.212,
                "Printed from 452 kN·m over 4.034 m; Mu/H gives 427 kN·m, over 4.212 m.",
            ),
            "M12": (147.6 / 4.868 * 7.073 / 1.8, "Printed for a height of 3.0185 m; M12 is 4.868 m high."),
            "W5": (
                right["W5"] * 5.472 / 8.244,
                "Printed as 576/17.303; over 7.303 m it is 78.9. The example has 567 kN·m over the 8.244 m of 5-1.",
            ),
        },
    )
    yield Published("1-3", "Ds", "0.75", results.read(Ductility)[1].ds)


def _upper_tier_kn(results, direction_deg):
    angles = {row.wall: row.angle_deg for row in results.read(WallLayout)}
    rows = [row for row in results.read(WallMechanism) if row.level == 2]
    return sum(row.qu_kn * cos_deg(angles[row.wall] - direction_deg) ** 2 for row in rows)


def _capacity(results):
    reason = f"{_FC_81} M12 is 4.868 m high, not 3.0185."
    for direction, printed, right in ((0, "330.6", 317.9), (90, "339.4", 337.4)):
        ours = _upper_tier_kn(results, direction)
        yield Published(
            "7-5", f"Qu of the upper tier at {direction}° (kN)", printed, ours, 0.0, reason, right
        )
    config = example_config("buildings/awakurando")
    for name in ("wall_150", "wall_210"):
        config["panels"][name]["strong_axis"]["fc_n_per_mm2"] = 8.1
    next(wall for wall in config["walls"] if wall["name"] == "M12")["height_mm"] = 3018.5
    with tempfile.TemporaryDirectory() as name:
        write_config(copy_example(Path(name)), "buildings/awakurando", config)
        as_printed = compute(Path(name), "buildings/awakurando", "clt_walls")
        mu = {row.wall: row.mu_knm for row in as_printed.read(WallMechanism) if row.level == 2}
        sums = [_upper_tier_kn(as_printed, direction) for direction in (0, 90)]
    yield Published("7-2", "Mu, 150 × 1,800, with Fc 8.1 (kN·m)", "146.0", mu["W2"])
    yield Published("7-2", "Mu, 150 × 1,500, with Fc 8.1 (kN·m)", "118.1", mu["W6"])
    yield Published("7-5", "Qu at 0° with the printed inputs (kN)", "330.6", sums[0], 0.005)
    yield Published("7-5", "Qu at 90° with the printed inputs (kN)", "339.4", sums[1], 0.005)


def _wall_quantity(results):
    reason = "The printed strengths of W8 and M12 imply heights a little above those of section 4-2."
    for direction, printed in ((0, "2.16"), (45, "1.73"), (90, "1.99"), (135, "2.41")):
        (check,) = results.checks(name="wall_quantity", level=2, case=f"{direction}°")
        yield Published(
            "8-2",
            f"Wall quantity over the earthquake force at {direction}°",
            printed,
            1 / check.ratio,
            0.03,
            reason,
        )
