depth_mm: 300
