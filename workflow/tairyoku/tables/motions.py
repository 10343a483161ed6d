"""Tables of the ground motions of a time history. All values are after scaling."""

from typing import Any, Literal

import numpy as np

from tairyoku.tables.definition import column, table
from tairyoku.tables.results import Results
from tairyoku.text import Text
from tairyoku.working.topics import Topic

Severity = Literal["rare", "very_rare"]
SEVERITIES: dict[Severity, Text] = {
    "rare": Text("稀に発生する地震動", "rare"),
    "very_rare": Text("極めて稀に発生する地震動", "very rare"),
}


@table("motions", Text("入力地震動", "Ground motions"), key=("motion",), topic=Topic.MOTIONS)
class MotionSummary:
    motion: str = column("地震動", "Motion")
    source: Text = column("出所", "Source")
    generated: Severity | None
    """The spectrum that a simulated motion matches; none for one read from files."""
    scale: float = column("倍率", "Scale", minimum=0)
    step_s: float = column("時間刻み", "Step", "Δt", minimum=0)
    duration_s: float = column("継続時間", "Duration", minimum=0)
    pga_x_m_per_s2: float = column("最大加速度 X", "PGA X", minimum=0)
    pga_y_m_per_s2: float = column("最大加速度 Y", "PGA Y", minimum=0)
    pgv_x_m_per_s: float = column("最大速度 X", "PGV X", minimum=0)
    pgv_y_m_per_s: float = column("最大速度 Y", "PGV Y", minimum=0)


@table("motion_spectra", Text("加速度応答スペクトル", "Response spectra"), key=("motion", "period_s"))
class SpectrumPoint:
    """Pseudo-accelerations at 5 % damping. The target of a record is the site's very rare spectrum."""

    motion: str
    period_s: float
    x_m_per_s2: float
    y_m_per_s2: float
    target_m_per_s2: float


@table("motion_accelerations", Text("地動加速度", "Ground accelerations"))
class GroundAcceleration:
    """In order of time, from 0 at the motion's `step_s`, and linear between samples."""

    motion: str
    time_s: float
    x_m_per_s2: float
    y_m_per_s2: float


def read_accelerations(results: Results) -> dict[str, Any]:
    """Returns each motion's samples by its name, as an array of rows (X, Y) in m/s²."""
    columns = results.read_columns(GroundAcceleration)
    names, samples = columns["motion"], np.column_stack([columns["x_m_per_s2"], columns["y_m_per_s2"]])
    starts = np.flatnonzero(names[1:] != names[:-1]) + 1
    return dict(zip(names[[0, *starts]], np.split(samples, starts), strict=True)) if len(names) else {}
