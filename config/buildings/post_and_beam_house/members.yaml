sections:
  45x105: {kind: timber, grade: ungraded, species: douglas_fir, width_mm: 45, depth_mm: 105}
  G180: {kind: timber, grade: E65-F225, width_mm: 120, depth_mm: 180, unit_weight_kn_per_m3: 4}
  G240: {kind: timber, grade: E65-F225, width_mm: 120, depth_mm: 240, unit_weight_kn_per_m3: 4}
  G300: {kind: timber, grade: E105-F300, species: douglas_fir, width_mm: 120, depth_mm: 300}
  C120: {kind: timber, grade: ungraded, species: hinoki, width_mm: 120, depth_mm: 120}
  M16: {kind: tie, area_mm2: 166, allowable_kn: 38.3}
column_section: C120

# Joists, and rafters over the single-storey part, span along X between the beams.
decks:
  - {name: J1, level: 1, section: 45x105, spacing_mm: 303, angle_deg: 0}

# Each beam finds its columns from the plan. The roof beams take their load by `tributary_mm`.
beams: {include: beams.csv}

# On line D the ceiling is open: a pair of rafters with a tie against their thrust.
frames:
  - name: TD
    level: 2
    planar: true
    nodes:
      - {name: S, x_mm: 5460, y_mm: 0, support: pin}
      - {name: R, x_mm: 5460, y_mm: 3640, z_mm: 1092}
      - {name: N, x_mm: 5460, y_mm: 7280, support: roller}
    members:
      - {name: S-R, section: G240, nodes: [S, R], pinned: end, tributary_mm: 1820}
      - {name: N-R, section: G240, nodes: [N, R], pinned: end, tributary_mm: 1820}
      - {name: S-N, section: M16, nodes: [S, N]}
