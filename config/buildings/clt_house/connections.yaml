base_tie_down: {kind: declared, allowable_kn: 85, ultimate_kn: 140, stiffness_kn_per_mm: 35, limit_mm: 45, elongation: 0.1}
storey_tie_down: {kind: declared, allowable_kn: 62, ultimate_kn: 100, stiffness_kn_per_mm: 35, limit_mm: 24, elongation: 0.1}
shear_connector: {kind: declared, allowable_kn: 47, ultimate_kn: 75, stiffness_kn_per_mm: 35, limit_mm: 24}
roof_seam: {kind: declared, allowable_kn: 3.6}
