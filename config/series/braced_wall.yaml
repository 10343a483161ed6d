# yaml-language-server: $schema=../schema/series.json
format: 1
title: {ja: 筋かい耐力壁, en: Braced wall}
simulated: true
kind: wall
fixing: fixed_base
length_mm: 910
alpha: 0.95
bare_frame: bare_frame  # subtracted, on the criterion that governs this wall
record:
  height_mm: 2730
  gauges: {top: H1, sill: H2, rising_foot: V3, sinking_foot: V4, span_mm: 910}
specimens:
  - {name: B1, file: data/braced_wall/1.csv}
  - {name: B2, file: data/braced_wall/2.csv}
  - {name: B3, file: data/braced_wall/3.csv}
