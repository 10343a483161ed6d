from tairyoku.pipeline.stages import BUILDING_STAGES
from tairyoku.pipeline.stages.response import RESPONSE, SHAKE

BUILDING_DIR = "results/buildings/{name}"
RUNS_DIR = "results/buildings/{name}/runs/{part}"
WRITTEN = {table for stage in BUILDING_STAGES for table in stage.writes}

# One rule per stage. tairyoku/pipeline/stages/ lists the tables of each; `--filegraph` draws them.
for stage in BUILDING_STAGES:
    reads = tables(BUILDING_DIR, *(table for table in stage.reads if table in WRITTEN))

    rule:
        name:
            stage.name
        input:
            **{table: ancient(path) for table, path in reads.items()},
            rating=ancient(PROJECT.upstream(stage, BUILDING_DIR, "rating")),
            data=ancient(PROJECT.data(stage, BUILDING_DIR)),
            receipts=PROJECT.receipts(stage, BUILDING_DIR),
        output:
            **tables(BUILDING_DIR, *stage.writes),
            receipt=stage.receipt(BUILDING_DIR),
        log:
            stage.log(BUILDING_DIR),
        benchmark:
            stage.benchmark(BUILDING_DIR)
        priority: 3
        group:
            "building"
        params:
            fingerprint=PROJECT.fingerprint(stage, BUILDING_DIR),
        run:
            PROJECT.execute(output.receipt)


# Only for a building with a `time_history`. In no group, so that each goes to a cluster on its own.
rule shake:
    input:
        **{table: ancient(path) for table, path in tables(BUILDING_DIR, *SHAKE.reads).items()},
        receipts=PROJECT.receipts(SHAKE, RUNS_DIR),
    output:
        **tables(RUNS_DIR, *SHAKE.writes),
        receipt=SHAKE.receipt(RUNS_DIR),
    log:
        SHAKE.log(RUNS_DIR),
    benchmark:
        SHAKE.benchmark(RUNS_DIR)
    priority: 3
    resources:
        runtime=120,
    params:
        fingerprint=PROJECT.fingerprint(SHAKE, RUNS_DIR),
    run:
        PROJECT.execute(output.receipt)


rule response:
    input:
        runs=ancient(PROJECT.upstream(RESPONSE, BUILDING_DIR, "response")),
        receipts=PROJECT.receipts(RESPONSE, BUILDING_DIR),
    output:
        **tables(BUILDING_DIR, *RESPONSE.writes),
        receipt=RESPONSE.receipt(BUILDING_DIR),
    log:
        RESPONSE.log(BUILDING_DIR),
    benchmark:
        RESPONSE.benchmark(BUILDING_DIR)
    priority: 3
    group:
        "report"
    params:
        fingerprint=PROJECT.fingerprint(RESPONSE, BUILDING_DIR),
    run:
        PROJECT.execute(output.receipt)
