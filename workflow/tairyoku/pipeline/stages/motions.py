"""The ground motions of a time history."""

from tairyoku.pipeline.stage import Stage

STAGES: tuple[Stage, ...] = (
    Stage(
        "motions",
        "tairyoku.building.motions.stage",
        config=("time_history", "seismic"),
        writes=("motions", "motion_spectra", "motion_accelerations"),
        only_with="time_history",
    ),
)
