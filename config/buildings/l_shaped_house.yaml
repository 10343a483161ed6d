# yaml-language-server: $schema=../schema/buildings.json
format: 1
title: {ja: 木造軸組 L 形の 2階建て住宅（架空）, en: L-shaped two-storey house (invented)}
simulated: true
particulars:
  site: {ja: 架空の敷地, en: An invented site}
  use: {ja: 一戸建ての住宅, en: Detached house}
  ground_survey: {ja: 標準貫入試験で N 値 15（架空）, en: "Standard penetration test, N = 15 (invented)"}
  strata: {ja: 表土の下の砂層を支持地盤とする（架空）, en: Sand under the topsoil bears the house (invented)}

seismic: {zone_factor: 1.0, soil_class: 2}
wind: {speed_m_per_s: 32, roughness: III}
snow: {depth_mm: 300}
soil: {depth_mm: 450, n_value: 15, allowable_kn_per_m2: 50}

build_ups:
  roof: {use: none, layers: [{name: metal_roof}, {name: ceiling_insulation}]}
  floor: {use: residential, layers: [{name: timber_floor}, {name: partitions}]}
  balcony: {use: residential, layers: [{name: {ja: 床・防水・手すり, en: "Floor, membrane and parapet"}, weight_n_per_m2: 1100}]}
  wall: {use: none, layers: [{name: siding_wall}, {name: wall_insulation}]}
  window: {use: none, layers: [{name: {ja: サッシ, en: Windows}, weight_n_per_m2: 400}]}

grid: {module_mm: 910}
base_height_mm: 400
levels:  # Outlines are the wall lines; eaves and the balcony reach beyond them.
  - height_mm: 2900
    outline_mm: [X0Y0, X8Y0, X8Y6, X4Y6, X4Y9, X0Y9]
    build_up: floor
    roof_build_up: roof
    outer_wall: wall
    openings: {area_m2: 16, build_up: window}
    roofs: [{shape: hip, slope_deg: 21.8, eaves_mm: 600}]  # 下屋, where no level is above
    point_loads: [{name: 階段, weight_kn: 3, at: X6Y5}]
    zones:
      - {name: バルコニー, kind: balcony, build_up: balcony, outline_mm: [X0Y-1, X4Y0]}
      - {name: 吹抜け, kind: void, outline_mm: [X6Y0, X8Y3]}
      - {name: 階段, kind: void, outline_mm: [X4Y4, X6Y6]}
  - height_mm: 2800
    outline_mm: [X0Y0, X8Y6]
    build_up: roof
    outer_wall: wall
    openings: {area_m2: 12, build_up: window}
    roofs: [{shape: hip, slope_deg: 21.8, eaves_mm: 600}]

connections:
  rafter_tie: {kind: declared, allowable_kn: 1.5, reason: &invented {ja: 架空の値。, en: An invented value.}}
  strut_tie: {kind: declared, allowable_kn: 5, reason: *invented}

wall_types:
  plywood: {kind: sheathed, sheathing: [plywood]}
  both_faces: {kind: sheathed, sheathing: [plywood, gypsum_board]}
walls:  # Each gets a column at both ends.
  - {name: X11, level: 1, type: both_faces, start: X0Y0, end: X2Y0}
  - {name: X12, level: 1, type: both_faces, start: X4Y0, end: X6Y0}
  - {name: X13, level: 1, type: both_faces, start: X6Y6, end: X8Y6}
  - {name: X14, level: 1, type: plywood, start: X0Y6, end: X2Y6}
  - {name: X15, level: 1, type: plywood, start: X0Y9, end: X2Y9}
  - {name: X16, level: 1, type: plywood, start: X6Y3, end: X8Y3}
  - {name: Y11, level: 1, type: both_faces, start: X0Y0, end: X0Y3}
  - {name: Y12, level: 1, type: plywood, start: X0Y6, end: X0Y9}
  - {name: Y13, level: 1, type: both_faces, start: X4Y4, end: X4Y6}
  - {name: Y14, level: 1, type: plywood, start: X4Y7, end: X4Y9}
  - {name: Y15, level: 1, type: both_faces, start: X8Y3, end: X8Y6}
  - {name: X21, level: 2, type: plywood, start: X0Y0, end: X2Y0}
  - {name: X22, level: 2, type: plywood, start: X4Y0, end: X6Y0}
  - {name: X23, level: 2, type: plywood, start: X0Y6, end: X2Y6}
  - {name: X24, level: 2, type: plywood, start: X6Y6, end: X8Y6}
  - {name: Y21, level: 2, type: plywood, start: X0Y0, end: X0Y3}
  - {name: Y22, level: 2, type: plywood, start: X8Y3, end: X8Y6}
  - {name: Y23, level: 2, type: plywood, start: X4Y2, end: X4Y4}  # on beam GC
  - {name: Y24, level: 2, type: plywood, start: X2Y4, end: X2Y6}  # on beam GB
columns:
  - {level: 1, at: X2Y3}
  - {level: 2, at: X4Y6}
  - {level: 2, at: X6Y3}
  - {level: 1, top_level: 2, at: X8Y0}  # 通し柱
