"""Questions about finished results: how a value came about, what changed, and whether they are current."""
