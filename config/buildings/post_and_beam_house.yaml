# yaml-language-server: $schema=../schema/buildings.json
format: 1
title: {ja: 木造軸組 2階建て住宅（架空）, en: Two-storey post-and-beam house (invented)}
simulated: true
particulars:
  site: {ja: 架空の敷地, en: An invented site}
  use: {ja: 一戸建ての住宅, en: Detached house}
  ground_survey: {ja: 標準貫入試験で N 値 15（架空）, en: "Standard penetration test, N = 15 (invented)"}
  strata: {ja: 表土の下の砂層を支持地盤とする（架空）, en: Sand under the topsoil bears the house (invented)}

grid:
  x_mm: {A: 0, B: 1820, C: 3640, D: 5460, E: 7280, F: 9100}
  y_mm: {1: 0, 2: 1820, 3: 3640, 4: 5460, 5: 7280}
base_height_mm: 400

# Lowest first; heights are between the tops of the beams.
levels:
  - height_mm: 2900
    outline_mm: [[0, 0], [9100, 0], [9100, 7280], [0, 7280]]
    build_up: floor
    roof_build_up: roof  # over the single-storey part
    roof_slope_deg: 16.7
    outer_wall: outer_wall
  - height_mm: 2800
    outline_mm: [[0, 0], [7280, 0], [7280, 7280], [0, 7280]]
    build_up: roof
    roof_slope_deg: 16.7
    outer_wall: outer_wall

build_ups:
  floor:
    use: residential
    layers:
      - {name: {ja: 床組・仕上げ, en: Joists and flooring}, weight_n_per_m2: 450}
      - {name: {ja: 天井, en: Ceiling}, weight_n_per_m2: 150}
      - {name: {ja: 間仕切壁, en: Partitions}, weight_n_per_m2: 300}
  roof:
    use: none
    layers:
      - {name: {ja: 金属板ぶき・小屋組, en: Sheet roofing and framing}, weight_n_per_m2: 450}
      - {name: {ja: 天井・断熱, en: Ceiling and insulation}, weight_n_per_m2: 200}
  outer_wall:
    use: none
    layers:
      - {name: {ja: サイディング・軸組・内装, en: "Siding, framing and lining"}, weight_n_per_m2: 600}

seismic: {zone_factor: 1.0, soil_class: 2}

wind: {speed_m_per_s: 32, roughness: III}

snow:
  depth_mm: 300

takedown:
  method: plan_areas

connections:
  hold_down: {kind: tested, series: hold_down}
  rafter_tie: {kind: declared, allowable_kn: 1.5, reason: {ja: 架空のひねり金物の値。, en: An invented rafter tie.}}

wall_types:
  brace: {kind: braced, brace: 45x90, series: braced_wall}  # rated in config/series/braced_wall.yaml
  plywood:
    kind: sheathed
    multiplier: 2.5
    backbone:  # for Qu; a wall with a series takes its backbone from the tests
      drift_rad: [1/150, 1/60, 1/20]
      shear_kn_per_m: [4.9, 8.0, 8.8]
      reason: {ja: 架空の荷重変形関係。, en: An invented curve.}
    hysteresis:  # for the time history; a wall with a series takes its loops from the tests
      friction: 0.15
      unloading_stiffness: 1.5
      reloading_slope: 0.3
      reloading_power: 4
      cyclic_loss: 0.15
      reason: {ja: 架空の履歴則。, en: Invented loops.}

walls: {include: post_and_beam_house/walls.csv}
columns: {include: post_and_beam_house/columns.csv}

lateral:
  directions_deg: [0, 90]
  drift_limit_rad: 1/120
  reason: {ja: 外装材は乾式で、変形に追従する。, en: The cladding is dry-fixed and can follow the drift.}

# A Ds asks for the pushover and Qu ≥ Qun, which a house of this size does not need by law.
mechanism:
  ductility: {kind: timber_frame, plasticity: high, mainly_braced: false}

# For reference only. The braced walls' loops are fitted to the records of their series.
time_history:
  motions:
    - {name: M1, generate: very_rare, seed: 1}
    - {name: M2, generate: very_rare, seed: 2}
  scales: [0.2, 0.6, 1]  # a fifth of the very rare motion is the rare one

