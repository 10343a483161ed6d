from tairyoku.pipeline.stages.reports import CAD, CHECKS, PDF, REPORT

# Calculations go before pages, and pages before PDFs. These jobs can read all that their receipts list.
SUBJECT_DIR = "results/{scope}/{name}"
GATHERED = {table: ancient(path) for table, path in tables(SUBJECT_DIR, *CHECKS.writes).items()}


rule checks:
    input:
        receipts=PROJECT.receipts(CHECKS, SUBJECT_DIR),
    output:
        **tables(SUBJECT_DIR, *CHECKS.writes),
        summary="results/{scope}/{name}/summary.json",
        receipt=CHECKS.receipt(SUBJECT_DIR),
    log:
        CHECKS.log(SUBJECT_DIR),
    benchmark:
        CHECKS.benchmark(SUBJECT_DIR)
    priority: 3
    group:
        "report"
    params:
        fingerprint=PROJECT.fingerprint(CHECKS, SUBJECT_DIR),
    run:
        PROJECT.execute(output.receipt)


rule report:
    input:
        **GATHERED,
        receipts=PROJECT.receipts(REPORT, SUBJECT_DIR),
    output:
        page=report("results/{scope}/{name}/report.html", category="{name}"),
        charts=report(directory("results/{scope}/{name}/charts"), patterns=["{chart}.svg"], category="{name}"),
        workbook="results/{scope}/{name}/tables.xlsx",
        csv="results/{scope}/{name}/checks.csv",
        receipt=REPORT.receipt(SUBJECT_DIR),
    log:
        REPORT.log(SUBJECT_DIR),
    benchmark:
        REPORT.benchmark(SUBJECT_DIR)
    priority: 2
    group:
        "report"
    params:
        fingerprint=PROJECT.fingerprint(REPORT, SUBJECT_DIR),
    run:
        PROJECT.execute(output.receipt)


rule pdf:
    input:
        **GATHERED,
        charts=ancient("results/{scope}/{name}/charts"),
        receipts=PROJECT.receipts(PDF, SUBJECT_DIR),
    output:
        book="results/{scope}/{name}/report.pdf",
        receipt=PDF.receipt(SUBJECT_DIR),
    log:
        PDF.log(SUBJECT_DIR),
    benchmark:
        PDF.benchmark(SUBJECT_DIR)
    group:
        "report"
    params:
        fingerprint=PROJECT.fingerprint(PDF, SUBJECT_DIR),
    run:
        PROJECT.execute(output.receipt)


rule cad:
    output:
        dxf="results/{scope}/{name}/drawings/plans.dxf",
        jww="results/{scope}/{name}/drawings/plans.jww",
        receipt=CAD.receipt(SUBJECT_DIR),
    log:
        CAD.log(SUBJECT_DIR),
    benchmark:
        CAD.benchmark(SUBJECT_DIR)
    group:
        "report"
    params:
        fingerprint=PROJECT.fingerprint(CAD, SUBJECT_DIR),
    run:
        PROJECT.execute(output.receipt)


rule index:
    input:
        receipts=PROJECT.all_receipts,
    output:
        page="results/index.html",
        manifest="results/manifest.json",
    log:
        ".snakemake/tairyoku/logs/index.log",
    benchmark:
        ".snakemake/tairyoku/logs/index.tsv"
    localrule: True
    run:
        PROJECT.finish(log[0])
