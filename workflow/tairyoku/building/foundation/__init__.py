"""The soil, and a spread foundation on it."""
