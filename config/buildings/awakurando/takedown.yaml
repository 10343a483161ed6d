method: wall_length
