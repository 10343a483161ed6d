floor: {}
roof: {}
