"""Drawings of the building, from its model: plans, elevations and an axonometric view."""
