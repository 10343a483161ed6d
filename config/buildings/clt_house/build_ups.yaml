floor:
  use: residential
  layers:
    - {name: {ja: 床仕上げ・天井, en: Flooring and ceiling}, weight_n_per_m2: 350}
    - {name: {ja: 間仕切壁, en: Partitions}, weight_n_per_m2: 200}
    - {name: CLT, panel: floor}
roof:
  use: none
  layers:
    - {name: {ja: 防水・断熱・天井, en: "Membrane, insulation and ceiling"}, weight_n_per_m2: 300}
    - {name: CLT, panel: roof}
outer_wall:
  use: none
  layers:
    - {name: {ja: 外装・下地・断熱, en: "Cladding, studs and insulation"}, weight_n_per_m2: 350}
