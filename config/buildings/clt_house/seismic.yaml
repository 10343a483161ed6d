{zone_factor: 1.0, soil_class: 2}
