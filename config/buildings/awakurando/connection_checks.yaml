# Forces as printed in sections 5-4, 6-3 and 6-4. The seams of 6-5 are checked in roof.yaml.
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
- {name: W2-roof, connection: roof_screw, duration: short, wall: W2, length_mm: 1800, pitch_mm: 75}
- {name: W5-roof, connection: roof_screw, duration: short, wall: W5, length_mm: 1810, pitch_mm: 75}
- {name: W6-roof, connection: roof_screw, duration: short, wall: W6, length_mm: 1500, pitch_mm: 125}
- {name: W7-roof, connection: roof_screw, duration: short, wall: W7, length_mm: 1800, pitch_mm: 125}
- {name: W8-roof, connection: roof_screw, duration: short, wall: W8, length_mm: 1800, pitch_mm: 125}
- {name: M4-roof, connection: roof_screw, duration: short, wall: M4, length_mm: 1800, pitch_mm: 100}
- {name: M5-roof, connection: roof_screw, duration: short, wall: M5, length_mm: 1800, pitch_mm: 125}
- {name: M6-roof, connection: roof_screw, duration: short, wall: M6, length_mm: 1500, pitch_mm: 75}
- {name: M10-roof, connection: roof_screw, duration: short, wall: M10, length_mm: 1800, pitch_mm: 75}
- {name: M12-roof-screws, connection: roof_screw, duration: short, wall: M12, length_mm: 1800, pitch_mm: 125}
