"""The time history: the pushover's building under ground motions, as a supplementary study."""