column_ends: {method: both}
sills: {section: C120, spacing_mm: 1000}

members:
  sections:
    45x75: {kind: timber, grade: ungraded, species: douglas_fir, width_mm: 45, depth_mm: 75}
    45x120: {kind: timber, grade: ungraded, species: douglas_fir, width_mm: 45, depth_mm: 120}
    C105: {kind: timber, grade: ungraded, species: douglas_fir, width_mm: 105, depth_mm: 105}
    C120: {kind: timber, grade: ungraded, species: hinoki, width_mm: 120, depth_mm: 120}
    G150: {kind: timber, grade: E105-F300, species: douglas_fir, width_mm: 120, depth_mm: 150}
    G210: {kind: timber, grade: E105-F300, species: douglas_fir, width_mm: 120, depth_mm: 210}
    G300: {kind: timber, grade: E105-F300, species: douglas_fir, width_mm: 120, depth_mm: 300}
  column_section: C120
  decks: [{name: J, level: 1, section: 45x120, spacing_mm: 303, angle_deg: 0, hold_down: rafter_tie}]
  roof_framing:  # Purlins, hips and struts are laid out from the roofs and the beams.
    - {name: R1, level: 1, rafter: 45x75, purlin: C105, rafter_hold_down: rafter_tie, purlin_hold_down: strut_tie}
    - {name: R2, level: 2, rafter: 45x75, purlin: C105, rafter_hold_down: rafter_tie, purlin_hold_down: strut_tie}
  beams:
    - {name: GA, level: 1, section: G210, start: X0Y-1, end: X0Y9}
    - {name: GB, level: 1, section: G300, start: X2Y-1, end: X2Y9}
    - {name: GC, level: 1, section: G300, start: X4Y-1, end: X4Y9}
    - {name: GD, level: 1, section: G210, start: X6Y0, end: X6Y6}
    - {name: GE, level: 1, section: G210, start: X8Y0, end: X8Y6}
    - {name: G0, level: 1, section: G210, start: X0Y0, end: X8Y0}
    - {name: G3, level: 1, section: G150, start: X6Y3, end: X8Y3}
    - {name: G4, level: 1, section: G150, start: X4Y4, end: X6Y4}
    - {name: G6, level: 1, section: G210, start: X0Y6, end: X8Y6}
    - {name: G9, level: 1, section: G150, start: X0Y9, end: X4Y9}
    - {name: RA, level: 2, section: G150, start: X0Y0, end: X0Y6}
    - {name: RB, level: 2, section: G210, start: X2Y0, end: X2Y6}
    - {name: RC, level: 2, section: G150, start: X4Y0, end: X4Y6}
    - {name: RD, level: 2, section: G210, start: X6Y0, end: X6Y6}
    - {name: RE, level: 2, section: G150, start: X8Y0, end: X8Y6}
    - {name: R0, level: 2, section: G150, start: X0Y0, end: X8Y0}
    - {name: R6, level: 2, section: G150, start: X0Y6, end: X8Y6}
    - {name: R3A, level: 2, section: G150, start: X0Y3, end: X2Y3}
    - {name: R3B, level: 2, section: G150, start: X2Y3, end: X4Y3}
    - {name: R3C, level: 2, section: G150, start: X4Y3, end: X6Y3}
    - {name: R3D, level: 2, section: G150, start: X6Y3, end: X8Y3}

roof:
  diaphragms:
    - {level: 1, allowable_kn_per_m: 3.9, roof_allowable_kn_per_m: 1.9, splice: hold_down_15, seismic: first_stage, reason: *invented}
    - {level: 2, allowable_kn_per_m: 1.9, splice: strap_bolt, seismic: first_stage, reason: *invented}
  fixings: [{name: {ja: 吊子, en: Clip}, allowable_kn: 0.6, width_mm: 455, spacing_mm: 455}]

foundation:
  floor: floor
  types:
    FG:
      width_mm: 180
      depth_mm: 850
      top_bars: 2-D16
      bottom_bars: 2-D16
      stirrups: D10@150
      footing: {width_mm: 600, thickness_mm: 150, bars: D10@200}
  openings:  # 人通口
    - {name: H1, at: X3Y3, depth_mm: 500, top_bars: 2-D16}
    - {name: H2, at: X3Y6, depth_mm: 500, top_bars: 2-D16}
    - {name: H3, at: X4Y1, depth_mm: 500, top_bars: 2-D16}
    - {name: H4, at: X5Y3, depth_mm: 500, top_bars: 2-D16}
  beams:
    - {name: F0, type: FG, start: X0Y0, end: X8Y0}
    - {name: F3, type: FG, start: X0Y3, end: X8Y3}
    - {name: F6, type: FG, start: X0Y6, end: X8Y6}
    - {name: F9, type: FG, start: X0Y9, end: X4Y9}
    - {name: FA, type: FG, start: X0Y0, end: X0Y9}
    - {name: FC, type: FG, start: X4Y0, end: X4Y9}
    - {name: FE, type: FG, start: X8Y0, end: X8Y6}
