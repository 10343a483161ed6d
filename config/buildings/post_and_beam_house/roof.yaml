diaphragms:
  - level: 1
    allowable_kn_per_m: 3.9
    seismic: first_stage
    reason: &assumed {ja: 構造用合板張りとして仮定した値（架空）, en: assumed for plywood sheathing in this invented house}
  - {level: 2, allowable_kn_per_m: 1.9, seismic: first_stage, reason: *assumed}
fixings:
  - {name: {ja: 吊子, en: Clip}, allowable_kn: 0.6, width_mm: 455, spacing_mm: 455}
