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


def sound(storeys=1, *, founded=False):
    """`two_piers` with the benchmark's own connectors and a floor tie that does not stretch."""
    config = two_piers()
    config["connections"]["sb"].update(allowable_kn=90, ultimate_kn=140)
    config["connections"]["strap"] = {"kind": "declared", "allowable_kn": 150, "ultimate_kn": 220}
    config["wall_types"]["G"].update(head_connector="sb", head_connector_count=2)
    config["wall_types"]["U"].update(head_connector="sb", head_connector_count=2, tie_down_edge_mm=100)
    del config["connection_checks"]
    if not founded:
        del config["foundation"], config["soil"]
    if storeys > 1:
        config["build_ups"]["roof"]["layers"][0]["weight_n_per_m2"] = 300
        config["levels"] = [{**config["levels"][0], "build_up": "floor"}] * (storeys - 1) + config["levels"]
        above = range(2, storeys + 1)
        config["walls"] += [
            {**wall, "level": level, "type": "U"} for wall in config["walls"] for level in above
        ]
        config["lintels"] += [{**one, "level": level} for one in config["lintels"] for level in above]
    return config
