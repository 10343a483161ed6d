zone_factor: 0.9
