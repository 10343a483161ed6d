# yaml-language-server: $schema=../schema/buildings.json
format: 1
title: {ja: 道の駅あわくらんどトイレ, en: Awakurando roadside station toilets}

assumptions:
  - ja: >-
      梁伏図は失われているため、原計算書の応力を用いる。B4・H1・H3 の曲げは検定比しか残っていないので、
      それに寸法効果を見込まない許容曲げモーメントを掛けて求めた（本計算の仮定）。H1 のせん断力は継手位置の値である。
      最大反力を受ける壁は不明のため、同じ厚さ・高さの W2 で代表した。
    en: >-
      The beam plan is lost, so the published forces are used. Only ratios survive for the moments of B4, H1 and H3; we
      assume each ratio times the allowable moment without the size factor. The shear of H1 is that at its splice. The wall
      under the largest reaction is not known, so W2, of the same thickness and height, stands for it.
  - ja: 原計算書の見付面積は 1 面だけです。これを X、Y 両方向に用い、三角形の部分を上段、帯の部分を下段に割り当てたのは本計算の仮定です。
    en: >-
      The published calculation gives one area facing the wind. Using it along both X and Y, with its triangle
      on the upper tier and its band on the lower, is our assumption.
  - ja: 壁の寸法は原計算書の節によって異なります。高さは 7-3（M12 は 4-2 の 4,868 mm）、下段の長さは 5-1 の値を用いました。7-3 では W5 が 7,303 mm、M6 が 4,034 mm、5-1 では M6 の高さが 1,733 mm です。
    en: >-
      The published sections differ on some wall sizes. We take the heights of 7-3 (for M12, the 4,868 mm of 4-2)
      and the lower lengths of 5-1. Section 7-3 has W5 7,303 mm and M6 4,034 mm long; 5-1 has M6 1,733 mm high.
  - ja: 下段のパネルの中心を上段と同じ位置としたこと、大版パネル架構を②としたことは本計算の仮定です。
    en: That each lower panel is centred under the upper one, and that the large panels are of type 2, are our assumptions.

base_height_mm: 640

# One storey in two tiers of panels. The drawings are lost, so weights and areas are declared.
levels:
  - height_mm: 1850
    storey: 1
    weight_kn: 165
    centre_of_mass_mm: [8370, 7350]
    reason: {ja: 原計算書 2-2、7-1 の値, en: sections 2-2 and 7-1 of the published calculation}
    wind_area_x_m2: 22.92  # 19.1 m × 1.2 m
    wind_area_y_m2: 22.92
  - height_mm: 3018
    storey: 1
    weight_kn: 320.7
    centre_of_mass_mm: [8370, 7350]
    reason: {ja: 原計算書 2-2、7-1 の値, en: sections 2-2 and 7-1 of the published calculation}
    build_up: roof
    area_m2: 325
    roof_slope_deg: 14.036
    roof_rise_mm: 777  # puts the ridge at 6.285 m
    wind_area_x_m2: 35.62  # 19.1 m × 3.73 m / 2
    wind_area_y_m2: 35.62

panels:
  wall_150:
    grade: S60-5-5
    wall_finish_n_per_m2: 240
    strong_axis:
      fs_in_plane_n_per_mm2: 2.7
      reason: {ja: 原計算書 5-1 の値, en: the value in section 5-1 of the published calculation}
  wall_210:
    grade: S60-7-7
    wall_finish_n_per_m2: 240
    strong_axis:
      fs_in_plane_n_per_mm2: 2.7
      reason: {ja: 原計算書 5-1 の値, en: the value in section 5-1 of the published calculation}
  roof: {grade: Mx60-5-5}

build_ups:
  roof:
    use: none
    layers:
      - {name: {ja: 屋根ふき材, en: Roofing}, weight_n_per_m2: 200}
      - {name: CLT, panel: roof}
  floor:  # the ground floor
    use: residential
    layers:
      - {name: {ja: ビニル床シート, en: Vinyl sheet}, weight_n_per_m2: 30}
      - {name: {ja: 床版, en: Slab}, thickness_mm: 150, unit_weight_kn_per_m3: 24}

