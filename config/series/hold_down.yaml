# yaml-language-server: $schema=../schema/series.json
format: 1
title: {ja: 柱脚のホールダウン金物, en: Hold-down at a column foot}
simulated: true
kind: joint
alpha: 0.95
record:
  displacement: [変位1, 変位2]  # averaged
  load_factor: 10  # kN per volt
specimens:
  - {name: HD1, file: data/hold_down/1.csv}
  - {name: HD2, file: data/hold_down/2.csv}
  - {name: HD3, file: data/hold_down/3.csv}
  - {name: HD4, file: data/hold_down/4.csv}
  - {name: HD5, file: data/hold_down/5.csv}
  - {name: HD6, file: data/hold_down/6.csv}
