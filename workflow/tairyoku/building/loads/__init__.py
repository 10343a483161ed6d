"""Dead, live, seismic, wind and snow loads, and their way down."""
