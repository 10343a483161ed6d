"""Jobs, their fingerprints and receipts, and what a run leaves in results/."""