seismic: {zone_factor: 0.9, soil_class: 2}

wind:
  speed_m_per_s: 30
  roughness: II
  reference_height_mm: 6130

snow:
  depth_mm: 914.8  # the village's rule: (337 m − 319 m) × 0.0036 + 0.85 m
  ridge_to_eaves_mm: 10800  # half of the roof's 21.6 m

takedown:
  method: wall_length

# 5-3. Tie-downs between two panels, and from a panel into the foundation.
connections:
  panel_bolt:
    kind: tie_down
    size: M20
    length_mm: 200
    panel: wall_150
    end_distance_mm: 400
    net_width_mm: 130
    washer_width_mm: 100
    washer_depth_mm: 120
    ultimate_kn: 93.0
    stiffness_kn_per_mm: 34.3
    reason: &as_published
      ja: 原計算書 7-2、7-6 の値。復元力特性の頁は失われているため、Ty で完全弾塑性とし、有効長さは伸びの制限値の 10 倍とした（本計算の仮定）。
      en: >-
        As in sections 7-2 and 7-6 of the published calculation. Its page of spring laws is lost, so the perfectly
        plastic law at Ty is our assumption, as is a free length of ten times the elongation limit.
  anchor_bolt:
    kind: tie_down
    size: M20
    length_mm: 400
    panel: wall_150
    end_distance_mm: 400
    net_width_mm: 130
    washer_width_mm: 100
    washer_depth_mm: 120
    concrete:
      fc_n_per_mm2: 24
      embedment_mm: 650
      head_mm: 60
      edges_x_mm: [185]
      edges_y_mm: [75, 75]
      cone_area_mm2: 106983.867
      reason: {ja: 原計算書 5-3 の値。算定図は失われている。, en: As in section 5-3; the drawing behind it is lost.}
    ultimate_kn: 93.0
    stiffness_kn_per_mm: 34.3
    reason: *as_published

  # 7-3. At the foot of each wall.
  shear_connector:
    kind: declared
    allowable_kn: 38.3
    ultimate_kn: 57.5
    reason:
      ja: 終局耐力は原計算書 7-3 の値。短期許容耐力はその 2/3 とした（本計算の仮定）。
      en: The ultimate strength is that of section 7-3; two thirds of it as the short-term value is our assumption.

  # 5-4. From the roof into the walls.
  roof_lag_screw:
    kind: declared
    allowable_kn: 5.472
    reason:
      ja: M12、繊維直角方向の降伏耐力 38d²。原計算書 5-4 にならい、降伏耐力を短期の耐力とする（規準式の短期許容耐力はこれより小さい）。
      en: >-
        M12 across the grain, 38d². As in section 5-4, this yield strength serves as the short-term value;
        the AIJ method's short-term allowable strength is lower.
  roof_pin:
    kind: declared
    allowable_kn: 28
    reason: {ja: 16φ の試験降伏耐力（原計算書 5-4）。, en: "The tested yield load of a 16 mm pin, as in section 5-4."}
  roof_connector:
    kind: assembly
    parts: [{connection: roof_lag_screw, count: 7}, {connection: roof_pin, count: 2}]
  roof_screw:
    kind: declared
    allowable_kn: 4.09
    reason: {ja: HBS12240、1 本あたり（原計算書 5-4）。, en: "One HBS12240 screw, as in section 5-4."}

  # 6-5. Between roof panels.
  roof_seam:
    kind: declared
    allowable_kn: 3.67
    reason: {ja: PX8-230、1 本あたり（原計算書 6-5）。, en: "One PX8-230 screw, as in section 6-5."}

  # 6-1. Splices of the purlins.
  purlin_splice_600:
    kind: housed_splice
    width_mm: 150
    depth_mm: 600
    tenon_depth_mm: 425
    seat_area_mm2: 57695
    fs_n_per_mm2: 2.7
    reason: &splice_drawing
      ja: 図は失われている。雄木のせいは原計算書 6-1 の耐力・有効断面積から逆算し、雌木の有効断面積は記載値を両方の継手に用いた（本計算の仮定）。
      en: >-
        The drawing is lost. We infer the upper half's depth from the strength or area printed in section 6-1,
        and use its one printed area of the lower half for both splices.
  purlin_splice_540:
    kind: housed_splice
    width_mm: 150
    depth_mm: 540
    tenon_depth_mm: 380
    seat_area_mm2: 57695
    fs_n_per_mm2: 2.7
    reason: *splice_drawing

  # 6-3 and 6-4. Sugi glulam E65-F225.
  beam_splice:
    kind: drift_pins
    layout: inserted_plate
    diameter_mm: 16
    plate_mm: 9
    rows: 3
    per_row: 2
    spacing_mm: 112
    row_spacing_mm: 112
    main: {species_group: J3, thickness_mm: 150, depth_mm: 600, angle_deg: 90, end_distance_mm: 112,
           edge_distance_mm: 188, fs_n_per_mm2: 2.7, ft_n_per_mm2: 12}
  beam_end_pins:
    kind: drift_pins
    layout: inserted_plate
    diameter_mm: 16
    plate_mm: 9
    rows: 3
    per_row: 2
    spacing_mm: 112
    row_spacing_mm: 112
    main: {species_group: J3, thickness_mm: 150, depth_mm: 750, angle_deg: 90, end_distance_mm: 112,
           edge_distance_mm: 456, fs_n_per_mm2: 2.7, ft_n_per_mm2: 12}
    reason: &lost_distances
      ja: 図は失われているため、端距離・縁距離・列の間隔は本計算の仮定である。
      en: The drawing is lost, so the end and edge distances and the spacing of the rows are our assumption.
  beam_end_screws:
    kind: lag_screws
    layout: steel_single
    diameter_mm: 16
    length_mm: 150
    plate_mm: 9
    per_row: 5
    spacing_mm: 112
    main: &screwed_member {species_group: J3, thickness_mm: 150, depth_mm: 1000, end_distance_mm: 150,
                           edge_distance_mm: 400, fs_n_per_mm2: 2.7, ft_n_per_mm2: 12}
    reason: *lost_distances
  thrust_tie_screws:
    kind: lag_screws
    layout: steel_single
    diameter_mm: 16
    length_mm: 150
    plate_mm: 9
    rows: 2
    per_row: 3
    spacing_mm: 112
    row_spacing_mm: 112
    main: *screwed_member
    reason: *lost_distances

