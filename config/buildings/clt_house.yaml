# yaml-language-server: $schema=../schema/buildings.json
format: 1
title: {ja: CLT 3階建て住宅（架空）, en: Three-storey CLT house (invented)}
simulated: true
particulars:
  site: {ja: 架空の敷地, en: An invented site}
  use: {ja: 一戸建ての住宅, en: Detached house}
  ground_survey: {ja: 標準貫入試験で N 値 15（架空）, en: "Standard penetration test, N = 15 (invented)"}
  strata: {ja: 表土の下の砂層を支持地盤とする（架空）, en: Sand under the topsoil bears the house (invented)}

grid: {module_mm: 910}
base_height_mm: 400

# Lowest first. Each level is a tier of walls and the floor or roof on top of it.
levels:
  - height_mm: 2900
    outline_mm: [X0Y0, X12Y0, X12Y5, X8Y8, X0Y8]
    build_up: floor
    outer_wall: outer_wall
  - height_mm: 2800
    outline_mm: [X0Y0, X12Y0, X12Y5, X8Y8, X0Y8]
    build_up: floor  # the part with no level above is a terrace
    outer_wall: outer_wall
  - height_mm: 2700
    outline_mm: [X0Y0, X8Y8]
    build_up: roof
    outer_wall: outer_wall

panels:
  wall_150: {grade: S60-5-5, wall_finish_n_per_m2: 100}
  floor: {grade: Mx60-5-7}
  roof: {grade: Mx60-5-5}

build_ups:
  floor:
    use: residential
    layers:
      - {name: {ja: 床仕上げ・天井, en: Flooring and ceiling}, weight_n_per_m2: 350}
      - {name: {ja: 間仕切壁, en: Partitions}, weight_n_per_m2: 200}
      - {name: CLT, panel: floor}
  roof:
    use: none
    layers:
      - {name: {ja: 防水・断熱・天井, en: "Membrane, insulation and ceiling"}, weight_n_per_m2: 300}
      - {name: CLT, panel: roof}
  outer_wall:
    use: none
    layers:
      - {name: {ja: 外装・下地・断熱, en: "Cladding, studs and insulation"}, weight_n_per_m2: 350}

seismic: {zone_factor: 1.0, soil_class: 2}

wind: {speed_m_per_s: 32, roughness: III}

snow:
  depth_mm: 300

takedown:
  method: plan_areas

# Strength, stiffness and deformation limit come from the series in config/series.
connections:
  base_tie_down:
    kind: tested
    series: base_tie_down
    elongation: 0.1
    reason: &rolled_thread {ja: 伸び率は ABR ボルトの値とする。, en: The strain is taken as that of an ABR bolt.}
  storey_tie_down: {kind: tested, series: storey_tie_down, elongation: 0.1, reason: *rolled_thread}
  shear_connector: {kind: tested, series: shear_connector}
  floor_strap:
    kind: declared
    allowable_kn: 26
    reason: {ja: 架空の帯金物の値。, en: A steel strap of an invented make.}
  floor_plate:
    kind: declared
    allowable_kn: 52
    ultimate_kn: 90
    stiffness_kn_per_mm: 15
    limit_mm: 20
    reason: {ja: 架空の帯金物の値。, en: A steel strap of an invented make.}
  roof_tie:
    kind: declared
    allowable_kn: 17
    ultimate_kn: 25
    reason: {ja: 架空の金物の値。, en: A strap of an invented make.}
  roof_seam:
    kind: declared
    allowable_kn: 3.6
    reason: {ja: 架空のビス 1 本あたりの値。, en: One screw of an invented make.}

# A wall type is a panel and the joints at its foot and its head.
wall_types:
  ground:
    kind: clt
    panel: wall_150
    tie_down: base_tie_down
    tie_down_edge_mm: 185
    shear_connector: shear_connector
    shear_connector_count: 3
    head_connector: shear_connector  # as many as at the foot
    bearing_stiffness_n_per_mm3: 15.6
  upper:
    kind: clt
    panel: wall_150
    tie_down: storey_tie_down
    tie_down_edge_mm: 185
    shear_connector: shear_connector
    shear_connector_count: 2
    head_connector: shear_connector
    head_tie_down: roof_tie  # where no wall stands above
    bearing_stiffness_n_per_mm3: 15.6

