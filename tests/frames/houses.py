"""Buildings with lintels, as config."""

from pathlib import Path

import yaml


def two_piers(*, lintels=True):
    """One storey whose four sides are each the benchmark's frame, with weak shear connectors."""
    config = yaml.safe_load((Path(__file__).parents[1] / "cases/two_piers.yaml").read_text(encoding="utf-8"))
    if lintels:
        spring = {"kind": "declared", "stiffness_kn_per_mm": 20, "limit_mm": 20}
        config["connections"]["end"] = {**spring, "allowable_kn": 35, "ultimate_kn": 52}
        config["connections"]["strap"] = {**spring, "allowable_kn": 150, "ultimate_kn": 220}
        config["lintel_types"] = {
            "L": {
                "panel": "wall",
                "shear_connector": "end",
                "shear_connector_count": 1,
                "bearing_stiffness_n_per_mm3": 15.6,
                "floor_tie": "strap",
            }
        }
        config["lintels"] = [
            {"name": f"L{a}", "level": 1, "type": "L", "between": [a, b], "depth_mm": 500}
            for a, b in (("X0", "X1"), ("X2", "X3"), ("Y0", "Y1"), ("Y2", "Y3"))
        ]
    return config
