"""Building stages: loads, walls, storeys, members and foundation."""
