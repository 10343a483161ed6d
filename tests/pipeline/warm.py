"""Importing this does what every command does first. The process that commands are forked from imports it.

It must not plan: grimp would start threads, and a forked process would wait for them for ever.
"""

import gc
from importlib import import_module
from pathlib import Path

from tairyoku.loader import load_project
from tairyoku.pipeline.stages import BUILDING_STAGES
from tairyoku.pipeline.stages.lab import SERIES, SPECIMEN
from tairyoku.pipeline.stages.reports import CHECKS, REPORT

for module in ("pandas", "snakemake.cli", "tairyoku.cli.launch", "tairyoku.pipeline.workflow"):
    import_module(module)
for stage in (SPECIMEN, SERIES, *BUILDING_STAGES, CHECKS, REPORT):
    import_module(stage.module)
# This builds the validators.
load_project(Path(__file__).parents[1] / "fixtures/format_1")
gc.freeze()
