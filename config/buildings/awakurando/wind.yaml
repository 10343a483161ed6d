speed_m_per_s: 30
roughness: II
reference_height_mm: 6130
