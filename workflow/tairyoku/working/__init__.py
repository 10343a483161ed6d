"""Formulas, steps and checks: the working that a report prints."""
