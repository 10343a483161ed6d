# An invented two-storey house on named lines, with a lower roof and an oblique wall. Two checks are open.
format: 1
title: 下屋のある家（架空）
simulated: true
seismic: {zone_factor: 1.0, soil_class: 2}
wind: {speed_m_per_s: 30, roughness: III}
snow: {depth_mm: 400}
soil: {depth_mm: 450, n_value: 15, allowable_kn_per_m2: 50}
build_ups:
  屋根: {use: none, layers: [{name: 屋根・天井, weight_n_per_m2: 550}]}
  床: {use: residential, layers: [{name: 床, weight_n_per_m2: 600}]}
  外壁: {use: none, layers: [{name: 外壁, weight_n_per_m2: 500}]}
grid:
  x_mm: {い: 0, ろ: 1820, は: 3640, に: 5005, ほ: 6370}
  y_mm: {1: 0, 2: 1820, 3: 3640, 4: 5460}
base_height_mm: 400
levels:
  - {height_mm: 2900, outline_mm: [い1, ほ1, ほ3, に4, い4], build_up: 床, outer_wall: 外壁}
  - {height_mm: 2700, outline_mm: [い1, は4], build_up: 屋根, roof_slope_deg: 16.7, outer_wall: 外壁}
connections:
  ひねり金物: {kind: declared, allowable_kn: 1.5}
wall_types:
  合板: {kind: sheathed, sheathing: [plywood]}
  筋かい: {kind: braced, brace: 45x90}
  大壁4倍: {kind: sheathed, multiplier: 4}
walls:
  - {name: 南1, level: 1, up_to_level: 2, type: 大壁4倍, upper_type: 合板, start: い1, end: ろ1}
  - {name: 南2, level: 1, type: 合板, start: に1, end: ほ1}
  - {name: 北1, level: 1, up_to_level: 2, type: 大壁4倍, upper_type: 合板, start: い4, end: ろ4}
  - {name: 北2, level: 1, type: 合板, start: は4, end: に4}
  - {name: 中1, level: 1, up_to_level: 2, type: 筋かい, start: ろ2, end: は2, brace_top: start}
  - {name: 西1, level: 1, up_to_level: 2, type: 合板, start: い1, end: い2}
  - {name: 西2, level: 1, up_to_level: 2, type: 筋かい, start: い4, end: い3, brace_top: end}
  - {name: 中2, level: 1, up_to_level: 2, type: 合板, start: は3, end: は4}
  - {name: 中3, level: 2, type: 筋かい, start: は1, end: は2, brace_top: start}
  - {name: 東1, level: 1, type: 合板, start: ほ1, end: ほ2}
  - {name: 斜壁, level: 1, type: 合板, start: ほ3, end: に4}
columns:
  - {name: 通し柱, level: 1, top_level: 2, at: は1}
  - {name: 大黒柱, level: 1, at: に3, section: C150}
  - {level: 1, up_to_level: 2, at: ろ3}
column_ends: {method: both}
sills: {section: C120}
members:
  sections:
    垂木: {kind: timber, grade: ungraded, species: douglas_fir, width_mm: 45, depth_mm: 90}
    根太: {kind: timber, grade: ungraded, species: douglas_fir, width_mm: 45, depth_mm: 120}
    G240: {kind: timber, grade: E105-F300, width_mm: 120, depth_mm: 240}
    G300: {kind: timber, grade: E105-F300, width_mm: 120, depth_mm: 300}
    C120: {kind: timber, grade: ungraded, species: hinoki, width_mm: 120, depth_mm: 120}
    C150: {kind: timber, grade: ungraded, species: hinoki, width_mm: 150, depth_mm: 150}
  column_section: C120
  decks:
    - {name: 2階床, level: 1, section: 根太, spacing_mm: 303, angle_deg: 0}
    - {name: 屋根, level: 2, section: 垂木, spacing_mm: 455, angle_deg: 0, hold_down: ひねり金物}
  beams:
    - {name: 梁い, level: 1, up_to_level: 2, section: G240, start: い1, end: い4}
    - {name: 梁ろ, level: 1, up_to_level: 2, section: G240, start: ろ1, end: ろ4}
    - {name: 梁は, level: 1, up_to_level: 2, section: G240, start: は1, end: は4}
    - {name: 梁に, level: 1, section: G300, start: に1, end: に4}
    - {name: 梁ほ, level: 1, section: G240, start: ほ1, end: ほ3}
    - {name: 斜梁, level: 1, section: G240, start: ほ3, end: に4}
roof:
  diaphragms:
    - {level: 1, allowable_kn_per_m: 7.84, splice: strap_bolt, seismic: first_stage, reason: 構造用合板24mm}
    - {level: 2, allowable_kn_per_m: 3.0, splice: strap_bolt, seismic: first_stage, reason: 野地板と火打}
  fixings: [{name: 吊子, allowable_kn: 0.6, width_mm: 455, spacing_mm: 455}]
foundation:
  floor: 床
  openings: []
  types:
    FG:
      width_mm: 150
      depth_mm: 850
      top_bars: 2-D19
      bottom_bars: 2-D19
      stirrups: D10@150
      footing: {width_mm: 450, thickness_mm: 150, bars: D10@200}
  beams:
    - {name: F1, type: FG, start: い1, end: ほ1}
    - {name: F2, type: FG, start: い2, end: ほ2}
    - {name: F3, type: FG, start: い3, end: ほ3}
    - {name: F4, type: FG, start: い4, end: に4}
    - {name: Fい, type: FG, start: い1, end: い4}
    - {name: Fは, type: FG, start: は1, end: は4}
    - {name: Fほ, type: FG, start: ほ1, end: ほ3}
    - {name: F斜, type: FG, start: ほ3, end: に4}
