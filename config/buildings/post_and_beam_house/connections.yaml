hold_down: {kind: declared, allowable_kn: 35}
