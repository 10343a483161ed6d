sections:
  CLT210: {kind: clt, panel: floor}
  CLT150: {kind: clt, panel: roof}
  G360: {kind: timber, grade: E65-F225, width_mm: 150, depth_mm: 360, unit_weight_kn_per_m3: 4}
  G270: {kind: timber, grade: E65-F225, width_mm: 150, depth_mm: 270, unit_weight_kn_per_m3: 4}

# The panels span along Y, over the walls and over the beams between them.
decks:
  - {name: F1, level: 1, section: CLT210, angle_deg: 90}
  - {name: F2, level: 2, section: CLT210, angle_deg: 90}
  - {name: R, level: 3, section: CLT150, angle_deg: 90, continuous: true}

# Each beam finds the walls and beams under it from the plan.
beams: {include: beams.csv}

bearing: {buckling_length_factor: 1}  # the floors hold the heads of the walls
