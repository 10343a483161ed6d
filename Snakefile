from snakemake.utils import min_version

min_version("9.27")

from tairyoku.pipeline.garbage import collect_seldom

collect_seldom()

from tairyoku.pipeline.workflow import Run

# Validates the config and plans every job. A real run also takes the project's lock
# and clears outdated results, so that none can pass for current if it stops early.
RUN = Run.start(workflow)


wildcard_constraints:
    scope="series|buildings",
    name="[^/]+",
    specimen="[^/]+",


include: "workflow/rules/series.smk"
include: "workflow/rules/buildings.smk"
include: "workflow/rules/reports.smk"


rule all:
    default_target: True
    input:
        RUN.target,


onerror:
    RUN.write_index()
