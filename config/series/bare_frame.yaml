# yaml-language-server: $schema=../schema/series.json
format: 1
title: {ja: 軸組フレーム, en: Bare frame}
simulated: true
kind: wall
fixing: fixed_base
length_mm: 910
record:
  height_mm: 2730
  gauges: {top: H1, sill: H2, rising_foot: V3, sinking_foot: V4, span_mm: 910}
specimens:
  - {name: F1, file: data/bare_frame/1.csv}
  - {name: F2, file: data/bare_frame/2.csv}
  - {name: F3, file: data/bare_frame/3.csv}
