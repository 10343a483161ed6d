"""Short ways to type a building, which the loader writes out as plain rows before anything else reads them."""
