from tairyoku.pipeline.stages.reports import CHECKS, PDF, REPORT
from tairyoku.pipeline.workflow import MANIFEST, outputs

# Calculations go before pages, and pages before PDFs.
FOLDER = "results/{scope}/{name}"


rule checks:
    input:
        RUN.receipts_needed(CHECKS),
    output:
        outputs(CHECKS, FOLDER),
    priority: 3
    group:
        "report"
    params:
        fingerprint=RUN.fingerprint(CHECKS),
    run:
        RUN.execute(output[0])


rule report:
    input:
        RUN.receipts_needed(REPORT),
    output:
        outputs(REPORT, FOLDER),
        report(FOLDER + "/report.html", category="{name}"),
        report(directory(FOLDER + "/charts"), patterns=["{chart}.svg"], category="{name}"),
    priority: 2
    group:
        "report"
    params:
        fingerprint=RUN.fingerprint(REPORT),
    run:
        RUN.execute(output[0])


rule pdf:
    input:
        RUN.receipts_needed(PDF),
    output:
        outputs(PDF, FOLDER),
        FOLDER + "/report.pdf",
    group:
        "report"
    params:
        fingerprint=RUN.fingerprint(PDF),
    run:
        RUN.execute(output[0])


rule index:
    input:
        [job.receipt for job in RUN.plan.jobs],
    output:
        MANIFEST,
    localrule: True
    params:
        fingerprint=RUN.plan.fingerprint,
    run:
        RUN.finish()
