{zone_factor: 0.9, soil_class: 2}
