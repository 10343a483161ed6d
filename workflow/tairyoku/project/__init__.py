"""Config models and their loader."""
