# yaml-language-server: $schema=../schema/series.json
format: 1
title: {ja: 上下階の引張金物, en: Storey tie-down}
simulated: true
kind: joint
record:
  displacement: [変位1, 変位2]  # averaged
specimens:
  - {name: ST1, file: data/storey_tie_down/1.csv}
  - {name: ST2, file: data/storey_tie_down/2.csv}
  - {name: ST3, file: data/storey_tie_down/3.csv}
  - {name: ST4, file: data/storey_tie_down/4.csv}
  - {name: ST5, file: data/storey_tie_down/5.csv}
  - {name: ST6, file: data/storey_tie_down/6.csv}
