depth_mm: 450  # from the ground to the foundation's underside
n_value: 15  # sand; for clay give cohesion_kn_per_m2 and subgrade_modulus_kn_per_m3
allowable_kn_per_m2: 50  # long-term; the bearing formula governs where it gives less
