"""Rigid-plastic limit analysis by linear programming, from statics alone."""

import math

import numpy as np
from scipy.optimize import linprog


def plastic_moment(joint):
    """The toe crushes over a block; a tie-down beyond the block yields, and one at its edge takes what is needed."""
    pull, crushing, edge = max(joint.tie_down.forces_kn), joint.crushing_kn_per_mm, joint.edge_mm
    near = min(max(edge * crushing - joint.axial_kn - pull, 0), pull)
    push = joint.axial_kn + pull + near
    return push * (joint.length_mm - push / crushing) / 2 + (pull - near) * (joint.length_mm / 2 - edge)


def collapse_factor(stacks, floors, direction_deg):
    """The largest multiple of the floors' forces that the walls can hold within their strengths.

    The unknowns are the force that each floor puts on each wall, and the factor.
    """
    count = sum(len(stack.panels) for stack in stacks) + 1
    balance, bounded, strengths, first = np.zeros((len(floors), 3, count)), [], [], 0

    def resultant(x, y, angle_deg):
        cos, sin = math.cos(math.radians(angle_deg)), math.sin(math.radians(angle_deg))
        return np.array([cos, sin, (x * sin - y * cos) / 1e3])

    for number, floor in enumerate(floors):
        balance[number, :, -1] = -floor.force_kn * resultant(floor.x_mm, floor.y_mm, direction_deg)
    for stack in stacks:
        tops = np.cumsum([panel.height_mm for panel in stack.panels])
        for index, panel in enumerate(stack.panels):
            balance[panel.floor - 1, :, first + index] = resultant(stack.x_mm, stack.y_mm, stack.angle_deg)
            shear, moment = np.zeros((2, count))
            shear[first + index : first + len(tops)] = 1
            moment[first + index : first + len(tops)] = (tops[index:] - tops[index] + panel.height_mm) / 1e3
            if panel.connector:
                bounded += [shear, -shear]
                strengths += [max(panel.connector.forces_kn)] * 2
            if panel.joint:
                bounded += [moment, -moment]
                strengths += [plastic_moment(panel.joint) / 1e3] * 2
        first += len(tops)
    balance = balance.reshape(-1, count)
    solved = linprog(
        -np.eye(count)[-1], bounded, strengths, balance, np.zeros(len(balance)), bounds=(None, None)
    )
    assert solved.success
    return solved.x[-1]
