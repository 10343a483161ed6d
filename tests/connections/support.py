"""Buildings that hold only connections."""

import pytest

from tairyoku.errors import InputError
from tairyoku.tables.connections import Connection
from tests.support import compute, write_config

SUGI = {"species_group": "J3", "fs_n_per_mm2": 2.7, "ft_n_per_mm2": 12.0}
ROOMY = {**SUGI, "thickness_mm": 120, "depth_mm": 2000, "end_distance_mm": 2000, "edge_distance_mm": 1500}
PANELS = {"five": {"grade": "S60-5-5"}, "three": {"grade": "S60-3-3"}}


def calculate(folder, connections, checks=(), **sections):
    config = {"panels": PANELS, "connections": connections, "connection_checks": list(checks), **sections}
    write_config(folder, "buildings/b", config)
    return compute(folder, "buildings/b", until="connection_checks" if checks else "connections")


def row(results, name="j", variant="design"):
    (found,) = (r for r in results.read(Connection) if (r.connection, r.variant) == (name, variant))
    return found


def step(results, name, element="j", **wanted):
    (found,) = results.steps(name=name, element=element, **wanted)
    return found.value


def refusal(folder, joint, checks=(), **sections):
    with pytest.raises(InputError) as error:
        calculate(folder, {"j": joint}, checks, **sections)
    assert all(problem.file and problem.line for problem in error.value.problems)
    return str(error.value)
