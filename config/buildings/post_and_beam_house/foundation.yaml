# Strip footings under every line of columns.
floor: floor  # the build-up of the ground floor
types:
  FG:
    width_mm: 180
    depth_mm: 850
    top_bars: 2-D16
    bottom_bars: 2-D16
    stirrups: D10@150
    footing: {width_mm: 600, thickness_mm: 150, bars: D10@200}
beams: {include: foundation_beams.csv}
