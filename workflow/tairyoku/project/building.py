"""`config/buildings/<name>.yaml`. Every section is optional, so a file may hold only connections."""

from typing import Annotated, Literal

from pydantic import Field

from tairyoku.project.base import Name, setting
from tairyoku.project.clt_walls import CltWallType, Lateral, Mechanism
from tairyoku.project.connections import ConnectionCheck, ConnectionType
from tairyoku.project.elsewhere import CheckedElsewhere
from tairyoku.project.foundation import Foundation
from tairyoku.project.geometry import Column, Level, Wall
from tairyoku.project.grid import GridLines
from tairyoku.project.lintels import Lintel, LintelType, WallOpening
from tairyoku.project.loads import BuildUp, Seismic, Snow, Takedown, Wind
from tairyoku.project.materials import Panel
from tairyoku.project.members import Members
from tairyoku.project.particulars import BuildingParticulars
from tairyoku.project.post_and_beam import ColumnEnds, FrameWallType, Sills
from tairyoku.project.pushover import Pushover, Ultimate
from tairyoku.project.roof import Roof
from tairyoku.project.settings import Described
from tairyoku.project.slabs import Slabs
from tairyoku.project.soil import Soil
from tairyoku.project.time_history import TimeHistory
from tairyoku.project.wall_quantity import WallQuantity

WallType = Annotated[CltWallType | FrameWallType, Field(discriminator="kind")]


class Building(Described):
    route: Literal["calculation", "prescriptive", 1, 2, 3] = setting(
        "calculation",
        "構造計算（CLT はルート 3）、CLT のルート 1・2・3、または小規模な軸組住宅の仕様規定",
        "Structural calculation, which for CLT is route 3; CLT route 1, 2 or 3; or the prescriptive rules for a "
        "small post-and-beam house",
    )
    particulars: BuildingParticulars = setting(
        BuildingParticulars(),
        "建設地・用途・床面積・地盤調査",
        "Site, use, floor areas and survey, for the book",
    )
    grid: GridLines | None = setting(None, "通り芯", "Grid lines")
    levels: list[Level] = setting([], "層（下から順）", "Levels, lowest first", max_length=50)
    base_height_mm: float = setting(
        0.0, "地盤面から最下層の脚部まで", "From the ground to the foot of level 1", ge=0, le=1e6
    )
    panels: dict[Name, Panel] = setting({}, "CLT パネル", "CLT panels, by name")
    build_ups: dict[Name, BuildUp] = setting({}, "床・屋根・壁の構成", "Build-ups, by name")
    connections: dict[Name, ConnectionType] = setting({}, "接合部", "Connections, by name")
    connection_checks: list[ConnectionCheck] = setting([], "接合部の検定", "Connections under given forces")
    wall_types: dict[Name, WallType] = setting({}, "壁の種類", "Wall types, by name")
    walls: list[Wall] = setting([], "耐力壁", "Shear walls")
    wall_openings: list[WallOpening] = setting([], "CLT 壁の開口", "Openings in CLT walls")
    lintel_types: dict[Name, LintelType] = setting({}, "垂れ壁・腰壁の種類", "Lintel types, by name")
    lintels: list[Lintel] | None = setting(
        None,
        "CLT 壁の間の垂れ壁・腰壁（なければ []）",
        "All lintels and spandrels between CLT walls; [] for none",
    )
    columns: list[Column] = setting([], "柱", "Columns")
    seismic: Seismic = setting(Seismic(), "地震力", "Seismic data")
    wind: Wind | None = setting(None, "風荷重", "Wind data")
    snow: Snow | None = setting(None, "積雪荷重", "Snow data")
    takedown: Takedown = setting(Takedown(), "鉛直荷重の伝達", "How gravity loads reach the walls")
    lateral: Lateral = setting(Lateral(), "一次設計と層の判定", "First-stage design and storey criteria")
    mechanism: Mechanism = setting(Mechanism(), "メカニズム", "Mechanism")
    pushover: Pushover = setting(Pushover(), "増分解析", "Pushover")
    ultimate: Ultimate = setting(Ultimate(), "保有水平耐力", "Ultimate lateral capacity")
    wall_quantity: WallQuantity = setting(
        WallQuantity(), "壁量計算", "Wall quantity of a post-and-beam building"
    )
    column_ends: ColumnEnds = setting(ColumnEnds(), "柱頭・柱脚", "Column heads and feet")
    sills: Sills | None = setting(None, "土台とアンカーボルト", "Sills and anchor bolts")
    members: Members | None = setting(None, "梁・床・屋根の部材", "Beams, floors, roofs and frames")
    roof: Roof | None = setting(None, "屋根", "Roof diaphragm and roofing")
    slabs: Slabs | None = setting(None, "床版", "RC slabs")
    soil: Soil | None = setting(None, "地盤", "Soil")
    foundation: Foundation | None = setting(None, "基礎", "Foundation")
    time_history: TimeHistory | None = setting(None, "時刻歴応答解析（参考）", "Time history, for reference")
    checked_elsewhere: list[CheckedElsewhere] = setting(
        [], "別途検討した項目", "Obligations that were checked elsewhere"
    )