# Each type is a panel with the joint at its foot. Bearing stiffness is 2,340 N/mm per mm over the thickness.
wall_types:
  upper:
    kind: clt
    panel: wall_150
    tie_down: panel_bolt
    tie_down_edge_mm: 185
    shear_connector: shear_connector
    shear_connector_count: 2
    bearing_stiffness_n_per_mm3: 15.6
    joint_tie_down_kn_per_mm: 4
    joint_axial_load: false
  lower_3:
    kind: clt
    panel: wall_150
    tie_down: anchor_bolt
    tie_down_edge_mm: 185
    shear_connector: shear_connector
    shear_connector_count: 3
    bearing_stiffness_n_per_mm3: 15.6
    joint_tie_down_kn_per_mm: 4
  lower_4:
    kind: clt
    panel: wall_150
    tie_down: anchor_bolt
    tie_down_edge_mm: 185
    shear_connector: shear_connector
    shear_connector_count: 4
    bearing_stiffness_n_per_mm3: 15.6
    joint_tie_down_kn_per_mm: 4
  lower_5:
    kind: clt
    panel: wall_150
    tie_down: anchor_bolt
    tie_down_edge_mm: 185
    shear_connector: shear_connector
    shear_connector_count: 5
    bearing_stiffness_n_per_mm3: 15.6
    joint_tie_down_kn_per_mm: 4
  through:
    kind: clt
    panel: wall_210
    tie_down: anchor_bolt
    tie_down_edge_mm: 185
    shear_connector: shear_connector
    shear_connector_count: 2
    bearing_stiffness_n_per_mm3: 11.143
    joint_tie_down_kn_per_mm: 4
    joint_axial_load: false
    buckling_length_factor: 2

walls: {include: awakurando/walls.csv}

