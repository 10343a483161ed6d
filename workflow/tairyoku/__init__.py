"""Japanese timber engineering from the test rig to the building check."""
