depth_mm: 900  # from the ground to the foundation's underside
n_value: 15  # sand; for clay give cohesion_kn_per_m2 and subgrade_modulus_kn_per_m3
groundwater_depth_mm: 2500
allowable_kn_per_m2: 80  # long-term; the bearing formula governs where it gives less
