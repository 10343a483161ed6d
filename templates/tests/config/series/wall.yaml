# yaml-language-server: $schema=../schema/series.json
format: 1
title: {ja: 耐力壁の面内せん断試験, en: Racking test of a wall}
simulated: true  # 実測データに替えたら消す / Remove once the records are your own
kind: wall  # 接合部は joint / `joint` for a connection
fixing: fixed_base  # タイロッド式は tie_rod / or `tie_rod`
length_mm: 910
alpha: 0.95  # 低減係数 α / Reduction factor
specimens:  # パスはプロジェクトのフォルダから / Paths start at the project's folder
  - {name: W1, file: data/wall_1.csv}
  - {name: W2, file: data/wall_2.csv}
  - {name: W3, file: data/wall_3.csv}
