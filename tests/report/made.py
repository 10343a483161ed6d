"""A report of steps made for the purpose, with awkward names, a failure and a check left out."""

import altair as alt

from tairyoku.codes.references import MECHANICS
from tairyoku.project.building import Building
from tairyoku.project.settings import Settings
from tairyoku.report import pdf_stage, web_stage
from tairyoku.report.charts import style
from tairyoku.report.figure import Figure
from tairyoku.tables.parquet import encode_rows
from tairyoku.tables.results import Results
from tairyoku.tables.working import Input
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.entries import Check, Note, Step
from tairyoku.working.formula import formula
from tairyoku.working.sheet import Ledger
from tairyoku.working.topics import Topic
from tairyoku.working.traced import Traced

NAMES = ["<script>window.broken=1</script>", "#panic()", "=1+1", "試験体 A/1", '"$x$\\ *b* <!-- </SCRIPT>']
MOMENTS_KNM = [2.0, 11.52001, 6.0, 9.0, 1.0]
"""The section takes 11.52 kN·m, so the second beam fails by a hair."""
FINGERPRINT = "0123456789abcdef" * 4


@formula("Z", "mm³", Text("断面係数", "Section modulus"), MECHANICS, symbols="b h")
def section_modulus(width_mm, depth_mm):
    return width_mm * depth_mm**2 / 6


@formula("σ_b", "N/mm²", Text("曲げ応力度", "Bending stress"), MECHANICS.unverified(), symbols="M Z")
def bending_stress(moment_knm, modulus_mm3):
    return moment_knm * 1e6 / modulus_mm3


def beams(moments_knm=MOMENTS_KNM, *, leave_one_out=True):
    ledger = Ledger("buildings/made/")
    width_mm = Traced(120, ["config:buildings/made:beam.width_mm"])
    for name, moment_knm in zip(NAMES, moments_knm, strict=True):
        sheet = ledger.sheet(Topic.MEMBERS, name)
        stress = sheet.calc(bending_stress, moment_knm, sheet.calc(section_modulus, width_mm, 240))
        sheet.check("bending", Text("曲げ", "Bending"), stress, 10.0, "N/mm²", MECHANICS)
        sheet.note("override", Text.same(f"because {name}"))
    if leave_one_out:
        ledger.sheet(Topic.SOIL).not_checked(
            "soil", Text("支持力", "Bearing"), Text.same("no borehole"), MECHANICS
        )
    return ledger


def figures(workspace):
    rows = [{"name": name, "moment": moment} for name, moment in zip(NAMES, MOMENTS_KNM, strict=True)]
    chart = alt.Chart(style.data(rows), width=300, height=200).mark_bar(clip=True)
    tooltip = [
        alt.Tooltip("name:N", title="Beam"),
        alt.Tooltip("moment:Q", title='M, "kN·m": ', format=".1f"),
    ]
    yield Figure(
        "../moments",
        Topic.MEMBERS,
        Text.same(NAMES[0]),
        chart.encode(x="moment:Q", y="name:N", tooltip=tooltip),
    )


def make_report(project, ledger, *, language="en", simulated=False, pdf=True):
    """The folder of the report, written as the pipeline would."""
    folder = project / "results/buildings/made"
    width = Input(key="beam.width_mm", label=Text("幅", "Width"), value="120", is_default=True, sha256=None)
    tables = {Step: ledger.steps.values(), Check: ledger.checks.values(), Note: ledger.notes, Input: [width]}
    files = {
        folder / f"{row.__name__.lower()}s.parquet": encode_rows(row, rows) for row, rows in tables.items()
    }
    config = Building(
        format=1, title=" ".join(NAMES), description=NAMES[1], assumptions=NAMES, simulated=simulated
    )
    settings = Settings(format=1, language=language, title=NAMES[0], author=NAMES[2], pdf=pdf)
    for stage in (web_stage, pdf_stage) if pdf else (web_stage,):
        results = Results(folder, files.__getitem__)
        workspace = Workspace(
            "made", project, results, Ledger(ledger.prefix), language=language, fingerprint=FINGERPRINT
        )
        stage.run(config, settings, workspace)
        files |= {folder / name: content for name, content in workspace.files.items()}
    for path, content in files.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
    return folder
