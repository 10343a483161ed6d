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
