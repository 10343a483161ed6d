# Section 9-1.
depth_mm: 1480
n_value: 10
groundwater_depth_mm: 5200
improvement: {thickness_mm: 1000}
allowable_kn_per_m2: 150
width_mm: 1000
length_mm: 1000
inclination_deg: 11
