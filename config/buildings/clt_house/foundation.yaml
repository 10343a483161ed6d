# A mat with beams under the walls. It fills the areas that the beams enclose.
fc_n_per_mm2: 24
steel: SD345
floor: floor  # the build-up of the ground floor
mat: {thickness_mm: 250, bars: D16@200, bar_centre_mm: 70}
types:
  FG: {width_mm: 300, depth_mm: 1300, top_bars: 4-D22, bottom_bars: 4-D22, stirrups: 2-D10@200}
  FB: {width_mm: 250, depth_mm: 900, top_bars: 3-D19, bottom_bars: 3-D19, stirrups: 2-D10@200}  # halves the mat's spans
beams: {include: foundation_beams.csv}
