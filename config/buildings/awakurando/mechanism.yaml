axial_load: false
