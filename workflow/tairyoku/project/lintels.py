"""Lintels (垂れ壁) and spandrels (腰壁) between CLT walls."""

from typing import Annotated, ClassVar, Literal

from tairyoku.project.base import REACH_MM, Count, Model, Name, NonNegative, Positive, refers_to, setting
from tairyoku.project.clt_walls import ConnectionName
from tairyoku.project.grid import Upwards

WallName = Annotated[Name, refers_to("walls")]


class LintelType(Model):
    """A panel with the joint at each of its ends."""

    panel: Annotated[Name, refers_to("panels")] = setting(
        ...,
        "CLT パネル（強軸は水平。大版パネルでは壁のパネル）",
        "Panel, with its strong axis along the span; in a large panel, the wall's own",
    )
    shear_connector: ConnectionName = setting(..., "端部のせん断接合部", "Shear connector at each end")
    shear_connector_count: Count = setting(
        ..., "片端のせん断接合部の数", "Number of shear connectors at one end"
    )
    bearing_stiffness_n_per_mm3: Positive = setting(
        ..., "端部の支圧剛性", "Bearing stiffness of an end against the pier", ge=1e-3
    )
    floor_tie: ConnectionName | None = setting(
        None, "両側の壁頭をつなぐ床の引張接合部", "Tie in the floor that holds the two piers' heads together"
    )
    floor_tie_count: Count = setting(1, "床の引張接合部の数", "Number of floor ties")
    seat_mm: NonNegative | None = setting(
        None,
        "垂れ壁を受ける欠き込み・受け材のかかり代",
        "Length by which a lintel rests on a notch or bearer",
    )
    separate_panel: bool = setting(
        False,
        "大版パネル架構でも、袖壁とは別のパネルとする",
        "A panel of its own, although the construction is of large panels",
    )
    corner_factor: float = setting(
        1.0,
        "大版パネルの開口隅部の応力の割増し",
        "Factor on the stress at an opening's corners in a large panel",
        ge=1,
        le=10,
    )


class Lintel(Model):
    """A panel that fills the gap between two walls in one line, over or under an opening."""

    shorthands: ClassVar = (Upwards,)
    name: Name = setting(..., "符号", "Name")
    level: Count = setting(..., "層", "Level")
    type: Annotated[Name, refers_to("lintel_types")] = setting(..., "種類", "Lintel type")
    between: tuple[WallName, WallName] = setting(..., "両側の壁", "The walls at its two ends")
    depth_mm: Positive = setting(..., "せい", "Depth", ge=50)
    kind: Literal["lintel", "spandrel"] = setting(
        "lintel",
        "垂れ壁（上端が壁頭）か腰壁（下端が壁脚）か",
        "Level with the walls' heads, or with their feet",
    )


class WallOpening(Model):
    """A window or door in a CLT wall. The wall is cut there into two piers, a lintel and a spandrel."""

    shorthands: ClassVar = (Upwards,)
    name: Name = setting(..., "開口の符号", "Name")
    wall: Name = setting(..., "開口のある壁", "The wall that it is in")
    level: Count = setting(..., "層", "Level")
    offset_mm: Positive = setting(..., "壁の始端から開口まで", "From the wall's start to the opening")
    width_mm: float = setting(..., "開口の幅", "Width", gt=2 * REACH_MM, le=1e6)
    head_mm: Positive = setting(
        ..., "壁脚から開口の上端まで", "From the wall's foot to the opening's top", ge=100
    )
    sill_mm: NonNegative = setting(
        0.0,
        "壁脚から開口の下端まで（CLT の腰壁のせい）",
        "From the wall's foot to the top of the CLT under it",
    )
    lintel_type: Annotated[Name, refers_to("lintel_types")] | None = setting(
        None, "開口の上下のパネルの種類", "Lintel type of the panels over and under it"
    )
