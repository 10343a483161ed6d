{speed_m_per_s: 32, roughness: III}
