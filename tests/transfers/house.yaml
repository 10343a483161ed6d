format: 1
seismic: {zone_factor: 0.7, soil_class: 2}
wind: {speed_m_per_s: 32, roughness: III}
snow: {depth_mm: 300}
soil: {depth_mm: 600, n_value: 30, allowable_kn_per_m2: 150}
panels:
  wall: {grade: S60-5-5}
  roof: {grade: Mx60-5-5}
build_ups:
  roof: {use: none, layers: [{name: roofing, weight_n_per_m2: 300}, {name: CLT, panel: roof}]}
  upper: {use: residential, layers: [{name: finish, weight_n_per_m2: 100}, {name: CLT, panel: roof}]}
  floor: {use: residential, layers: [{name: floor, weight_n_per_m2: 600}]}
  outer_wall: {use: none, layers: [{name: cladding, weight_n_per_m2: 350}]}
base_height_mm: 400
levels:
  - {height_mm: 2800, outline_mm: [[0, 0], [5460, 0], [5460, 3640], [0, 3640]], build_up: upper, outer_wall: outer_wall}
  - {height_mm: 2800, outline_mm: [[0, 0], [5460, 0], [5460, 3640], [0, 3640]], build_up: roof, outer_wall: outer_wall}
connections:
  tie_down: {kind: declared, allowable_kn: 60, ultimate_kn: 70, stiffness_kn_per_mm: 50, limit_mm: 40, elongation: 0.1}
  upper_tie: {kind: declared, allowable_kn: 50, ultimate_kn: 60, stiffness_kn_per_mm: 30, limit_mm: 40, elongation: 0.1}
  plate: {kind: declared, allowable_kn: 70, ultimate_kn: 105, stiffness_kn_per_mm: 20, limit_mm: 20}
  bolt: {kind: declared, allowable_kn: 40, ultimate_kn: 60}
  strap: {kind: declared, allowable_kn: 80}
  screw: {kind: declared, allowable_kn: 9}
wall_types:
  W: {kind: clt, panel: wall, tie_down: upper_tie, tie_down_edge_mm: 150, shear_connector: plate, shear_connector_count: 2, head_connector: plate, head_tie_down: strap, bearing_stiffness_n_per_mm3: 15.6}
  B: {kind: clt, panel: wall, tie_down: tie_down, tie_down_edge_mm: 150, shear_connector: plate, shear_connector_count: 2, head_connector: plate, head_tie_down: strap, bearing_stiffness_n_per_mm3: 15.6}
walls:
  - {name: X1, level: 1, type: B, x_mm: 750, y_mm: 0, angle_deg: 0, length_mm: 1500}
  - {name: X2, level: 1, type: B, x_mm: 4710, y_mm: 0, angle_deg: 0, length_mm: 1500}
  - {name: X3, level: 1, type: B, x_mm: 750, y_mm: 3640, angle_deg: 0, length_mm: 1500}
  - {name: X4, level: 1, type: B, x_mm: 4710, y_mm: 3640, angle_deg: 0, length_mm: 1500}
  - {name: Y1, level: 1, type: B, x_mm: 0, y_mm: 1820, angle_deg: 90, length_mm: 1800}
  - {name: Y2, level: 1, type: B, x_mm: 5460, y_mm: 1820, angle_deg: 90, length_mm: 1800}
  - {name: X1, level: 2, type: W, x_mm: 450, y_mm: 0, angle_deg: 0, length_mm: 900}
  - {name: X2, level: 2, type: W, x_mm: 5010, y_mm: 0, angle_deg: 0, length_mm: 900}
  - {name: X3, level: 2, type: W, x_mm: 750, y_mm: 3640, angle_deg: 0, length_mm: 1500}
  - {name: X4, level: 2, type: W, x_mm: 4710, y_mm: 3640, angle_deg: 0, length_mm: 1500}
  - {name: Y1, level: 2, type: W, x_mm: 0, y_mm: 1820, angle_deg: 90, length_mm: 1800}
  - {name: Y2, level: 2, type: W, x_mm: 5460, y_mm: 1820, angle_deg: 90, length_mm: 1800}
lintels: []
mechanism:
  ductility: {kind: notice_611, construction: narrow_panels, lintels_and_gaps_conform: true}
members:
  sections:
    CLT150: {kind: clt, panel: roof}
    G240: {kind: timber, grade: E65-F225, width_mm: 120, depth_mm: 240}
    G450: {kind: timber, grade: E105-F300, species: douglas_fir, width_mm: 150, depth_mm: 450}
  decks:
    - {name: F, level: 1, section: CLT150, angle_deg: 90}
    - {name: R, level: 2, section: CLT150, angle_deg: 90}
  beams:
    - {name: G1, level: 1, section: G450, start_x_mm: 0, start_y_mm: 0, end_x_mm: 5460, end_y_mm: 0, hold_down: bolt}
    - {name: G2, level: 1, section: G240, start_x_mm: 0, start_y_mm: 3640, end_x_mm: 5460, end_y_mm: 3640}
    - {name: G3, level: 1, section: G240, start_x_mm: 0, start_y_mm: 0, end_x_mm: 0, end_y_mm: 3640}
    - {name: G4, level: 1, section: G240, start_x_mm: 5460, start_y_mm: 0, end_x_mm: 5460, end_y_mm: 3640}
    - {name: R1, level: 2, section: G240, start_x_mm: 0, start_y_mm: 0, end_x_mm: 5460, end_y_mm: 0}
    - {name: R2, level: 2, section: G240, start_x_mm: 0, start_y_mm: 3640, end_x_mm: 5460, end_y_mm: 3640}
  bearing: {buckling_length_factor: 1}
roof:
  diaphragms:
    - {level: 1, connection: screw, spacing_mm: 150, splice: strap}
    - {level: 2, connection: screw, spacing_mm: 150, splice: strap}
  fixings: [{name: clip, allowable_kn: 0.8, width_mm: 455, spacing_mm: 455}]
foundation:
  floor: floor
  openings: []
  clt_overstrength: 1.0
  mat: {thickness_mm: 800, bars: D19@100, bar_centre_mm: 70}
  types:
    FG: {width_mm: 500, depth_mm: 1400, top_bars: 5-D25, bottom_bars: 5-D25, stirrups: D13@100}
  beams:
    - {name: FX1, type: FG, start_x_mm: 0, start_y_mm: 0, end_x_mm: 5460, end_y_mm: 0}
    - {name: FX2, type: FG, start_x_mm: 0, start_y_mm: 3640, end_x_mm: 5460, end_y_mm: 3640}
    - {name: FY1, type: FG, start_x_mm: 0, start_y_mm: 0, end_x_mm: 0, end_y_mm: 3640}
    - {name: FY2, type: FG, start_x_mm: 5460, start_y_mm: 0, end_x_mm: 5460, end_y_mm: 3640}
    - {name: FY3, type: FG, start_x_mm: 2730, start_y_mm: 0, end_x_mm: 2730, end_y_mm: 3640}
