# yaml-language-server: $schema=../schema/series.json
format: 1
title: {ja: ドリフトピン接合部, en: Drift-pinned joint}
simulated: true
kind: dowel
diameter_mm: 16
record:
  displacement: [Front, Back]  # averaged
specimens:
  - {name: D1, file: data/drift_pin/1.csv}
  - {name: D2, file: data/drift_pin/2.csv}
  - {name: D3, file: data/drift_pin/3.csv}
  - {name: D4, file: data/drift_pin/4.csv}
