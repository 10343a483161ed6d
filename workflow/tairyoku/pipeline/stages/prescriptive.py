"""The prescriptive rules for post-and-beam buildings."""

from tairyoku.pipeline.stage import Stage

STAGES = (
    Stage(
        "prescriptive",
        "tairyoku.building.prescriptive.stage",
        config=(
            "route",
            "panels",
            "levels",
            "base_height_mm",
            "wall_types",
            "walls",
            "columns",
            "seismic",
            "wall_quantity",
            "lintel_types",
            "lintels",
        ),
        reads=("area_loads", "climate", "storeys", "frame_walls", "sections", "column_sections"),
        writes=(
            "area_parts",
            "wall_demands",
            "counted_walls",
            "wall_quantities",
            "wall_quarters",
            "least_columns",
        ),
    ),
)
