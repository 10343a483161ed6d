format: 1
simulated: true
seismic: {zone_factor: 1.0, soil_class: 2}
wind: {speed_m_per_s: 32, roughness: III}
snow: {depth_mm: 300}
build_ups:
  roof:
    use: none
    layers:
    - {name: 屋根・天井, weight_n_per_m2: 650}
  floor:
    use: residential
    layers:
    - {name: 床, weight_n_per_m2: 600}
  outer_wall:
    use: none
    layers:
    - {name: 外壁, weight_n_per_m2: 600}
base_height_mm: 400
levels:
- height_mm: 4400
  outline_mm: &id001
  - [0, 0]
  - [3640, 0]
  - [3640, 3640]
  - [0, 3640]
  build_up: floor
  outer_wall: outer_wall
- height_mm: 4400
  outline_mm: *id001
  build_up: floor
  outer_wall: outer_wall
- height_mm: 4400
  outline_mm: *id001
  build_up: roof
  roof_slope_deg: 16.7
  outer_wall: outer_wall
wall_types:
  s: {kind: sheathed, multiplier: 7}
walls:
- {name: W0, level: 1, type: s, x_mm: 1820, y_mm: 0, angle_deg: 0, length_mm: 3640}
- {name: W1, level: 1, type: s, x_mm: 1820, y_mm: 3640, angle_deg: 0, length_mm: 3640}
- {name: W2, level: 1, type: s, x_mm: 0, y_mm: 1820, angle_deg: 90, length_mm: 3640}
- {name: W3, level: 1, type: s, x_mm: 3640, y_mm: 1820, angle_deg: 90, length_mm: 3640}
- {name: W0, level: 2, type: s, x_mm: 1820, y_mm: 0, angle_deg: 0, length_mm: 3640}
- {name: W1, level: 2, type: s, x_mm: 1820, y_mm: 3640, angle_deg: 0, length_mm: 3640}
- {name: W2, level: 2, type: s, x_mm: 0, y_mm: 1820, angle_deg: 90, length_mm: 3640}
- {name: W3, level: 2, type: s, x_mm: 3640, y_mm: 1820, angle_deg: 90, length_mm: 3640}
- {name: W0, level: 3, type: s, x_mm: 1820, y_mm: 0, angle_deg: 0, length_mm: 3640}
- {name: W1, level: 3, type: s, x_mm: 1820, y_mm: 3640, angle_deg: 0, length_mm: 3640}
- {name: W2, level: 3, type: s, x_mm: 0, y_mm: 1820, angle_deg: 90, length_mm: 3640}
- {name: W3, level: 3, type: s, x_mm: 3640, y_mm: 1820, angle_deg: 90, length_mm: 3640}
columns:
- {name: C0, level: 1, x_mm: 0, y_mm: 0}
- {name: C1, level: 1, x_mm: 3640, y_mm: 0}
- {name: C2, level: 1, x_mm: 0, y_mm: 3640}
- {name: C3, level: 1, x_mm: 3640, y_mm: 3640}
- {name: C0, level: 2, x_mm: 0, y_mm: 0}
- {name: C1, level: 2, x_mm: 3640, y_mm: 0}
- {name: C2, level: 2, x_mm: 0, y_mm: 3640}
- {name: C3, level: 2, x_mm: 3640, y_mm: 3640}
- {name: C0, level: 3, x_mm: 0, y_mm: 0}
- {name: C1, level: 3, x_mm: 3640, y_mm: 0}
- {name: C2, level: 3, x_mm: 0, y_mm: 3640}
- {name: C3, level: 3, x_mm: 3640, y_mm: 3640}
column_ends: {method: both}
