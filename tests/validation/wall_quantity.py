"""The example of HOWTEC's sheet for the rules of April 2025."""

import math

from tairyoku import calculate
from tests.law.support import case
from tests.validation.figure import Published

TITLE = "Wall quantity and least column size"

_WHERE = "HOWTEC's sheet"


def _house():
    """Slate, solar panels and insulation over eaves of 500 mm at a pitch of 4/10; Z 0.9, and 1 m of snow."""
    config = case(
        "wall_quantity", seismic={"zone_factor": 0.9}, snow={"depth_mm": 1000, "unit_weight_kn_per_m3": 3}
    )
    config["levels"][1]["outline_mm"] = [[-500, -500], [17000, -500], [17000, 6500], [-500, 6500]]
    per_plan = (740 + 200) * math.hypot(1, 0.4) + 100 * 16.5 * 6 / (17.5 * 7)
    config["build_ups"]["roof"]["layers"][0]["weight_n_per_m2"] = per_plan
    return config


def figures(example):
    tables = calculate(_house()).tables
    for table, name, what, printed in (
        ("wall_demands", "lw_cm_per_m2", "Lw by law, cm/m²", ("44", "25")),
        ("wall_demands", "grade_2_cm_per_m2", "Lw for seismic grade 2, cm/m²", ("64", "44")),
        ("wall_demands", "grade_3_cm_per_m2", "Lw for seismic grade 3, cm/m²", ("77", "53")),
        ("least_columns", "by_buckling_mm", "Least column of ungraded sugi, mm", ("105", "84")),
    ):
        for storey, (figure, ours) in enumerate(zip(printed, tables[table][name], strict=True), start=1):
            yield Published(_WHERE, f"Storey {storey}: {what}", figure, ours)
