"""The resolved building: a pure function of the config, and the only place that knows what is where."""