lateral:
  distribution: declared_areas  # zoning, by the areas in walls.csv
  resolve_oblique_walls: false
  reason: {ja: 原計算書は壁の負担分をそのまま面内せん断力としている。, en: The published calculation takes a wall's share as its in-plane shear.}
  overturning_depth_mm: 2205  # to the underside of the foundation

mechanism:
  axial_load: false
  hinge_level: 2  # the upper joints must yield first
  tier_forces: false
  reason:
    ja: 原計算書のメカニズム時応力は屋根の力だけにより、軸力を見込まない。
    en: The published mechanism's forces come from the roof alone, without axial load.
  ductility: {kind: notice_611, construction: large_panels_2}

# Each analysis stops when a tie-down has stretched this far, or at this drift.
pushover:
  base_limit_mm: 40
  panel_limit_mm: 20
  drift_limit_rad: 1/30

# As published. The pushover of the whole building is always checked beside it.
ultimate:
  method: pushover

# Forces as printed in sections 5-4, 6-3 and 6-4. The seams of 6-5 are checked under `roof`.
connection_checks:
  - {name: M12-roof, connection: roof_connector, duration: short, force_kn: 64.1, count: 2}
  - {name: H1/H2, connection: beam_splice, duration: medium_short, force_kn: 39.4}
  - {name: H3-DP, connection: beam_end_pins, duration: medium_short, force_kn: 29.4}
  - {name: H3-LS, connection: beam_end_screws, duration: medium_short, force_kn: 29.4}
  - {name: tie-1, connection: thrust_tie_screws, duration: medium_short, force_kn: 23.7}
  - {name: tie-2, connection: thrust_tie_screws, duration: medium_short, force_kn: 23.0, withdrawal_kn: 5.7}
  - name: purlin-splice
    connection: purlin_splice_600
    duration: medium_short
    reason: {ja: 母屋のせん断力図は失われている。, en: The purlins' shear diagrams are lost.}

  # 5-4. The screws as built, against each wall's calculated shear.
  - {name: W2-roof, connection: roof_screw, duration: short, wall: W2, length_mm: 1800, spacing_mm: 75}
  - {name: W5-roof, connection: roof_screw, duration: short, wall: W5, length_mm: 1810, spacing_mm: 75}
  - {name: W6-roof, connection: roof_screw, duration: short, wall: W6, length_mm: 1500, spacing_mm: 125}
  - {name: W7-roof, connection: roof_screw, duration: short, wall: W7, length_mm: 1800, spacing_mm: 125}
  - {name: W8-roof, connection: roof_screw, duration: short, wall: W8, length_mm: 1800, spacing_mm: 125}
  - {name: M4-roof, connection: roof_screw, duration: short, wall: M4, length_mm: 1800, spacing_mm: 100}
  - {name: M5-roof, connection: roof_screw, duration: short, wall: M5, length_mm: 1800, spacing_mm: 125}
  - {name: M6-roof, connection: roof_screw, duration: short, wall: M6, length_mm: 1500, spacing_mm: 75}
  - {name: M10-roof, connection: roof_screw, duration: short, wall: M10, length_mm: 1800, spacing_mm: 75}
  - {name: M12-roof-screws, connection: roof_screw, duration: short, wall: M12, length_mm: 1800, spacing_mm: 125}

members:
  sections:
    G600: {kind: timber, grade: E65-F225, width_mm: 150, depth_mm: 600, unit_weight_kn_per_m3: 4}
    G750: {kind: timber, grade: E65-F225, width_mm: 150, depth_mm: 750, unit_weight_kn_per_m3: 4}
    CLT1000:
      kind: clt
      panel: roof
      e_n_per_mm2: 4720
      g_n_per_mm2: 27
      reason: {ja: 原計算書 6-4 の解析入力値, en: as entered in the analysis of section 6-4}
    CLT293: {kind: clt, panel: roof, width_mm: 293}
    M16: {kind: tie, area_mm2: 166, allowable_kn: 38.3}

  # 6-4. One metre of the roof with its eaves. As published, both loads are per sloping length.
  frames:
    - name: R1
      use: roof
      planar: true
      self_weight: false  # it is in the 0.8 kN/m
      nodes:
        - {name: 1, x_mm: 0, z_mm: 0, support: pin}
        - {name: 2, x_mm: 1700, z_mm: 425}
        - {name: 3, x_mm: 3400, z_mm: 850, support: pin}
        - {name: 4, x_mm: 5800, z_mm: 1450}
      members:
        - name: 1-4
          section: CLT1000
          nodes: [1, 2, 3, 4]
          loads: [{case: dead, line_kn_per_m: 0.8}, {case: snow, line_kn_per_m: 1.83}]

  # The beams' geometry is lost, so these are the printed forces; a blank is reported as not checked.
  forces: {include: awakurando/forces.csv}

  # 8-1. The largest reactions: 26.3 kN long-term and 68.1 kN with snow.
  reactions:
    - {name: H, section: G600, level: 1, support: W2, at_end: false, dead_kn: 26.3, snow_kn: 41.8}

roof:
  diaphragms:
    - connection: roof_seam
      spacing_mm: 150
      shears:
        - {direction_deg: 0, shear_kn: 25.7, length_mm: 22168}
        - {direction_deg: 90, shear_kn: 30.5, length_mm: 17476}
      reason:
        ja: 屋根の外形は失われているため、原計算書 6-5 の 216.5 kN に対する面内せん断力を用いる。
        en: The roof's outline is lost, so the shears of section 6-5 under 216.5 kN are used.

  # 8-3.
  fixings:
    - {name: {ja: 吊子, en: Clip}, allowable_kn: 0.836, width_mm: 600, spacing_mm: 455}
    - {name: {ja: ビス, en: Screws}, allowable_kn: 0.588, count: 2, width_mm: 600, spacing_mm: 455}

# Section 6-6, which calculates with Fc21 although the building's concrete is Fc24.
slabs:
  fc_n_per_mm2: 21
  types:
    t150:
      thickness_mm: 150
      bars: D13@200
      bar_centre_mm: 40
      long_bar_centre_mm: 50  # not printed; the printed steel areas of the long spans all have d = 100 mm
      finishes_kn_per_m2: 0.03
      live_kn_per_m2: 1.8
  panels: {include: awakurando/slabs.csv}

# Section 9-1.
soil:
  depth_mm: 1480
  n_value: 10
  groundwater_depth_mm: 5200
  improvement: {thickness_mm: 1000}
  allowable_kn_per_m2: 150
  width_mm: 1000
  length_mm: 1000
  inclination_deg: 11

foundation:
  fc_n_per_mm2: 24
  mat:
    thickness_mm: 180
    bars: D13@200
    bar_centre_mm: 66.5
    steel_stress_n_per_mm2: 196
    reason: {ja: 原計算書 9-4 の値（同 1-10 では 195）, en: "the value in 9-4 of the published calculation; its 1-10 has 195"}

  # These are checked for a verdict. The text names neither block, and prints no reaction at the mechanism.
  declared:
    reason: {ja: 原計算書 9-3、9-4 の値, en: sections 9-3 and 9-4 of the published calculation}
    areas:
      - {name: A1, load_kn: 1807.1, area_m2: 12.9}
      - {name: A2, load_kn: 1672.7, area_m2: 12.2}
    reactions:
      - {name: M5, term: short, reaction_kn_per_m: 51.0, width_mm: 210}
      - {name: W8, term: short, reaction_kn_per_m: 44.7, width_mm: 500}
    mat_moments:
      - {name: FS, term: long, moment_knm_per_m: 10.9}

  # The foundation plan is lost. What follows is our guess, and its results are for reference only.
  assumed_layout:
    ja: 基礎伏図が残っていないため、各耐力壁の通りを隣の通りと交わるまで延ばして基礎梁とし、囲まれた範囲を耐圧版としました。
    en: the foundation plan is lost, so we extended each wall's line until it meets its neighbours, and filled the enclosed areas with the mat.
  floor: floor
  types:
    FG: {width_mm: 210, depth_mm: 1565, upstand_mm: 640}  # the text does not give its bars
  beams: {include: awakurando/foundation_beams.csv}
