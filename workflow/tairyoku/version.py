"""The release, and the format of the config and results that it reads and writes."""

VERSION = "0.1.0"
FORMAT = 1
