"""Wall forces and checks, the storey criteria, the mechanism and Ds."""
