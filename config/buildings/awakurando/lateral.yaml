distribution: declared_areas  # zoning, by the areas in walls.csv
resolve_oblique_walls: false  # as published: a wall's share is its in-plane shear
overturning_depth_mm: 2205  # to the underside of the foundation
