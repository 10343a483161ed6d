from tairyoku.pipeline.stages.lab import CALIBRATION, SERIES, SPECIMEN

SERIES_DIR = "results/series/{name}"
SPECIMEN_DIR = "results/series/{name}/specimens/{specimen}"


rule fit:
    input:
        record=ancient(PROJECT.data(SPECIMEN, SPECIMEN_DIR)),
        receipts=PROJECT.receipts(SPECIMEN, SPECIMEN_DIR),
    output:
        **tables(SPECIMEN_DIR, *SPECIMEN.writes),
        receipt=SPECIMEN.receipt(SPECIMEN_DIR),
    log:
        SPECIMEN.log(SPECIMEN_DIR),
    benchmark:
        SPECIMEN.benchmark(SPECIMEN_DIR)
    priority: 3
    group:
        "series"
    params:
        fingerprint=PROJECT.fingerprint(SPECIMEN, SPECIMEN_DIR),
    run:
        PROJECT.execute(output.receipt)


rule rating:
    input:
        specimens=ancient(PROJECT.upstream(SERIES, SERIES_DIR, "specimens")),
        specimen_values=ancient(PROJECT.upstream(SERIES, SERIES_DIR, "specimen_values")),
        curves=ancient(PROJECT.upstream(SERIES, SERIES_DIR, "curves")),
        cycles=ancient(PROJECT.upstream(SERIES, SERIES_DIR, "cycles")),
        rating=ancient(PROJECT.upstream(SERIES, SERIES_DIR, "rating")),
        data=ancient(PROJECT.data(SERIES, SERIES_DIR)),
        receipts=PROJECT.receipts(SERIES, SERIES_DIR),
    output:
        **tables(SERIES_DIR, *SERIES.writes),
        receipt=SERIES.receipt(SERIES_DIR),
    log:
        SERIES.log(SERIES_DIR),
    benchmark:
        SERIES.benchmark(SERIES_DIR)
    priority: 3
    group:
        "series"
    params:
        fingerprint=PROJECT.fingerprint(SERIES, SERIES_DIR),
    run:
        PROJECT.execute(output.receipt)


rule calibration:
    input:
        records=ancient(PROJECT.data(CALIBRATION, SERIES_DIR)),
        receipts=PROJECT.receipts(CALIBRATION, SERIES_DIR),
    output:
        **tables(SERIES_DIR, *CALIBRATION.writes),
        receipt=CALIBRATION.receipt(SERIES_DIR),
    log:
        CALIBRATION.log(SERIES_DIR),
    benchmark:
        CALIBRATION.benchmark(SERIES_DIR)
    priority: 3
    group:
        "series"
    params:
        fingerprint=PROJECT.fingerprint(CALIBRATION, SERIES_DIR),
    run:
        PROJECT.execute(output.receipt)
