# Lowest first; heights are between the tops of the beams.
- height_mm: 2900
  outline_mm: [[0, 0], [9100, 0], [9100, 7280], [0, 7280]]
  build_up: floor
  roof_build_up: roof  # over the single-storey part
  roof_slope_deg: 16.7
  outer_wall: outer_wall
- height_mm: 2800
  outline_mm: [[0, 0], [7280, 0], [7280, 7280], [0, 7280]]
  build_up: roof
  roof_slope_deg: 16.7
  outer_wall: outer_wall
