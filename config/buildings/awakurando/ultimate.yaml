# mechanism, pushover_peak, pushover or diaphragm. The others are printed for reference.
method: pushover
