directions_deg: [0, 90]
drift_limit_rad: 1/120  # the finishes can follow it
