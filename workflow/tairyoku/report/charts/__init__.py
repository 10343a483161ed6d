"""Altair charts, one module per subject."""
