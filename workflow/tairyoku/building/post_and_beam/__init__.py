"""Braced and sheathed walls, and the joints at column heads and feet."""
