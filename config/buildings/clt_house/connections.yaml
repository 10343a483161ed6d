# Strength, stiffness and deformation limit come from the series in config/series.
base_tie_down:
  kind: tested
  series: base_tie_down
  elongation: 0.1
  reason: &rolled_thread {ja: 伸び率は ABR ボルトの値とする。, en: The strain is taken as that of an ABR bolt.}
storey_tie_down: {kind: tested, series: storey_tie_down, elongation: 0.1, reason: *rolled_thread}
shear_connector: {kind: tested, series: shear_connector}
roof_seam:
  kind: declared
  allowable_kn: 3.6
  reason: {ja: 架空のビス 1 本あたりの値。, en: One screw of an invented make.}
