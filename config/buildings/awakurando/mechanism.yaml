axial_load: false
hinge_level: 2  # the upper joints must yield first
tier_forces: false  # as published: the mechanism's forces come from the roof alone
ductility: {kind: notice_611, construction: large_panels_2}
