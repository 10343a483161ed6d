wall_150:
  grade: S60-5-5
  wall_finish_n_per_m2: 240
  strong_axis:
    fs_in_plane_n_per_mm2: 2.7
    reason: {ja: 原計算書 5-1 の値, en: the value in section 5-1 of the published calculation}
wall_210:
  grade: S60-7-7
  wall_finish_n_per_m2: 240
  strong_axis:
    fs_in_plane_n_per_mm2: 2.7
    reason: {ja: 原計算書 5-1 の値, en: the value in section 5-1 of the published calculation}
roof: {grade: Mx60-5-5}
