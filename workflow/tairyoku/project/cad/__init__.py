"""Walls, columns and beams from a drawing, and the convention that exported plans share with it."""
