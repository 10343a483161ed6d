# One storey in two tiers of panels. The drawings are lost, so weights and areas are declared.
- height_mm: 1850
  storey: 1
  weight_kn: 165
  centre_of_mass_mm: [8370, 7350]
  reason: {ja: 原計算書 2-2、7-1 の値, en: sections 2-2 and 7-1 of the published calculation}
  wind_area_x_m2: 22.92  # 19.1 m × 1.2 m
  wind_area_y_m2: 22.92
- height_mm: 3018
  storey: 1
  weight_kn: 320.7
  centre_of_mass_mm: [8370, 7350]
  reason: {ja: 原計算書 2-2、7-1 の値, en: sections 2-2 and 7-1 of the published calculation}
  build_up: roof
  area_m2: 325
  roof_slope_deg: 14.036
  roof_rise_mm: 777  # puts the ridge at 6.285 m
  wind_area_x_m2: 35.62  # 19.1 m × 3.73 m / 2
  wind_area_y_m2: 35.62
