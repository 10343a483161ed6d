"""Provisions as pure formulas."""
