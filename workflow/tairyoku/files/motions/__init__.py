"""Readers of ground-motion files."""
