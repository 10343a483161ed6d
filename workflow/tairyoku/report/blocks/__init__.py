"""The blocks of a report, from steps, checks, notes and tables."""
