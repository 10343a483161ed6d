# yaml-language-server: $schema=../schema/series.json
format: 1
title: {ja: 胴差の仕口, en: Girder joint}
simulated: true
kind: joint  # still rising at 30 mm, so the load there is Pmax
alpha: 0.95
record:
  displacement: [Front, Back]  # averaged
specimens:
  - {name: G1, file: data/girder_joint/1.csv}
  - {name: G2, file: data/girder_joint/2.csv}
  - {name: G3, file: data/girder_joint/3.csv}
  - {name: G4, file: data/girder_joint/4.csv}
  - {name: G5, file: data/girder_joint/5.csv}
  - {name: G6, file: data/girder_joint/6.csv}
