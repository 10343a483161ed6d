# yaml-language-server: $schema=../schema/buildings.json
format: 1
title: {ja: CLT 2階建て（架空）, en: Two-storey CLT house (invented)}
simulated: true  # 数値はすべて架空。置き換えたら消す / All values are invented; remove once they are yours

# 敷地 / Site
seismic: {zone_factor: 1.0, soil_class: 2}
wind: {speed_m_per_s: 32, roughness: III}
snow: {depth_mm: 300}
soil: {depth_mm: 600, n_value: 15, allowable_kn_per_m2: 30}

panels:  # JAS の強度等級と構成 / JAS grade and layup
  wall: {grade: S60-5-5}
  deck: {grade: Mx60-5-5}
build_ups:  # 固定荷重と令85条の用途 / Dead load, and use for the live load
  roof: {use: none, layers: [{name: 防水・天井, weight_n_per_m2: 300}, {name: CLT, panel: deck}]}
  upper_floor: {use: residential, layers: [{name: 床・天井・間仕切, weight_n_per_m2: 500}, {name: CLT, panel: deck}]}
  floor: {use: residential, layers: [{name: 床, weight_n_per_m2: 600}]}
  outer_wall: {use: none, layers: [{name: 外壁, weight_n_per_m2: 350}]}

grid: {module_mm: 910}  # 通り芯 X0, X1 …、Y0, Y1 … / Grid lines; `X2+100 Y0` is 100 mm past X2
base_height_mm: 400  # 地盤面から壁脚まで / From the ground to the walls' feet
levels:  # 下から順。壁とその上の床・屋根 / Lowest first: walls and the floor or roof on top
  - {height_mm: 2800, outline_mm: [X0Y0, X7Y6], build_up: upper_floor, outer_wall: outer_wall}
  - {height_mm: 2700, outline_mm: [X0Y0, X7Y6], build_up: roof, outer_wall: outer_wall}

connections:  # 試験で決めるなら {kind: tested, series: 名前} / Or take them from a test series
  tie_down: {kind: declared, allowable_kn: 51, ultimate_kn: 59, stiffness_kn_per_mm: 30, limit_mm: 40, elongation: 0.1}
  upper_tie: {kind: declared, allowable_kn: 68, ultimate_kn: 79, stiffness_kn_per_mm: 30, limit_mm: 20, elongation: 0.1}
  plate: {kind: declared, allowable_kn: 47, ultimate_kn: 70, stiffness_kn_per_mm: 20, limit_mm: 20}
  strap: {kind: declared, allowable_kn: 26}
  screw: {kind: declared, allowable_kn: 3.6}
wall_types:  # パネルとその接合部 / A panel and its joints
  W1: &wall
    kind: clt
    panel: wall
    tie_down: tie_down
    tie_down_edge_mm: 150
    shear_connector: plate
    shear_connector_count: 2
    head_connector: plate  # 壁頭と床・屋根 / From the head to the floor or roof
    bearing_stiffness_n_per_mm3: 15.6
  W2: {<<: *wall, tie_down: upper_tie}
walls:  # 1 行で 1・2 階分 / One row for both storeys
  - {name: S1, level: 1, up_to_level: 2, type: W1, upper_type: W2, start: X0Y0, end: X2Y0}
  - {name: S2, level: 1, up_to_level: 2, type: W1, upper_type: W2, start: X5Y0, end: X7Y0}
  - {name: N1, level: 1, up_to_level: 2, type: W1, upper_type: W2, start: X0Y6, end: X2Y6}
  - {name: N2, level: 1, up_to_level: 2, type: W1, upper_type: W2, start: X5Y6, end: X7Y6}
  - {name: W, level: 1, up_to_level: 2, type: W1, upper_type: W2, start: X0Y2, end: X0Y4}
  - {name: C, level: 1, up_to_level: 2, type: W1, upper_type: W2, start: X3Y2, end: X3Y4}
  - {name: E, level: 1, up_to_level: 2, type: W1, upper_type: W2, start: X7Y2, end: X7Y4}
lintels: []  # CLT の垂れ壁・腰壁なし。あれば wall_openings に / No CLT over or under an opening; else give `wall_openings`
mechanism:  # 書かなければ Ds = 0.75 / Without it, Ds is 0.75
  ductility: {kind: notice_611, construction: narrow_panels, lintels_and_gaps_conform: true}

members:  # 支点は平面から探す / Supports are found in the plan
  sections:
    CLT150: {kind: clt, panel: deck}
    G330: {kind: timber, grade: E65-F225, width_mm: 150, depth_mm: 330}
  decks:
    - {name: F, level: 1, section: CLT150, angle_deg: 90}
    - {name: R, level: 2, section: CLT150, angle_deg: 90}
  beams:
    - {name: G0, level: 1, up_to_level: 2, section: G330, start: X0Y0, end: X7Y0}
    - {name: G3, level: 1, up_to_level: 2, section: G330, start: X0Y3, end: X7Y3}
    - {name: G6, level: 1, up_to_level: 2, section: G330, start: X0Y6, end: X7Y6}
    - {name: GW, level: 1, section: G330, start: X0Y0, end: X0Y6}
    - {name: GE, level: 1, section: G330, start: X7Y0, end: X7Y6}
  bearing: {buckling_length_factor: 1}  # 床・屋根が壁頭を拘束する / Floor and roof hold the walls' heads
roof:  # 水平構面と屋根ふき材 / Diaphragm and roofing
  diaphragms:
    - {level: 1, connection: screw, spacing_mm: 150, splice: strap}
    - {level: 2, connection: screw, spacing_mm: 150, splice: strap}
  fixings: [{name: 吊子, allowable_kn: 0.6, width_mm: 455, spacing_mm: 455}]

foundation:  # べた基礎。梁は芯で入力 / A mat, with beams by their centre lines
  floor: floor
  openings: []  # 人通口。[] は「なし」 / Crawl holes in the beams; [] says there are none
  mat: {thickness_mm: 200, bars: D16@150, bar_centre_mm: 70}
  types:
    FG: {width_mm: 200, depth_mm: 1000, top_bars: 2-D19, bottom_bars: 2-D19, stirrups: D10@150}
  beams:
    - {name: F0, type: FG, start: X0Y0, end: X7Y0}
    - {name: F3, type: FG, start: X0Y3, end: X7Y3}
    - {name: F6, type: FG, start: X0Y6, end: X7Y6}
    - {name: FW, type: FG, start: X0Y0, end: X0Y6}
    - {name: FC, type: FG, start: X3Y0, end: X3Y6}
    - {name: FE, type: FG, start: X7Y0, end: X7Y6}
