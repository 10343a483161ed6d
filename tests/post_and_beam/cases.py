"""The houses of `tests/cases/`, as given and also mirrored, rotated and renamed."""

import math

import pytest

import tairyoku
from tests.support import ROOT, read_yaml

any_way_round = pytest.mark.parametrize("turned", [False, True])


def case(name):
    return read_yaml(ROOT / "tests/cases" / f"{name}.yaml")


def turn(value, key=""):
    """Mirrors a config, turns it a quarter and shifts it: (x, y) goes to (y + 500, x − 9000)."""
    if isinstance(value, list):
        return [[y + 500, x - 9000] for x, y in value] if key == "outline_mm" else [*map(turn, value)]
    if not isinstance(value, dict):
        return value
    new = {name: turn(item, name) for name, item in value.items()}
    for prefix in ("", "start_", "end_"):
        if f"{prefix}x_mm" in value:
            new[f"{prefix}x_mm"] = value[f"{prefix}y_mm"] + 500
            new[f"{prefix}y_mm"] = value[f"{prefix}x_mm"] - 9000
    if "angle_deg" in value:
        new["angle_deg"] = 90 - value["angle_deg"]
    return new


class Solved:
    """Turned, the walls and columns have names that sort the other way; it answers to the first names."""

    def __init__(self, config, turned=False):
        self.names = {}
        if turned:
            config = turn(config)
            rows = [*config["walls"], *config["columns"]]
            ordered = sorted({row["name"] for row in rows}, reverse=True)
            self.names = {name: f"e{number:03}" for number, name in enumerate(ordered)}
            for row in rows:
                row["name"] = self.names[row["name"]]
        self.result = tairyoku.calculate({"format": 1} | config)

    def rows(self, table, **wanted):
        rows = self.result.tables[table]
        for column, value in wanted.items():
            rows = rows[rows[column] == (self.names.get(value, value) if column != "name" else value)]
        return rows

    def row(self, table, **wanted):
        (row,) = self.rows(table, **wanted).itertuples()
        return row

    def ratio(self, name, **wanted):
        ratio = self.rows("checks", name=name, **wanted).ratio.max()
        assert not math.isnan(ratio)
        return ratio

    def owes(self, requirement, **wanted):
        return set(self.rows("obligations", requirement=requirement, **wanted).status)
