# Lowest first. Each level is a tier of walls and the floor or roof on top of it.
- height_mm: 2900
  outline_mm: [[0, 0], [10920, 0], [10920, 4550], [7280, 7280], [0, 7280]]
  build_up: floor
  outer_wall: outer_wall
- height_mm: 2800
  outline_mm: [[0, 0], [10920, 0], [10920, 4550], [7280, 7280], [0, 7280]]
  build_up: floor  # the part with no level above is a terrace
  outer_wall: outer_wall
- height_mm: 2700
  outline_mm: [[0, 0], [7280, 0], [7280, 7280], [0, 7280]]
  build_up: roof
  outer_wall: outer_wall
