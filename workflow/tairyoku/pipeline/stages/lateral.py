"""Wall forces and checks, and the storey criteria."""

from tairyoku.pipeline.stage import Stage

STAGES: tuple[Stage, ...] = (
    Stage(
        "lateral",
        "tairyoku.building.lateral.stage",
        config=(
            "levels",
            "base_height_mm",
            "wall_types",
            "walls",
            "lateral",
            "seismic",
            "lintel_types",
            "lintels",
            "build_ups",
        ),
        reads=("storeys", "wall_stiffness", "frame_walls", "panels", "connections"),
        writes=("wall_layout", "centres", "wall_forces", "design_forces", "shape_factors", "lintel_forces"),
    ),
    Stage(
        "brace_senses",
        "tairyoku.building.post_and_beam.senses_stage",
        config=("levels", "wall_types", "walls", "lateral"),
        reads=("frame_walls", "wall_forces", "design_forces"),
    ),
    Stage(
        "diaphragms",
        "tairyoku.building.diaphragms.stage",
        config=("roof", "levels", "wall_types", "walls"),
        reads=("connections", "sections", "storeys", "wall_forces", "ductility"),
    ),
    Stage(
        "clt_walls",
        "tairyoku.building.lateral.walls_stage",
        config=(
            "levels",
            "build_ups",
            "wall_types",
            "walls",
            "lateral",
            "mechanism",
            "columns",
            "base_height_mm",
            "wind",
            "connection_checks",
            "lintel_types",
            "lintels",
            "route",
            "seismic",
            "panels",
        ),
        reads=(
            "panels",
            "connections",
            "withdrawal",
            "climate",
            "storeys",
            "axial_loads",
            "design_forces",
            "shape_factors",
            "mechanism",
            "lintel_forces",
            "ductility",
        ),
    ),
)
