# yaml-language-server: $schema=../schema/series.json
format: 1
title: {ja: ドリフトピンの曲げ, en: Drift pin in bending}
simulated: true
kind: pin_bending
diameter_mm: 16
span_mm: 160
specimens:  # one file holds all three
  - {name: PB1, file: data/pin_bending/pins.csv, block: 1}
  - {name: PB2, file: data/pin_bending/pins.csv, block: 2}
  - {name: PB3, file: data/pin_bending/pins.csv, block: 3}
