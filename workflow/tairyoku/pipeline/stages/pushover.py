"""Wall stiffness, the pushovers, the mechanism, Ds and Qu/Qun."""

from tairyoku.pipeline.stage import Stage

STAGES: tuple[Stage, ...] = (
    Stage(
        "wall_stiffness",
        "tairyoku.building.pushover.stiffness",
        config=("levels", "build_ups", "wall_types", "walls", "lintel_types", "lintels", "lateral"),
        reads=("panels", "connections", "storeys"),
        writes=("wall_stiffness",),
    ),
    Stage(
        "pushover",
        "tairyoku.building.pushover.stage",
        config=(
            "levels",
            "build_ups",
            "wall_types",
            "walls",
            "lateral",
            "mechanism",
            "pushover",
            "ultimate",
            "lintel_types",
            "lintels",
            "panels",
            "members",
        ),
        reads=("panels", "connections", "climate", "storeys", "axial_loads", "shape_factors", "frame_walls"),
        writes=(
            "wall_limits",
            "wall_curves",
            "wall_events",
            "summed_curves",
            "storey_curves",
            "storey_events",
            "yield_order",
            "ultimate",
            "sensitivity",
            "mechanism",
            "ductility",
            "frame_feet",
            "frame_members",
            "frame_events",
        ),
    ),
)
