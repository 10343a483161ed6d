"""Solvers, in N and mm, that know no provision."""
