"""The prescriptive rules of April 2025 for post-and-beam buildings."""
