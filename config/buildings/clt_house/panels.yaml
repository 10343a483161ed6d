wall_150: {grade: S60-5-5, wall_finish_n_per_m2: 100}
floor: {grade: Mx60-5-7}
roof: {grade: Mx60-5-5}
