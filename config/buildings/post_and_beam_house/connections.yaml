hold_down: {kind: tested, series: hold_down}
