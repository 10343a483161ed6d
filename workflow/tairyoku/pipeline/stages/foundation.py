"""Slabs, soil and foundation."""

from tairyoku.pipeline.stage import Stage

STAGES = (
    Stage("slabs", "tairyoku.building.slabs", config=("slabs",), writes=("slabs",)),
    Stage(
        "foundation",
        "tairyoku.building.foundation.stage",
        config=(
            "route",
            "levels",
            "wall_types",
            "walls",
            "columns",
            "members",
            "base_height_mm",
            "seismic",
            "lateral",
            "lintel_types",
            "lintels",
            "soil",
            "foundation",
        ),
        reads=(
            "area_loads",
            "climate",
            "storeys",
            "axial_loads",
            "wall_forces",
            "mechanism",
            "frame_walls",
            "frame_feet",
        ),
        writes=(
            "bearing_capacity",
            "foundation_cases",
            "foundation_plan",
            "contact_pressures",
            "foundation_beams",
            "foundation_diagrams",
            "mat_panels",
        ),
    ),
)
