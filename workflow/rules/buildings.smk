from tairyoku.pipeline.stages import BUILDING_STAGES
from tairyoku.pipeline.workflow import outputs

# One rule per stage. What each reads and writes is declared in tairyoku.pipeline.stages.
for stage in BUILDING_STAGES:

    rule:
        name:
            stage.name
        input:
            RUN.receipts_needed(stage),
            ancient(RUN.data_files(stage)),
        output:
            outputs(stage, "results/buildings/{name}"),
        priority: 3
        group:
            "building"
        params:
            fingerprint=RUN.fingerprint(stage),
        run:
            RUN.execute(output[0])
