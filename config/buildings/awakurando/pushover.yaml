# Each analysis stops when a tie-down has stretched this far, or at this drift.
base_limit_mm: 40
panel_limit_mm: 20
drift_limit_rad: 1/30
