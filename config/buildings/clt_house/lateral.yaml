distribution: diaphragm  # or plan_areas, declared_areas
