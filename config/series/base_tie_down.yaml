# yaml-language-server: $schema=../schema/series.json
format: 1
title: {ja: 壁脚部の引張金物, en: Base tie-down}
simulated: true
kind: joint
limit_mm: 50  # beyond the standard 30 mm, to show the 40 mm that a CLT base joint must reach
record:
  displacement: [変位1, 変位2]  # averaged
specimens:
  - {name: BT1, file: data/base_tie_down/1.csv}
  - {name: BT2, file: data/base_tie_down/2.csv}
  - {name: BT3, file: data/base_tie_down/3.csv}
  - {name: BT4, file: data/base_tie_down/4.csv}
  - {name: BT5, file: data/base_tie_down/5.csv}
  - {name: BT6, file: data/base_tie_down/6.csv}
