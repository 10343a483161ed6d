panel_bolt: {kind: declared, allowable_kn: 79.6}
anchor_bolt: {kind: declared, allowable_kn: 79.6}
shear_connector: {kind: declared, allowable_kn: 38.3}
