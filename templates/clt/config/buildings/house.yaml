# yaml-language-server: $schema=../schema/buildings.json
format: 1
title: {ja: CLT 平屋（架空）, en: One-storey CLT house (invented)}
simulated: true  # 数値はすべて架空。置き換えたら消す / All values are invented; remove once they are yours

# 敷地 / Site
seismic: {zone_factor: 1.0, soil_class: 2}
wind: {speed_m_per_s: 32, roughness: III}
snow: {depth_mm: 300}
soil: {depth_mm: 600, n_value: 15, allowable_kn_per_m2: 30}

panels:  # JAS の強度等級と構成 / JAS grade and layup
  wall: {grade: S60-3-3}
  roof: {grade: Mx60-5-5}
build_ups:  # 固定荷重と令85条の用途 / Dead load, and use for the live load
  roof: {use: none, layers: [{name: 防水・天井, weight_n_per_m2: 300}, {name: CLT, panel: roof}]}
  floor: {use: residential, layers: [{name: 床, weight_n_per_m2: 600}]}
  outer_wall: {use: none, layers: [{name: 外壁, weight_n_per_m2: 350}]}

base_height_mm: 400  # 地盤面から壁脚まで / From the ground to the walls' feet
levels:  # 下から順。壁とその上の床・屋根 / Lowest first: walls and the floor or roof on top
  - {height_mm: 2800, outline_mm: [[0, 0], [5460, 0], [5460, 3640], [0, 3640]], build_up: roof, outer_wall: outer_wall}

connections:  # 試験で決めるなら {kind: tested, series: 名前} / Or take them from a test series
  tie_down: {kind: declared, allowable_kn: 36, ultimate_kn: 42, stiffness_kn_per_mm: 30, limit_mm: 40, elongation: 0.1}
  plate: {kind: declared, allowable_kn: 47, ultimate_kn: 70, stiffness_kn_per_mm: 20, limit_mm: 20}
  strap: {kind: declared, allowable_kn: 26}
  screw: {kind: declared, allowable_kn: 3.6}
wall_types:  # パネルとその接合部 / A panel and its joints
  W:
    kind: clt
    panel: wall
    tie_down: tie_down
    tie_down_edge_mm: 150
    shear_connector: plate
    shear_connector_count: 1
    head_connector: plate  # 壁頭と屋根 / From the head to the roof
    bearing_stiffness_n_per_mm3: 15.6
walls:  # 座標は壁の中心。上階の壁は同じ名前で続ける / By centre; a wall above takes the same name
  - {name: X1, level: 1, type: W, x_mm: 600, y_mm: 0, angle_deg: 0, length_mm: 1200}
  - {name: X2, level: 1, type: W, x_mm: 4860, y_mm: 0, angle_deg: 0, length_mm: 1200}
  - {name: X3, level: 1, type: W, x_mm: 600, y_mm: 3640, angle_deg: 0, length_mm: 1200}
  - {name: X4, level: 1, type: W, x_mm: 4860, y_mm: 3640, angle_deg: 0, length_mm: 1200}
  - {name: Y1, level: 1, type: W, x_mm: 0, y_mm: 1820, angle_deg: 90, length_mm: 1500}
  - {name: Y2, level: 1, type: W, x_mm: 5460, y_mm: 1820, angle_deg: 90, length_mm: 1500}
lintels: []  # 壁の間の垂れ壁・腰壁。[] は「なし」 / Lintels and spandrels between the walls; [] says there are none
mechanism:  # 書かなければ Ds = 0.75 / Without it, Ds is 0.75
  ductility: {kind: notice_611, construction: narrow_panels, lintels_and_gaps_conform: true}

members:  # 支点は平面から探す / Supports are found in the plan
  sections:
    CLT150: {kind: clt, panel: roof}
    G240: {kind: timber, grade: E65-F225, width_mm: 120, depth_mm: 240}
  decks: [{name: R, level: 1, section: CLT150, angle_deg: 90}]
  beams:
    - {name: G1, level: 1, section: G240, start_x_mm: 0, start_y_mm: 0, end_x_mm: 5460, end_y_mm: 0}
    - {name: G2, level: 1, section: G240, start_x_mm: 0, start_y_mm: 3640, end_x_mm: 5460, end_y_mm: 3640}
  bearing: {buckling_length_factor: 1}  # 屋根が壁頭を拘束する / The roof holds the walls' heads
roof:  # 水平構面と屋根ふき材 / Diaphragm and roofing
  diaphragms: [{connection: screw, spacing_mm: 150, splice: strap}]
  fixings: [{name: 吊子, allowable_kn: 0.6, width_mm: 455, spacing_mm: 455}]

foundation:  # べた基礎。梁は芯で入力 / A mat, with beams by their centre lines
  floor: floor
  openings: []  # 人通口。[] は「なし」 / Crawl holes in the beams; [] says there are none
  mat: {thickness_mm: 200, bars: D16@150, bar_centre_mm: 70}
  types:
    FG: {width_mm: 200, depth_mm: 1000, top_bars: 2-D19, bottom_bars: 2-D19, stirrups: D10@150}
  beams:
    - {name: FX1, type: FG, start_x_mm: 0, start_y_mm: 0, end_x_mm: 5460, end_y_mm: 0}
    - {name: FX2, type: FG, start_x_mm: 0, start_y_mm: 3640, end_x_mm: 5460, end_y_mm: 3640}
    - {name: FY1, type: FG, start_x_mm: 0, start_y_mm: 0, end_x_mm: 0, end_y_mm: 3640}
    - {name: FY2, type: FG, start_x_mm: 5460, start_y_mm: 0, end_x_mm: 5460, end_y_mm: 3640}
    - {name: FY3, type: FG, start_x_mm: 2730, start_y_mm: 0, end_x_mm: 2730, end_y_mm: 3640}
