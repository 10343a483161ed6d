"""Faults that involve several sections of a building's config. They are found before any job runs."""

from collections.abc import Iterator

from tairyoku.errors import Problem
from tairyoku.model.faults.foundation import foundation_problems
from tairyoku.model.faults.frame_plan import frame_plan_problems
from tairyoku.model.faults.levels import level_problems
from tairyoku.model.faults.lintels import lintel_problems
from tairyoku.model.faults.members import member_problems
from tairyoku.model.faults.settings import setting_problems
from tairyoku.model.faults.shapes import shape_problems
from tairyoku.model.faults.stacking import stacking_problems
from tairyoku.model.faults.transfers import transfer_problems
from tairyoku.model.faults.wall_quantity import wall_quantity_problems
from tairyoku.project.building import Building


def building_problems(root: Building) -> Iterator[Problem]:
    """All types and references must be right."""
    found = list(_plan_problems(root))
    yield from found or transfer_problems(root)


def _plan_problems(root: Building) -> Iterator[Problem]:
    for problems in (
        stacking_problems,
        level_problems,
        setting_problems,
        frame_plan_problems,
        member_problems,
        foundation_problems,
        wall_quantity_problems,
    ):
        yield from problems(root)
    if not any(level_problems(root)):
        yield from shape_problems(root)
    if root.lintels and not any(stacking_problems(root)) and not any(level_problems(root)):
        yield from lintel_problems(root)
