depth_mm: 914.8  # the village's rule: (337 m − 319 m) × 0.0036 + 0.85 m
ridge_to_eaves_mm: 10800  # half of the roof's 21.6 m
