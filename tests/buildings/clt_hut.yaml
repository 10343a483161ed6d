# One storey of lone walls, typed by coordinates, which tests vary.
format: 1
title: {ja: CLT 平屋（架空）, en: One-storey CLT house (invented)}
simulated: true

# 敷地 / Site
seismic: {zone_factor: 1.0, soil_class: 2}
wind: {speed_m_per_s: 32, roughness: III}
snow: {depth_mm: 300}
soil: {depth_mm: 600, n_value: 15, allowable_kn_per_m2: 30}

panels:
  wall: {grade: S60-3-3}
  roof: {grade: Mx60-5-5}
build_ups:
  roof: {use: none, layers: [{name: 防水・天井, weight_n_per_m2: 300}, {name: CLT, panel: roof}]}
  floor: {use: residential, layers: [{name: 床, weight_n_per_m2: 600}]}
  outer_wall: {use: none, layers: [{name: 外壁, weight_n_per_m2: 350}]}

base_height_mm: 400
levels:
  - {height_mm: 2800, outline_mm: [[0, 0], [5460, 0], [5460, 3640], [0, 3640]], build_up: roof, outer_wall: outer_wall}

connections:
  tie_down: {kind: declared, allowable_kn: 36, ultimate_kn: 42, stiffness_kn_per_mm: 30, limit_mm: 40, elongation: 0.1}
  plate: {kind: declared, allowable_kn: 47, ultimate_kn: 70, stiffness_kn_per_mm: 20, limit_mm: 20}
  strap: {kind: declared, allowable_kn: 26}
  screw: {kind: declared, allowable_kn: 3.6}
wall_types:
  W:
    kind: clt
    panel: wall
    tie_down: tie_down
    tie_down_edge_mm: 150
    shear_connector: plate
    shear_connector_count: 1
    head_connector: plate
    bearing_stiffness_n_per_mm3: 15.6
walls:
  - {name: X1, level: 1, type: W, x_mm: 600, y_mm: 0, angle_deg: 0, length_mm: 1200}
  - {name: X2, level: 1, type: W, x_mm: 4860, y_mm: 0, angle_deg: 0, length_mm: 1200}
  - {name: X3, level: 1, type: W, x_mm: 600, y_mm: 3640, angle_deg: 0, length_mm: 1200}
  - {name: X4, level: 1, type: W, x_mm: 4860, y_mm: 3640, angle_deg: 0, length_mm: 1200}
  - {name: Y1, level: 1, type: W, x_mm: 0, y_mm: 1820, angle_deg: 90, length_mm: 1500}
  - {name: Y2, level: 1, type: W, x_mm: 5460, y_mm: 1820, angle_deg: 90, length_mm: 1500}
lintels: []
mechanism:
  ductility: {kind: notice_611, construction: narrow_panels, lintels_and_gaps_conform: true}

members:
  sections:
    CLT150: {kind: clt, panel: roof}
    G240: {kind: timber, grade: E65-F225, width_mm: 120, depth_mm: 240}
  decks: [{name: R, level: 1, section: CLT150, angle_deg: 90}]
  beams:
    - {name: G1, level: 1, section: G240, start_x_mm: 0, start_y_mm: 0, end_x_mm: 5460, end_y_mm: 0}
    - {name: G2, level: 1, section: G240, start_x_mm: 0, start_y_mm: 3640, end_x_mm: 5460, end_y_mm: 3640}
  bearing: {buckling_length_factor: 1}
roof:
  diaphragms: [{connection: screw, spacing_mm: 150, splice: strap}]
  fixings: [{name: 吊子, allowable_kn: 0.6, width_mm: 455, spacing_mm: 455}]

foundation:
  floor: floor
  openings: []
  mat: {thickness_mm: 200, bars: D16@150, bar_centre_mm: 70}
  types:
    FG: {width_mm: 200, depth_mm: 1000, top_bars: 2-D19, bottom_bars: 2-D19, stirrups: D10@150}
  beams:
    - {name: FX1, type: FG, start_x_mm: 0, start_y_mm: 0, end_x_mm: 5460, end_y_mm: 0}
    - {name: FX2, type: FG, start_x_mm: 0, start_y_mm: 3640, end_x_mm: 5460, end_y_mm: 3640}
    - {name: FY1, type: FG, start_x_mm: 0, start_y_mm: 0, end_x_mm: 0, end_y_mm: 3640}
    - {name: FY2, type: FG, start_x_mm: 5460, start_y_mm: 0, end_x_mm: 5460, end_y_mm: 3640}
    - {name: FY3, type: FG, start_x_mm: 2730, start_y_mm: 0, end_x_mm: 2730, end_y_mm: 3640}
