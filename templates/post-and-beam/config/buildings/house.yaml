# yaml-language-server: $schema=../schema/buildings.json
format: 1
title: {ja: 木造軸組 平屋（架空）, en: One-storey post-and-beam house (invented)}
simulated: true  # 数値はすべて架空。置き換えたら消す / All values are invented; remove once they are yours

# 敷地 / Site
seismic: {zone_factor: 1.0, soil_class: 2}
wind: {speed_m_per_s: 32, roughness: III}
snow: {depth_mm: 300}
soil: {depth_mm: 450, n_value: 15, allowable_kn_per_m2: 30}

build_ups:  # 固定荷重と令85条の用途 / Dead load, and use for the live load
  roof: {use: none, layers: [{name: 屋根・天井, weight_n_per_m2: 650}]}
  floor: {use: residential, layers: [{name: 床, weight_n_per_m2: 600}]}
  outer_wall: {use: none, layers: [{name: 外壁, weight_n_per_m2: 600}]}

grid: {module_mm: 910}  # 通り芯 X0, X1 …、Y0, Y1 …。位置は X2Y0 のように書く / Grid lines; a place is a crossing such as X2Y0
base_height_mm: 400  # 地盤面から柱脚まで / From the ground to the columns' feet
levels:  # 下から順。壁とその上の床・屋根 / Lowest first: walls and the floor or roof on top
  - height_mm: 2800
    outline_mm: [X0Y0, X4Y4]  # 長方形は対角の 2 点 / Two corners make a rectangle
    build_up: roof
    roof_slope_deg: 16.7
    outer_wall: outer_wall

connections:  # カタログ値 / From the catalogue
  rafter_tie: {kind: declared, allowable_kn: 1.5}
wall_types:  # 告示の壁。ほかは multiplier か試験の series / Standard walls; or give a `multiplier` or a test `series`
  plywood: {kind: sheathed, sheathing: [plywood]}
  brace: {kind: braced, brace: 45x90}
walls:  # 両端には柱が立つ / Each gets a column at both ends
  - {name: S, level: 1, type: plywood, start: X0Y0, end: X2Y0}
  - {name: N, level: 1, type: plywood, start: X0Y4, end: X2Y4}
  - {name: W, level: 1, type: brace, start: X0Y0, end: X0Y2, brace_top: end}
  - {name: E, level: 1, type: brace, start: X4Y0, end: X4Y2, brace_top: end}
columns:  # そのほかの柱。柱頭・柱脚の金物は計算で選ぶ / Any others. The joint at each head and foot is chosen for you
  - {level: 1, at: X4Y4}
column_ends: {method: both}  # 式 5.3.5 と N 値の両方を満たす / Meet both eq. 5.3.5 and the N-value
sills: {section: C120}  # 土台。アンカーボルトは既定で M12 / With M12 anchor bolts by default

members:  # 支点は平面から探す / Supports are found in the plan
  sections:
    45x90: {kind: timber, grade: ungraded, species: douglas_fir, width_mm: 45, depth_mm: 90}
    G240: {kind: timber, grade: E65-F225, width_mm: 120, depth_mm: 240}
    C120: {kind: timber, grade: ungraded, species: hinoki, width_mm: 120, depth_mm: 120}
  column_section: C120
  decks: [{name: R, level: 1, section: 45x90, spacing_mm: 455, angle_deg: 0, hold_down: rafter_tie}]
  beams:
    - {name: GA, level: 1, section: G240, start: X0Y0, end: X0Y4}
    - {name: GB, level: 1, section: G240, start: X2Y0, end: X2Y4}
    - {name: GC, level: 1, section: G240, start: X4Y0, end: X4Y4}
roof:  # 水平構面と屋根ふき材 / Diaphragm and roofing
  diaphragms: [{allowable_kn_per_m: 1.9, splice: strap_bolt, seismic: first_stage, reason: {ja: 架空の値, en: invented}}]
  fixings: [{name: 吊子, allowable_kn: 0.6, width_mm: 455, spacing_mm: 455}]

foundation:  # 布基礎。梁は芯で入力 / Strip footings, by their centre lines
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
    - {name: FX1, type: FG, start: X0Y0, end: X4Y0}
    - {name: FX2, type: FG, start: X0Y4, end: X4Y4}
    - {name: FY1, type: FG, start: X0Y0, end: X0Y4}
    - {name: FY2, type: FG, start: X4Y0, end: X4Y4}
