# yaml-language-server: $schema=../schema/series.json
format: 1
title: {ja: 構造用合板耐力壁（タイロッド式）, en: Plywood wall with tie rods}
simulated: true
kind: wall
fixing: tie_rod  # evaluated on the true shear angle
length_mm: 910
alpha: 0.9
record:
  height_mm: 2730
  gauges: {top: H1, sill: H2, rising_foot: V3, sinking_foot: V4, span_mm: 910}
specimens:
  - {name: P1, file: data/plywood_wall/1.csv}
  - {name: P2, file: data/plywood_wall/2.csv}
  - {name: P3, file: data/plywood_wall/3.csv}
