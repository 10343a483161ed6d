# A wall type is a panel and the joint at its foot. Its connections are named in connections.yaml.
ground:
  kind: clt
  panel: wall_150
  tie_down: base_tie_down
  tie_down_edge_mm: 185
  shear_connector: shear_connector
  shear_connector_count: 3
  bearing_stiffness_n_per_mm3: 15.6
upper:
  kind: clt
  panel: wall_150
  tie_down: storey_tie_down
  tie_down_edge_mm: 185
  shear_connector: shear_connector
  shear_connector_count: 2
  bearing_stiffness_n_per_mm3: 15.6
