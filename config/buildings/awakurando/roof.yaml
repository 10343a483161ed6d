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
