"""CLT walls that start above level 1, and what carries them."""
