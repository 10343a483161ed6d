# yaml-language-server: $schema=../schema/buildings.json
# A building file may hold nothing but connections and the forces on them.
format: 1
title: {ja: 接合部のみの計算例（架空）, en: Connections only (invented)}
simulated: true

panels:
  wall: {grade: S60-5-5}

connections:
  nailed_cleat:
    kind: nails
    diameter_mm: 3.33
    length_mm: 63.5
    bending_series: nail_bending
    side_thickness_mm: 30
    side_species: S-P-F
    main_species: D Fir-L
    rows: 2
    per_row: 4

  # A pair of hangers that cross a beam.
  bolted_hanger:
    kind: bolts
    layout: timber_double
    diameter_mm: 12
    rows: 2
    row_spacing_mm: 90
    main: {species_group: J1, thickness_mm: 105, depth_mm: 240, angle_deg: 90, end_distance_mm: 300,
           edge_distance_mm: 120, fs_n_per_mm2: 2.4, ft_n_per_mm2: 17.7}
    side: {species_group: J3, thickness_mm: 45, depth_mm: 120, end_distance_mm: 100,
           edge_distance_mm: 60, fs_n_per_mm2: 1.8, ft_n_per_mm2: 13.5, crosses_main: true}

  pins_in_clt:
    kind: clt_pins
    panel: wall
    diameter_mm: 16
    bending_series: pin_bending
    slot_mm: 11
    angle_deg: 90
    per_row: 2
    spacing_mm: 120
    end_distance_mm: 112
    edge_distance_mm: 112

  column_anchor:
    kind: anchor
    size: M16
    length_mm: 400
    concrete:
      fc_n_per_mm2: 24
      embedment_mm: 400
      head_mm: 50
      edges_x_mm: [300]           # the end of the foundation beam
      edges_y_mm: [100, 100]      # its two faces
      neighbours_mm: [[600, 0]]

  # Calculated for comparison; the tested values are used.
  floor_splice:
    kind: bolts
    layout: steel_double
    diameter_mm: 12
    plate_mm: 4.5
    main: {species_group: J3, thickness_mm: 105, depth_mm: 150, end_distance_mm: 100,
           edge_distance_mm: 75, fs_n_per_mm2: 1.8, ft_n_per_mm2: 13.5}
    series: floor_joint

  # A maker's curve, for use as a tie-down in a pushover.
  catalogue_tie:
    kind: declared
    allowable_kn: 40
    spring_mm: [2, 8, 30]
    spring_kn: [45, 62, 70]
    limit_mm: 25

connection_checks:
  - {name: J1, connection: nailed_cleat, duration: short, force_kn: 2.4}
  - {name: J2, connection: bolted_hanger, duration: long, force_kn: 4.5}
  - {name: J2, connection: bolted_hanger, duration: short, force_kn: 9}
  - {name: J3, connection: pins_in_clt, duration: short, force_kn: 35, count: 2}
  - {name: J4, connection: column_anchor, duration: short, force_kn: 38}
  - {name: J5, connection: catalogue_tie, duration: medium_short, force_kn: 24}
  - {name: J6, connection: floor_splice, duration: short, force_kn: 8}
