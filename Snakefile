from snakemake.utils import min_version

min_version("9.27")

from tairyoku.pipeline.processes import collect_seldom

collect_seldom()

from tairyoku.pipeline.workflow import Project, tables

if config:
    raise WorkflowError("tairyoku takes no --config or --configfile. Edit the files in config/ instead.")

# Reading this file changes nothing. Inputs are `ancient` because content decides what re-runs, not
# timestamps: a job's `fingerprint` hashes its config, its data, its code and the jobs before it.
PROJECT = Project(workflow)


wildcard_constraints:
    scope="series|buildings",
    name="[^/]+",
    specimen="[^/]+",
    part="[0-9]+",


include: "workflow/rules/series.smk"
include: "workflow/rules/buildings.smk"
include: "workflow/rules/reports.smk"


rule all:
    default_target: True
    input:
        rules.index.output.manifest,


# Takes the project's lock, and withdraws outdated results.
onstart:
    PROJECT.begin()


# Has the index page show the cause.
onerror:
    PROJECT.run.fail()
