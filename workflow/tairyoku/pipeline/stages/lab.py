"""The stages of a test series."""

from tairyoku.pipeline.stage import Stage

# One job for each specimen that has a `file`. It sees its own entry alone in `specimens`.
SPECIMEN = Stage("fit", "tairyoku.lab.specimen_stage", config=("kind", "specimens"), writes=())

# Reads every table of its specimens, through `workspace.specimens`.
SERIES = Stage(
    "rating", "tairyoku.lab.series_stage", config=("kind", "specimens"), writes=("statistics", "rating")
)
