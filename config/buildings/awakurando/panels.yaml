wall_150: {grade: S60-5-5}
wall_210: {grade: S60-7-7}
roof: {grade: Mx60-5-5}
