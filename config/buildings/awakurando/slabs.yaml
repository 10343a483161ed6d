# Section 6-6, which calculates with Fc21 although the building's concrete is Fc24.
fc_n_per_mm2: 21
types:
  t150:
    thickness_mm: 150
    bars: D13@200
    bar_centre_mm: 40
    long_bar_centre_mm: 50  # not printed; the printed steel areas of the long spans all have d = 100 mm
    finishes_kn_per_m2: 0.03
    live_kn_per_m2: 1.8
panels: {include: slabs.csv}
