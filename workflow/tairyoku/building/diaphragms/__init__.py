"""Floors and roofs in their own plane: shear, chords and collectors."""
