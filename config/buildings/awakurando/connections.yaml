panel_bolt: {kind: declared, governed_by: steel, allowable_kn: 79.6, ultimate_kn: 93.0, stiffness_kn_per_mm: 34.3, limit_mm: 20, elongation: 0.1}
anchor_bolt: {kind: declared, governed_by: steel, allowable_kn: 79.6, ultimate_kn: 93.0, stiffness_kn_per_mm: 34.3, limit_mm: 40, elongation: 0.1}
shear_connector: {kind: declared, allowable_kn: 38.3, ultimate_kn: 57.5}
roof_seam: {kind: declared, allowable_kn: 3.67}