# Offered beside the 13 standard joints. A column gets the lightest that suffices, unless it names one.
column_ends:
  joints:
    - connection: hold_down

sills: {section: C120}  # with M12 anchor bolts

members:
  sections:
    45x105: {kind: timber, grade: ungraded, species: douglas_fir, width_mm: 45, depth_mm: 105}
    G180: {kind: timber, grade: E65-F225, width_mm: 120, depth_mm: 180, unit_weight_kn_per_m3: 4}
    G240: {kind: timber, grade: E65-F225, width_mm: 120, depth_mm: 240, unit_weight_kn_per_m3: 4}
    G300: {kind: timber, grade: E105-F300, species: douglas_fir, width_mm: 120, depth_mm: 300}
    T180: {kind: timber, grade: E65-F225, width_mm: 180, depth_mm: 180, unit_weight_kn_per_m3: 4}
    C120: {kind: timber, grade: ungraded, species: hinoki, width_mm: 120, depth_mm: 120}
  column_section: C120

  # Joists and rafters span along X between the beams. `hold_down` keeps each rafter on in a storm.
  decks:
    - {name: J1, level: 1, section: 45x105, spacing_mm: 303, angle_deg: 0, hold_down: rafter_tie}
    - {name: R2, level: 2, section: 45x105, spacing_mm: 455, angle_deg: 0, hold_down: rafter_tie}

  # Each beam finds its columns from the plan.
  beams: {include: post_and_beam_house/beams.csv}

  # On line D the ceiling is open: a pair of rafters with a tie beam against their thrust.
  frames:
    - name: TD
      level: 2
      planar: true
      nodes:
        - {name: S, x_mm: 5460, y_mm: 0, support: pin}
        - {name: R, x_mm: 5460, y_mm: 3640, z_mm: 1092}
        - {name: N, x_mm: 5460, y_mm: 7280, support: roller}
      members:
        - {name: S-R, section: G240, nodes: [S, R], pinned: end, carries_deck: true}
        - {name: N-R, section: G240, nodes: [N, R], pinned: end, carries_deck: true}
        - {name: S-N, section: T180, nodes: [S, N], pinned: both}

roof:
  diaphragms:
    - level: 1
      allowable_kn_per_m: 3.9
      roof_allowable_kn_per_m: 1.9  # over the single-storey part
      splice: strap_bolt
      seismic: first_stage
      reason: &assumed {ja: 構造用合板張りとして仮定した値（架空）, en: assumed for plywood sheathing in this invented house}
    - {level: 2, allowable_kn_per_m: 1.9, splice: strap_bolt, seismic: first_stage, reason: *assumed}
  fixings:
    - {name: {ja: 吊子, en: Clip}, allowable_kn: 0.6, width_mm: 455, spacing_mm: 455}

# The entrance floor, which spans between the foundation beams. Edges that are not fixed are pinned.
slabs:
  types:
    t120: {thickness_mm: 120, bars: D10@200, bar_centre_mm: 35, finishes_kn_per_m2: 0.6, live_kn_per_m2: 1.8}
  panels:
    - {name: S1, type: t120, short_span_mm: 1670, long_span_mm: 3490}

soil:
  depth_mm: 450  # from the ground to the foundation's underside
  n_value: 15  # sand; for clay give cohesion_kn_per_m2 and subgrade_modulus_kn_per_m3
  allowable_kn_per_m2: 50  # long-term; the bearing formula governs where it gives less

# Strip footings under every line of columns.
foundation:
  floor: floor  # the build-up of the ground floor
  types:
    FG:
      width_mm: 180
      depth_mm: 850
      top_bars: 2-D19
      bottom_bars: 2-D19
      stirrups: D10@150
      footing: {width_mm: 600, thickness_mm: 150, bars: D10@200}
  beams: {include: post_and_beam_house/foundation_beams.csv}
  openings:  # crawl holes, with the depth that is left under each
    - {name: H1, x_mm: 3640, y_mm: 2730, depth_mm: 500, top_bars: 3-D16, bottom_bars: 3-D16, stirrups: 2-D10@100}
    - {name: H2, x_mm: 4550, y_mm: 3640, depth_mm: 500, top_bars: 3-D16, bottom_bars: 3-D16, stirrups: 2-D10@100}
