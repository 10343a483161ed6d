wall_150: {grade: S60-5-5}
floor: {grade: Mx60-5-7}
roof: {grade: Mx60-5-5}
