# yaml-language-server: $schema=../schema/series.json
format: 1
title: {ja: せん断金物, en: Shear connector}
simulated: true
kind: joint
joints_per_specimen: 2  # one on each side of the loaded panel
record:
  displacement: [Front, Back]  # averaged
specimens:
  - {name: SC1, file: data/shear_connector/1.csv}
  - {name: SC2, file: data/shear_connector/2.csv}
  - {name: SC3, file: data/shear_connector/3.csv}
  - {name: SC4, file: data/shear_connector/4.csv}
  - {name: SC5, file: data/shear_connector/5.csv}
  - {name: SC6, file: data/shear_connector/6.csv}
