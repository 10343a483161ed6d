brace: {kind: braced, brace: 45x90, series: braced_wall}  # rated in config/series/braced_wall.yaml
plywood: {kind: sheathed, multiplier: 2.5}
