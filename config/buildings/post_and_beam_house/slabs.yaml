# The entrance floor, which spans between the foundation beams. Edges that are not fixed are pinned.
types:
  t120: {thickness_mm: 120, bars: D10@200, bar_centre_mm: 35, finishes_kn_per_m2: 0.6, live_kn_per_m2: 1.8}
panels:
  - {name: S1, type: t120, short_span_mm: 1670, long_span_mm: 3490}
