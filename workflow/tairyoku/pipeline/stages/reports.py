"""The stages that follow the calculations. Each can read every table of its series or building."""

import re

from tairyoku.pipeline.stage import Stage
from tairyoku.project.building import Building

# Gathers the working of all stages, joins it with what the elements owe, and lists the inputs.
CHECKS = Stage(
    "checks",
    "tairyoku.pipeline.gather",
    writes=("checks", "steps", "notes", "inputs", "route", "route_options", "obligations"),
)

_DESCRIPTION = (
    "title", "description", "simulated", "assumptions",
    "date", "place", "materials", "density_kg_per_m3", "moisture_percent", "failure_mode", "photographs", "specimens",
)  # fmt: skip
# A building's reports describe and draw it, so they read all of its config.
_READ = tuple(dict.fromkeys((*_DESCRIPTION, *Building.model_fields)))
# Their modules have `run(config, settings, workspace)`.
REPORT = Stage("report", "tairyoku.report.web_stage", config=_READ)
PDF = Stage("pdf", "tairyoku.report.pdf_stage", config=_READ)

# Its module has `run(config, origins, workspace)`. Of these sections, only the keys that it draws re-run it.
CAD = Stage(
    "cad",
    "tairyoku.report.cad.stage",
    config=("grid", "levels", "wall_types", "walls", "wall_openings", "columns", "members", "foundation"),
)
DRAWN_KEYS = re.compile(
    r"(grid|walls|wall_openings|columns|members\.beams|foundation\.beams)\b.*"
    r"|levels\[\d+](\.storey|(\.zones\[.*])?\.(outline_mm|outer_wall_mm).*)?"
    r"|(wall_types|members\.sections)\..*\.kind|foundation\.types\..*\.depth_mm",
    re.DOTALL,
)
