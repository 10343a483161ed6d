from tairyoku.pipeline.stages import BUILDING_STAGES

BUILDING_DIR = "results/buildings/{name}"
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
