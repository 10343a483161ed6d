# A one-storey post-and-beam house, typed in coordinates.
format: 1
title: {ja: 木造軸組 平屋（架空）, en: One-storey post-and-beam house (invented)}
simulated: true

seismic: {zone_factor: 1.0, soil_class: 2}
wind: {speed_m_per_s: 32, roughness: III}
snow: {depth_mm: 300}
soil: {depth_mm: 450, n_value: 15, allowable_kn_per_m2: 30}

build_ups:
  roof: {use: none, layers: [{name: 屋根・天井, weight_n_per_m2: 650}]}
  floor: {use: residential, layers: [{name: 床, weight_n_per_m2: 600}]}
  outer_wall: {use: none, layers: [{name: 外壁, weight_n_per_m2: 600}]}

base_height_mm: 400
levels:
  - height_mm: 2800
    outline_mm: [[0, 0], [3640, 0], [3640, 3640], [0, 3640]]
    build_up: roof
    roof_slope_deg: 16.7
    outer_wall: outer_wall

connections:
  rafter_tie: {kind: declared, allowable_kn: 1.5}
wall_types:
  plywood: {kind: sheathed, sheathing: [plywood]}
  brace: {kind: braced, brace: 45x90}
walls:
  - {name: X1, level: 1, type: plywood, x_mm: 910, y_mm: 0, angle_deg: 0, length_mm: 1820}
  - {name: X2, level: 1, type: plywood, x_mm: 910, y_mm: 3640, angle_deg: 0, length_mm: 1820}
  - {name: Y1, level: 1, type: brace, x_mm: 0, y_mm: 910, angle_deg: 90, length_mm: 1820, brace_top: end}
  - {name: Y2, level: 1, type: brace, x_mm: 3640, y_mm: 910, angle_deg: 90, length_mm: 1820, brace_top: end}
columns:
  - {name: A1, level: 1, x_mm: 0, y_mm: 0}
  - {name: A2, level: 1, x_mm: 0, y_mm: 1820}
  - {name: A3, level: 1, x_mm: 0, y_mm: 3640}
  - {name: B1, level: 1, x_mm: 1820, y_mm: 0}
  - {name: B3, level: 1, x_mm: 1820, y_mm: 3640}
  - {name: C1, level: 1, x_mm: 3640, y_mm: 0}
  - {name: C2, level: 1, x_mm: 3640, y_mm: 1820}
  - {name: C3, level: 1, x_mm: 3640, y_mm: 3640}
column_ends: {method: both}
sills: {section: C120}

members:
  sections:
    45x90: {kind: timber, grade: ungraded, species: douglas_fir, width_mm: 45, depth_mm: 90}
    G240: {kind: timber, grade: E65-F225, width_mm: 120, depth_mm: 240}
    C120: {kind: timber, grade: ungraded, species: hinoki, width_mm: 120, depth_mm: 120}
  column_section: C120
  decks: [{name: R, level: 1, section: 45x90, spacing_mm: 455, angle_deg: 0, hold_down: rafter_tie}]
  beams:
    - {name: GA, level: 1, section: G240, start_x_mm: 0, start_y_mm: 0, end_x_mm: 0, end_y_mm: 3640}
    - {name: GB, level: 1, section: G240, start_x_mm: 1820, start_y_mm: 0, end_x_mm: 1820, end_y_mm: 3640}
    - {name: GC, level: 1, section: G240, start_x_mm: 3640, start_y_mm: 0, end_x_mm: 3640, end_y_mm: 3640}
roof:
  diaphragms: [{allowable_kn_per_m: 1.9, splice: strap_bolt, seismic: first_stage, reason: {ja: 架空の値, en: invented}}]
  fixings: [{name: 吊子, allowable_kn: 0.6, width_mm: 455, spacing_mm: 455}]

foundation:
  floor: floor
  types:
    FG:
      width_mm: 150
      depth_mm: 850
      top_bars: 1-D19
      bottom_bars: 1-D19
      stirrups: D10@200
      footing: {width_mm: 450, thickness_mm: 150, bars: D10@200}
  beams:
    - {name: FX1, type: FG, start_x_mm: 0, start_y_mm: 0, end_x_mm: 3640, end_y_mm: 0}
    - {name: FX2, type: FG, start_x_mm: 0, start_y_mm: 3640, end_x_mm: 3640, end_y_mm: 3640}
    - {name: FY1, type: FG, start_x_mm: 0, start_y_mm: 0, end_x_mm: 0, end_y_mm: 3640}
    - {name: FY2, type: FG, start_x_mm: 3640, start_y_mm: 0, end_x_mm: 3640, end_y_mm: 3640}
