"""A building's plans as CAD drawings that can be edited and read back."""
