fc_n_per_mm2: 24
mat:
  thickness_mm: 180
  bars: D13@200
  bar_centre_mm: 66.5
  steel_stress_n_per_mm2: 196
  reason: {ja: 原計算書 9-4 の値（同 1-10 では 195）, en: "the value in 9-4 of the published calculation; its 1-10 has 195"}

# These are checked for a verdict. The text names neither block, and prints no reaction at the mechanism.
declared:
  reason: {ja: 原計算書 9-3、9-4 の値, en: sections 9-3 and 9-4 of the published calculation}
  areas:
    - {name: A1, load_kn: 1807.1, area_m2: 12.9}
    - {name: A2, load_kn: 1672.7, area_m2: 12.2}
  reactions:
    - {name: M5, term: short, reaction_kn_per_m: 51.0, width_mm: 210}
    - {name: W8, term: short, reaction_kn_per_m: 44.7, width_mm: 500}
  mat_moments:
    - {name: FS, term: long, moment_knm_per_m: 10.9}

# The foundation plan is lost. What follows is our guess, and its results are for reference only.
assumed_layout:
  ja: 基礎伏図が残っていないため、各耐力壁の通りを隣の通りと交わるまで延ばして基礎梁とし、囲まれた範囲を耐圧版としました。
  en: the foundation plan is lost, so we extended each wall's line until it meets its neighbours, and filled the enclosed areas with the mat.
floor: floor
types:
  FG: {width_mm: 210, depth_mm: 1565, upstand_mm: 640}  # the text does not give its bars
beams: {include: foundation_beams.csv}
