brace: {kind: braced, brace: 45x90, multiplier: 2.0}
plywood: {kind: sheathed, multiplier: 2.5}
