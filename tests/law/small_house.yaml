format: 1
simulated: true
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
wall_types:
  plywood: {kind: sheathed, multiplier: 2.5}
  brace: {kind: braced, brace: 45x90, multiplier: 2.0}
levels:
- height_mm: 2900
  outline_mm:
  - [0, 0]
  - [9100, 0]
  - [9100, 4550]
  - [5460, 4550]
  - [5460, 7280]
  - [0, 7280]
  build_up: floor
  roof_build_up: roof
  roof_slope_deg: 20
  outer_wall: outer_wall
- height_mm: 2800
  outline_mm:
  - [-600, -600]
  - [6060, -600]
  - [6060, 7880]
  - [-600, 7880]
  build_up: roof
  roof_slope_deg: 20
  outer_wall: outer_wall
walls:
- {name: X10, level: 1, type: plywood, x_mm: 910, y_mm: 0, angle_deg: 0, length_mm: 1820}
- {name: X11, level: 1, type: plywood, x_mm: 4550, y_mm: 0, angle_deg: 0, length_mm: 1820}
- {name: X12, level: 1, type: plywood, x_mm: 8190, y_mm: 0, angle_deg: 0, length_mm: 1820}
- {name: X13, level: 1, type: plywood, x_mm: 910, y_mm: 7280, angle_deg: 0, length_mm: 1820}
- {name: X14, level: 1, type: plywood, x_mm: 4550, y_mm: 7280, angle_deg: 0, length_mm: 1820}
- {name: X15, level: 1, type: plywood, x_mm: 8190, y_mm: 4550, angle_deg: 0, length_mm: 1820}
- {name: X16, level: 1, type: plywood, x_mm: 910, y_mm: 3640, angle_deg: 0, length_mm: 1820}
- {name: Y17, level: 1, type: plywood, x_mm: 0, y_mm: 910, angle_deg: 90, length_mm: 1820}
- {name: Y18, level: 1, type: plywood, x_mm: 0, y_mm: 6370, angle_deg: 90, length_mm: 1820}
- {name: Y19, level: 1, type: plywood, x_mm: 5460, y_mm: 910, angle_deg: 90, length_mm: 1820}
- {name: Y110, level: 1, type: plywood, x_mm: 5460, y_mm: 6370, angle_deg: 90, length_mm: 1820}
- {name: Y111, level: 1, type: plywood, x_mm: 9100, y_mm: 910, angle_deg: 90, length_mm: 1820}
- {name: Y112, level: 1, type: plywood, x_mm: 9100, y_mm: 3640, angle_deg: 90, length_mm: 1820}
- {name: Y113, level: 1, type: plywood, x_mm: 0, y_mm: 2730, angle_deg: 90, length_mm: 1820}
- {name: X20, level: 2, type: plywood, x_mm: 910, y_mm: 0, angle_deg: 0, length_mm: 1820}
- {name: X21, level: 2, type: plywood, x_mm: 4550, y_mm: 0, angle_deg: 0, length_mm: 1820}
- {name: X22, level: 2, type: plywood, x_mm: 910, y_mm: 7280, angle_deg: 0, length_mm: 1820}
- {name: X23, level: 2, type: plywood, x_mm: 4550, y_mm: 7280, angle_deg: 0, length_mm: 1820}
- {name: Y24, level: 2, type: plywood, x_mm: 0, y_mm: 910, angle_deg: 90, length_mm: 1820}
- {name: Y25, level: 2, type: plywood, x_mm: 0, y_mm: 6370, angle_deg: 90, length_mm: 1820}
- {name: Y26, level: 2, type: plywood, x_mm: 5460, y_mm: 910, angle_deg: 90, length_mm: 1820}
- {name: Y27, level: 2, type: plywood, x_mm: 5460, y_mm: 6370, angle_deg: 90, length_mm: 1820}
columns:
- {name: C00, level: 1, x_mm: 0, y_mm: 0}
- {name: C02, level: 1, x_mm: 0, y_mm: 1820}
- {name: C04, level: 1, x_mm: 0, y_mm: 3640}
- {name: C05, level: 1, x_mm: 0, y_mm: 4550}
- {name: C06, level: 1, x_mm: 0, y_mm: 5460}
- {name: C08, level: 1, x_mm: 0, y_mm: 7280}
- {name: C20, level: 1, x_mm: 1820, y_mm: 0}
- {name: C24, level: 1, x_mm: 1820, y_mm: 3640}
- {name: C28, level: 1, x_mm: 1820, y_mm: 7280}
- {name: C30, level: 1, x_mm: 2730, y_mm: 0}
- {name: C34, level: 1, x_mm: 2730, y_mm: 3640}
- {name: C38, level: 1, x_mm: 2730, y_mm: 7280}
- {name: C40, level: 1, x_mm: 3640, y_mm: 0}
- {name: C48, level: 1, x_mm: 3640, y_mm: 7280}
- {name: C60, level: 1, x_mm: 5460, y_mm: 0}
- {name: C62, level: 1, x_mm: 5460, y_mm: 1820}
- {name: C64, level: 1, x_mm: 5460, y_mm: 3640}
- {name: C65, level: 1, x_mm: 5460, y_mm: 4550}
- {name: C66, level: 1, x_mm: 5460, y_mm: 5460}
- {name: C68, level: 1, x_mm: 5460, y_mm: 7280}
- {name: C80, level: 1, x_mm: 7280, y_mm: 0}
- {name: C85, level: 1, x_mm: 7280, y_mm: 4550}
- {name: C100, level: 1, x_mm: 9100, y_mm: 0}
- {name: C102, level: 1, x_mm: 9100, y_mm: 1820}
- {name: C103, level: 1, x_mm: 9100, y_mm: 2730}
- {name: C105, level: 1, x_mm: 9100, y_mm: 4550}
- {name: C00, level: 2, x_mm: 0, y_mm: 0}
- {name: C02, level: 2, x_mm: 0, y_mm: 1820}
- {name: C04, level: 2, x_mm: 0, y_mm: 3640}
- {name: C05, level: 2, x_mm: 0, y_mm: 4550}
- {name: C06, level: 2, x_mm: 0, y_mm: 5460}
- {name: C08, level: 2, x_mm: 0, y_mm: 7280}
- {name: C20, level: 2, x_mm: 1820, y_mm: 0}
- {name: C28, level: 2, x_mm: 1820, y_mm: 7280}
- {name: C30, level: 2, x_mm: 2730, y_mm: 0}
- {name: C34, level: 2, x_mm: 2730, y_mm: 3640}
- {name: C38, level: 2, x_mm: 2730, y_mm: 7280}
- {name: C40, level: 2, x_mm: 3640, y_mm: 0}
- {name: C48, level: 2, x_mm: 3640, y_mm: 7280}
- {name: C60, level: 2, x_mm: 5460, y_mm: 0}
- {name: C62, level: 2, x_mm: 5460, y_mm: 1820}
- {name: C64, level: 2, x_mm: 5460, y_mm: 3640}
- {name: C65, level: 2, x_mm: 5460, y_mm: 4550}
- {name: C66, level: 2, x_mm: 5460, y_mm: 5460}
- {name: C68, level: 2, x_mm: 5460, y_mm: 7280}
wall_quantity:
  quasi_walls:
  - {name: Q1, level: 1, x_mm: 4550, y_mm: 3640, angle_deg: 0, length_mm: 1820, multiplier: 0.9, sheathed_mm: 2400, faces: 2}
members:
  sections:
    C: {kind: timber, grade: ungraded, species: hinoki, width_mm: 120, depth_mm: 120}
  column_section: C
soil: {depth_mm: 250, allowable_kn_per_m2: 30}
foundation:
  mat: {thickness_mm: 150, bars: D13@200, bar_centre_mm: 70}
  types:
    FG: {width_mm: 150, depth_mm: 650, top_bars: 1-D13, bottom_bars: 1-D13, stirrups: D10@200}
route: prescriptive
