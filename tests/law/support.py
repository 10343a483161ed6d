"""The invented buildings of `tests/cases`, as they are and moved about."""

import copy

import pytest

from tests.support import ROOT, read_yaml

PLACINGS = pytest.mark.parametrize("placing", ["as_drawn", "mirrored", "turned"])


def case(name, placing="as_drawn", **sections):
    config = read_yaml(ROOT / "tests/cases" / f"{name}.yaml")
    return placed(config | sections, placing)


def placed(config, placing):
    """Mirrored in Y or turned by 90°, then shifted, with its walls listed backwards."""
    if placing == "as_drawn":
        return config

    def point(x, y):
        return [500 - x, y - 700] if placing == "mirrored" else [500 - y, x - 700]

    def moved(node):
        if isinstance(node, list):
            return [moved(item) for item in node]
        if not isinstance(node, dict):
            return node
        node = {key: moved(value) for key, value in node.items()}
        for part in ("", "start_", "end_"):
            if f"{part}x_mm" in node:
                node[f"{part}x_mm"], node[f"{part}y_mm"] = point(node[f"{part}x_mm"], node[f"{part}y_mm"])
        if "outline_mm" in node:
            node["outline_mm"] = [point(*corner) for corner in node["outline_mm"]]
        if "angle_deg" in node:
            node["angle_deg"] = 180 - node["angle_deg"] if placing == "mirrored" else node["angle_deg"] + 90
        return node

    config = moved(copy.deepcopy(config))
    config["walls"].reverse()
    return config


def rows(result, table, **wanted):
    frame = result.tables[table]
    for name, value in wanted.items():
        frame = frame[frame[name] == value]
    return frame


def statuses(result, requirement):
    return set(rows(result, "obligations", requirement=requirement).status)


def notes(result, kind):
    return " ".join(rows(result, "notes", kind=kind).text)
