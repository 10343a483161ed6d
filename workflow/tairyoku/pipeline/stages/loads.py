"""Materials, loads, their way down, and post-and-beam walls and columns."""

from tairyoku.pipeline.stage import Stage

STAGES: tuple[Stage, ...] = (
    Stage(
        "loads",
        "tairyoku.building.loads.stage",
        config=("panels", "build_ups", "levels", "base_height_mm", "wind", "snow"),
        writes=("panels", "build_up_layers", "area_loads", "climate", "wind_pressures"),
    ),
    Stage(
        "takedown",
        "tairyoku.building.loads.takedown_stage",
        config=(
            "panels",
            "levels",
            "base_height_mm",
            "wall_types",
            "walls",
            "columns",
            "route",
            "seismic",
            "wind",
            "lintel_types",
            "lintels",
        ),
        reads=("area_loads", "climate", "carried_areas"),
        writes=("levels", "weights", "storeys"),
    ),
    Stage(
        "frame_walls",
        "tairyoku.building.post_and_beam.walls_stage",
        config=("levels", "wall_types", "walls", "columns", "members", "mechanism"),
        writes=("frame_walls",),
    ),
    Stage(
        "post_and_beam",
        "tairyoku.building.post_and_beam.stage",
        config=("levels", "wall_types", "walls", "columns", "route", "column_ends", "members"),
        reads=("frame_walls", "storeys", "axial_loads", "connections"),
        writes=("column_ends",),
    ),
    Stage(
        "columns",
        "tairyoku.building.post_and_beam.columns_stage",
        config=("levels", "base_height_mm", "wall_types", "walls", "columns", "members", "sills", "wind"),
        reads=(
            "frame_walls",
            "storeys",
            "axial_loads",
            "climate",
            "panels",
            "sections",
            "members",
            "column_ends",
        ),
        writes=("column_sections",),
    ),
    Stage(
        "sills",
        "tairyoku.building.post_and_beam.sills_stage",
        config=("levels", "wall_types", "walls", "columns", "column_ends", "members", "sills"),
        reads=("frame_walls", "sections", "column_ends", "connections"),
    ),
)
