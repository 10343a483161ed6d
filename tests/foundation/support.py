"""The foundation stage alone, on tables made by hand."""

from pathlib import Path

from tairyoku.building.foundation import stage
from tairyoku.errors import InputError
from tairyoku.loader import Subject, load_project
from tairyoku.project.walk import traced_copy
from tairyoku.tables.definition import TABLES
from tairyoku.tables.lateral import WallForce, WallMechanism
from tairyoku.tables.lintels import FrameFoot
from tairyoku.tables.loads import AreaLoad, Climate, Storey
from tairyoku.tables.parquet import encode_rows
from tairyoku.tables.post_and_beam import FrameWall
from tairyoku.tables.results import Results
from tairyoku.tables.takedown import AxialLoad
from tairyoku.tables.workspace import Workspace
from tairyoku.working.sheet import Ledger
from tests.support import write_config

SOIL = {"depth_mm": 500, "n_value": 10}
BEAM = {
    "width_mm": 500,
    "depth_mm": 1000,
    "top_bars": "3-D22",
    "bottom_bars": "2-D22",
    "stirrups": "2-D13@200",
}


def beam(name, start, end, type="G"):
    keys = ("start_x_mm", "start_y_mm", "end_x_mm", "end_y_mm")
    return {"name": name, "type": type, **dict(zip(keys, map(float, (*start, *end)), strict=True))}


def wall(name, x, y, angle=0.0, length=2000.0, level=1):
    place = {"x_mm": float(x), "y_mm": float(y), "angle_deg": float(angle), "length_mm": length}
    return {"name": name, "level": level, "type": "plywood", **place}


def building(beams, walls, soil=SOIL, section=BEAM, **foundation):
    return {
        "levels": [{"height_mm": 3000}] * max(one["level"] for one in walls),
        "wall_types": {"plywood": {"kind": "sheathed", "multiplier": 2.0}},
        "walls": walls,
        "soil": soil,
        "foundation": {"types": {"G": section}, "beams": beams, "frame_wall_overstrength": 1.5, **foundation},
    }


def load(folder, config):
    write_config(folder, "buildings/b", config)
    project = load_project(folder)
    if project.problems:
        raise InputError.of(project.problems)
    return traced_copy(project.sources[Subject("buildings", "b")].config, "buildings/b")


class Run:
    """`dead_kn`, `snow_kn` and `shears_kn` (an earthquake along X) are by wall; `strengths_kn` are ultimate."""

    def __init__(
        self, folder, config, dead_kn=(), shears_kn=(), strengths_kn=(), snow_kn=(), heavy_snow=False
    ):
        levels = {one["name"]: one["level"] for one in config.get("walls", ())}
        storey = dict.fromkeys(
            ("weight_kn", "carried_kn", "mass_x_mm", "mass_y_mm", "qud_kn", "seismic_shear_kn"), 0.0
        )
        tables = {
            AreaLoad: [],
            WallMechanism: [],
            FrameFoot: [],
            Climate: [Climate(snow_n_per_m2=None, heavy_snow=heavy_snow, roofing_suction_n_per_m2=None)],
            Storey: [
                Storey(
                    level=level,
                    height_mm=3000.0,
                    ai=1.0,
                    wind_shear_x_kn=None,
                    wind_shear_y_kn=None,
                    **storey,
                )
                for level in range(1, max(levels.values(), default=1) + 1)
            ],
            AxialLoad: [
                AxialLoad(
                    element=name,
                    level=1,
                    x_mm=0.0,
                    y_mm=0.0,
                    dead_kn=dead,
                    live_frame_kn=0.0,
                    live_seismic_kn=0.0,
                    snow_kn=dict(snow_kn).get(name, 0.0),
                )
                for name, dead in dict(dead_kn).items()
            ],
            WallForce: [
                WallForce(
                    wall=name,
                    level=levels[name],
                    load="seismic",
                    direction_deg=0.0,
                    shear_kn=shear,
                    moment_knm=3 * shear,
                )
                for name, shear in dict(shears_kn).items()
            ],
            FrameWall: [
                FrameWall(
                    wall=name,
                    level=levels[name],
                    multiplier=2.0,
                    allowable_kn=1.0,
                    ultimate_kn=strength,
                    stiffness_kn_per_mm=1.0,
                )
                for name, strength in dict(strengths_kn).items()
            ],
        }
        files = {f"{TABLES[row].name}.parquet": encode_rows(row, rows) for row, rows in tables.items()}
        self.workspace = Workspace("b", folder, Results(Path(), lambda path: files[path.name]), Ledger())
        stage.run(load(folder, config), self.workspace)
        self.checks = self.workspace.ledger.checks
        self.steps = {name: step.value for name, step in self.workspace.ledger.steps.items()}

    def read(self, row):
        return Results(Path(), lambda path: self.workspace.files[path.name]).read(row)

    def named(self, name):
        return [check for check in self.checks.values() if check.name == name]
