sections:
  G600: {kind: timber, grade: E65-F225, width_mm: 150, depth_mm: 600, unit_weight_kn_per_m3: 4}
  G750: {kind: timber, grade: E65-F225, width_mm: 150, depth_mm: 750, unit_weight_kn_per_m3: 4}
  CLT1000:
    kind: clt
    panel: roof
    e_n_per_mm2: 4720
    g_n_per_mm2: 27
    reason: {ja: 原計算書 6-4 の解析入力値, en: as entered in the analysis of section 6-4}
  CLT293: {kind: clt, panel: roof, width_mm: 293}
  M16: {kind: tie, area_mm2: 166, allowable_kn: 38.3}

# 6-4. One metre of the roof with its eaves. As published, both loads are per sloping length.
frames:
  - name: R1
    use: roof
    planar: true
    self_weight: false  # it is in the 0.8 kN/m
    nodes:
      - {name: 1, x_mm: 0, z_mm: 0, support: pin}
      - {name: 2, x_mm: 1700, z_mm: 425}
      - {name: 3, x_mm: 3400, z_mm: 850, support: pin}
      - {name: 4, x_mm: 5800, z_mm: 1450}
    members:
      - name: 1-4
        section: CLT1000
        nodes: [1, 2, 3, 4]
        loads: [{case: dead, line_kn_per_m: 0.8}, {case: snow, line_kn_per_m: 1.83}]

# The beams' geometry is lost, so these are the printed forces; a blank is reported as not checked.
forces: {include: forces.csv}

# 8-1. The largest reactions: 26.3 kN long-term and 68.1 kN with snow.
reactions:
  - {name: H, section: G600, level: 1, support: W2, at_end: false, dead_kn: 26.3, snow_kn: 41.8}

assumption:
  ja: >-
    梁伏図は失われているため、原計算書の応力を用いる。B4・H1・H3 の曲げは検定比しか残っていないので、
    それに寸法効果を見込まない許容曲げモーメントを掛けて求めた（本計算の仮定）。H1 のせん断力は継手位置の値である。
    最大反力を受ける壁は不明のため、同じ厚さ・高さの W2 で代表した。
  en: >-
    The beam plan is lost, so the published forces are used. Only ratios survive for the moments of B4, H1 and H3; we
    assume each ratio times the allowable moment without the size factor. The shear of H1 is that at its splice. The wall
    under the largest reaction is not known, so W2, of the same thickness and height, stands for it.
