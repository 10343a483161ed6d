# 5-3. Tie-downs between two panels, and from a panel into the foundation.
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
