"""Beams, roof strips and frames under gravity, and the roof."""
