"""`tairyoku fit`: evaluate records that belong to no project."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer
from typer import Option

from tairyoku.cli.terminal import LanguageChoice, refusing_bad_input, say


class Kind(StrEnum):
    wall = "wall"
    joint = "joint"


_SIDES = {"auto": None, "pos": "positive", "+": "positive", "neg": "negative", "-": "negative"}


def fit(
    files: Annotated[
        list[Path], typer.Argument(help="Text files or workbooks, one for each specimen.", readable=False)
    ],
    kind: Annotated[Kind, Option(help="A wall is evaluated in rad, a joint in mm.", case_sensitive=False)],
    side: Annotated[str, Option(help="positive, negative, or auto for the side that failed.")] = "auto",
    limit: Annotated[
        str | None, Option(help="Cap on the ultimate displacement: by default 1/15 rad or 30 mm.")
    ] = None,
    load: Annotated[str | None, Option(help="Load column, by name or number from 1.")] = None,
    displacement: Annotated[
        list[str] | None, Option(help="Displacement column; repeat to average several.")
    ] = None,
    load_unit: Annotated[str | None, Option(help="kN, N, kgf, tf, lbf or kip.")] = None,
    displacement_unit: Annotated[str | None, Option(help="mm, cm, m, in, rad or mrad.")] = None,
    load_factor: Annotated[float | None, Option(help="Calibration, such as kN per volt.")] = None,
    displacement_factor: Annotated[float | None, Option(help="Calibration, such as mm per volt.")] = None,
    zero: Annotated[str | None, Option(help="Zero offset: auto, first_row or none.")] = None,
    sheet: Annotated[str | None, Option(help="Sheet of a workbook.")] = None,
    block: Annotated[
        list[int] | None, Option(help="Which specimen of a file that holds several; repeatable.")
    ] = None,
    drop_rows: Annotated[str | None, Option(help="Lines to leave out, such as 7,120-180.")] = None,
    lag: Annotated[
        int | None, Option(help="Samples by which the displacement is late; measured by default.")
    ] = None,
    height: Annotated[
        float | None, Option(help="Wall: distance H between the horizontal gauges, mm.")
    ] = None,
    gauges: Annotated[
        str | None, Option(help="Wall: columns of the four gauges, such as H1,H2,V3,V4.")
    ] = None,
    span: Annotated[float | None, Option(help="Wall: distance V between the vertical gauges, mm.")] = None,
    fixing: Annotated[str | None, Option(help="Wall: fixed_base (the default) or tie_rod.")] = None,
    length: Annotated[float | None, Option(help="Wall: length in mm, for the multiplier.")] = None,
    joints: Annotated[int | None, Option(help="Joint: joints per specimen.")] = None,
    alpha: Annotated[float | None, Option(help="Reduction factor of the rating; 1 by default.")] = None,
    hysteresis: Annotated[
        bool, Option("--hysteresis", help="Calibrate a hysteresis law; --plot draws it in NAME.law.svg.")
    ] = False,
    plot: Annotated[bool, Option("--plot", help="Draw the construction lines in NAME.fit.svg.")] = False,
    plot_dir: Annotated[Path, Option(help="Where --plot writes.")] = Path(),
    json: Annotated[bool, Option("--json", help="Print JSON instead of tables.")] = False,
    language: Annotated[LanguageChoice, Option(help="Of the tables and messages.")] = LanguageChoice.ja,
) -> None:
    """Evaluate test records with no project; several files are rated as one series."""
    from tairyoku.cli.fit_output import as_json, as_tables
    from tairyoku.cli.fit_series import evaluate_files
    from tairyoku.files.units import known_unit

    load_unit, displacement_unit = (
        unit and (known_unit(unit) or unit) for unit in (load_unit, displacement_unit)
    )
    four: dict[str, Any] = dict(
        zip(("top", "sill", "rising_foot", "sinking_foot", "gauges"), (gauges or "").split(","), strict=False)
    )
    record = {
        "load": load, "displacement": displacement, "load_unit": load_unit, "displacement_unit": displacement_unit,
        "load_factor": load_factor, "displacement_factor": displacement_factor, "zero": zero, "height_mm": height,
        "gauges": four | {"span_mm": span} if gauges else None,
    }  # fmt: skip
    series = {
        "kind": kind.value, "limit_rad" if kind is Kind.wall else "limit_mm": limit, "fixing": fixing,
        "length_mm": length, "joints_per_specimen": joints, "alpha": alpha, "record": record,
        "hysteresis": hysteresis,
    }  # fmt: skip
    specimen = {
        "side": _SIDES.get(side.lower(), side.lower()),
        "sheet": sheet,
        "drop_rows": drop_rows,
        "lag_samples": lag,
    }
    with refusing_bad_input(language.language):
        evaluation = evaluate_files(files, block or [], series, specimen)
        plots = []
        if plot:
            from tairyoku.cli.fit_plot import save_plots

            plots = save_plots(evaluation, plot_dir, language.language)
        say((as_json if json else as_tables)(evaluation, plots, language.language))
