from tairyoku.pipeline.stages.lab import SERIES, SPECIMEN
from tairyoku.pipeline.workflow import outputs


rule fit:
    input:
        RUN.receipts_needed(SPECIMEN),
        ancient(RUN.data_files(SPECIMEN)),
    output:
        outputs(SPECIMEN, "results/series/{name}/specimens/{specimen}"),
    priority: 3
    group:
        "series"
    params:
        fingerprint=RUN.fingerprint(SPECIMEN),
    run:
        RUN.execute(output[0])


rule rating:
    input:
        RUN.receipts_needed(SERIES),
        ancient(RUN.data_files(SERIES)),
    output:
        outputs(SERIES, "results/series/{name}"),
    priority: 3
    group:
        "series"
    params:
        fingerprint=RUN.fingerprint(SERIES),
    run:
        RUN.execute(output[0])
