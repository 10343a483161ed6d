# yaml-language-server: $schema=../schema/series.json
format: 1
title: {ja: 構造用合板耐力壁（タイロッド式）, en: Plywood wall with tie rods}
simulated: true
kind: wall
fixing: tie_rod  # evaluated on the true shear angle
length_mm: 910
alpha: 0.9
date: "2026-04-15"
place: {ja: 架空の試験所, en: An invented laboratory}
materials:
  ja: 構造用合板 12 mm、くぎ N50 @150、柱・土台 スギ 105 × 105、梁 ベイマツ 105 × 180
  en: 12 mm structural plywood, N50 nails at 150, sugi posts and sill 105 × 105, Douglas fir beam 105 × 180
failure_mode: {ja: くぎの引抜けとパンチングアウト, en: Nails withdrew and pulled through the plywood}
record:
  height_mm: 2730
  gauges: {top: H1, sill: H2, rising_foot: V3, sinking_foot: V4, span_mm: 910}
specimens:
  - {name: P1, file: data/plywood_wall/1.csv, density_kg_per_m3: 410, moisture_percent: 14.2}
  - {name: P2, file: data/plywood_wall/2.csv, density_kg_per_m3: 395, moisture_percent: 13.6}
  - {name: P3, file: data/plywood_wall/3.csv, density_kg_per_m3: 428, moisture_percent: 15.1}
