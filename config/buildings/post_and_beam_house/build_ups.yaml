floor:
  use: residential
  layers:
    - {name: {ja: 床組・仕上げ, en: Joists and flooring}, weight_n_per_m2: 450}
    - {name: {ja: 天井, en: Ceiling}, weight_n_per_m2: 150}
    - {name: {ja: 間仕切壁, en: Partitions}, weight_n_per_m2: 300}
roof:
  use: none
  layers:
    - {name: {ja: 金属板ぶき・小屋組, en: Sheet roofing and framing}, weight_n_per_m2: 450}
    - {name: {ja: 天井・断熱, en: Ceiling and insulation}, weight_n_per_m2: 200}
outer_wall:
  use: none
  layers:
    - {name: {ja: サイディング・軸組・内装, en: "Siding, framing and lining"}, weight_n_per_m2: 600}