walls: {include: clt_house/walls.csv}

# The windows and doors cut their walls into piers, lintels and spandrels.
wall_openings: {include: clt_house/openings.csv}
lintel_types:
  L:
    panel: wall_150
    shear_connector: shear_connector
    shear_connector_count: 2
    bearing_stiffness_n_per_mm3: 15.6
    floor_tie: floor_plate
    floor_tie_count: 2
    seat_mm: 45
lintels: []  # no CLT panel spans the other gaps

lateral:
  distribution: diaphragm  # or plan_areas, declared_areas

mechanism:
  ductility: {kind: notice_611, construction: narrow_panels, lintels_and_gaps_conform: true}

pushover:
  p_delta: true
  step_deg: 5  # The whole building is pushed in 72 directions, and the weakest is then refined.

members:
  sections:
    CLT210: {kind: clt, panel: floor}
    CLT150: {kind: clt, panel: roof}
    G360: {kind: timber, grade: E65-F225, width_mm: 150, depth_mm: 360, unit_weight_kn_per_m3: 4}
    G270: {kind: timber, grade: E65-F225, width_mm: 150, depth_mm: 270, unit_weight_kn_per_m3: 4}

  # The panels span along Y, over the walls and over the beams between them.
  decks:
    - {name: F1, level: 1, section: CLT210, angle_deg: 90}
    - {name: F2, level: 2, section: CLT210, angle_deg: 90}
    - {name: R, level: 3, section: CLT150, angle_deg: 90, continuous: true, hold_down: roof_seam}

  # Each beam finds the walls and beams under it from the plan.
  beams: {include: clt_house/beams.csv}

  bearing: {buckling_length_factor: 1}  # the floors hold the heads of the walls

roof:
  diaphragms:
    - {level: 1, connection: roof_seam, spacing_mm: 100, splice: floor_strap}
    - {level: 2, connection: roof_seam, spacing_mm: 100, splice: floor_strap}
    - {level: 3, connection: roof_seam, spacing_mm: 150, splice: floor_strap}
  fixings:
    - {name: {ja: 防水シートの固定ディスク, en: Membrane fastener}, allowable_kn: 0.9, width_mm: 600, spacing_mm: 450}

# The entrance floor, which spans between the foundation beams. Edges that are not fixed are pinned.
slabs:
  types:
    t150: {thickness_mm: 150, bars: D13@200, bar_centre_mm: 40, finishes_kn_per_m2: 0.6, live_kn_per_m2: 1.8}
  panels:
    - {name: S1, type: t150, short_span_mm: 1545, long_span_mm: 3340, fixed_long_edges: 1, fixed_short_edges: 1}

soil:
  depth_mm: 1100  # from the ground to the foundation's underside
  n_value: 15  # sand; for clay give cohesion_kn_per_m2 and subgrade_modulus_kn_per_m3
  groundwater_depth_mm: 2500
  liquefiable: false  # by the site survey
  allowable_kn_per_m2: 70  # long-term; the bearing formula governs where it gives less

# A mat with beams under the walls. It fills the areas that the beams enclose.
foundation:
  fc_n_per_mm2: 24
  steel: SD345
  floor: floor  # the build-up of the ground floor
  mat: {thickness_mm: 300, bars: D16@150, bar_centre_mm: 70}
  types:
    FG: {width_mm: 300, depth_mm: 1500, top_bars: 4-D25, bottom_bars: 4-D25, stirrups: 2-D10@200}
    FB: {width_mm: 250, depth_mm: 1100, top_bars: 3-D19, bottom_bars: 3-D19, stirrups: 2-D10@200}  # halves the mat's spans
  beams: {include: clt_house/foundation_beams.csv}
  openings: []  # each space under the floor has its own hatch
