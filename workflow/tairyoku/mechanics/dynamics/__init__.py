"""The pushover's building under ground motions, with all runs in one array. Units are kN, mm and s."""
