"""Reports and charts. Reads result tables and computes nothing."""
