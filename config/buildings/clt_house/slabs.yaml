# The entrance floor, which spans between the foundation beams. Edges that are not fixed are pinned.
types:
  t150: {thickness_mm: 150, bars: D13@200, bar_centre_mm: 40, finishes_kn_per_m2: 0.6, live_kn_per_m2: 1.8}
panels:
  - {name: S1, type: t150, short_span_mm: 1545, long_span_mm: 3340, fixed_long_edges: 1, fixed_short_edges: 1}
