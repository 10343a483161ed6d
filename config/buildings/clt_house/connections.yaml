base_tie_down: {kind: declared, allowable_kn: 80}
storey_tie_down: {kind: declared, allowable_kn: 80}
shear_connector: {kind: declared, allowable_kn: 40}
