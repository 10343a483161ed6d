# Each type is a panel with the joint at its foot. Bearing stiffness is 2,340 N/mm per mm over the thickness.
upper:
  kind: clt
  panel: wall_150
  tie_down: panel_bolt
  tie_down_edge_mm: 185
  shear_connector: shear_connector
  shear_connector_count: 2
  bearing_stiffness_n_per_mm3: 15.6
  joint_tie_down_n_per_mm: 4000
  joint_axial_load: false
lower_3:
  kind: clt
  panel: wall_150
  tie_down: anchor_bolt
  tie_down_edge_mm: 185
  shear_connector: shear_connector
  shear_connector_count: 3
  bearing_stiffness_n_per_mm3: 15.6
  joint_tie_down_n_per_mm: 4000
lower_4:
  kind: clt
  panel: wall_150
  tie_down: anchor_bolt
  tie_down_edge_mm: 185
  shear_connector: shear_connector
  shear_connector_count: 4
  bearing_stiffness_n_per_mm3: 15.6
  joint_tie_down_n_per_mm: 4000
lower_5:
  kind: clt
  panel: wall_150
  tie_down: anchor_bolt
  tie_down_edge_mm: 185
  shear_connector: shear_connector
  shear_connector_count: 5
  bearing_stiffness_n_per_mm3: 15.6
  joint_tie_down_n_per_mm: 4000
through:
  kind: clt
  panel: wall_210
  tie_down: anchor_bolt
  tie_down_edge_mm: 185
  shear_connector: shear_connector
  shear_connector_count: 2
  bearing_stiffness_n_per_mm3: 11.143
  joint_tie_down_n_per_mm: 4000
  joint_axial_load: false
  buckling_length_factor: 2
