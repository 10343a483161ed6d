"""The ground motions of a time history."""
