"""The stages of a test series."""

from tairyoku.pipeline.stage import Stage

_SPECIMEN_KEYS = (
    "kind", "specimens", "record", "fixing", "limit_rad", "limit_mm", "joints_per_specimen", "diameter_mm",
    "span_mm", "yield_point",
)  # fmt: skip
_SPECIMEN_TABLES = ("specimens", "specimen_values", "curves", "cycles", "protocols")

# One job for each specimen that has a `file`. It sees its own entry alone in `specimens`.
SPECIMEN = Stage(
    "fit", "tairyoku.lab.specimen_stage", config=_SPECIMEN_KEYS, writes=(*_SPECIMEN_TABLES, "hysteresis")
)

# Reads every table of its specimens, through `workspace.specimens`.
SERIES = Stage(
    "rating",
    "tairyoku.lab.series_stage",
    config=(
        *_SPECIMEN_KEYS,
        "simulated",
        "length_mm",
        "alpha",
        "bare_frame",
        "tension",
        "specified_strength_n_per_mm2",
    ),
    writes=(*_SPECIMEN_TABLES, "statistics", "rating"),
)

# Only where the series asks for it, or a building with a time history names it. It reads the records whole.
CALIBRATION = Stage(
    "calibration",
    "tairyoku.lab.calibration_stage",
    config=_SPECIMEN_KEYS,
    writes=("hysteresis_law", "specimen_laws", "hysteresis_shape", "hysteresis_errors", "hysteresis_traces"),
)
