"""Nonlinear static analysis of cantilever walls that rock and slide on their joints, in kN and mm."""
