"""Each lintel and spandrel with its materials, and as the member that the frames' solver takes."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from tairyoku.codes.wall_stiffness import SHEAR_SHAPE_FACTOR
from tairyoku.mechanics.pushover.model import SpringLaw
from tairyoku.mechanics.wall_frames.model import Coupler, FloorTie, OnePiece
from tairyoku.model.bay_seats import bay_seats
from tairyoku.model.building import BuildingModel
from tairyoku.model.large_panels import corners_may_crack, in_one_piece
from tairyoku.model.lintels import PlacedLintel
from tairyoku.tables.materials import PanelMaterial
from tairyoku.text import NO_TEXT, Text

_ZONED = Text(
    "垂れ壁・腰壁は剛床の解析でだけ扱えます。`lateral.distribution: diaphragm` としてください。",
    "Lintels and spandrels are analysed with rigid floors only. Set `lateral.distribution: diaphragm`. ",
)
_TIERS = Text(
    "階の途中の継ぎ目を通るパネルがある建物では、垂れ壁・腰壁を解析できません。",
    "Lintels and spandrels cannot be analysed where a through panel passes the joint between two tiers. ",
)
_UNEVEN = Text(
    "`{name}` の両側の壁は、脚部または頂部の高さがそろっていません。",
    "The walls on either side of `{name}` are not level at their feet or heads. ",
)


@dataclass(frozen=True)
class LoadedLintel:
    lintel: PlacedLintel
    material: PanelMaterial
    bearing_n_per_mm2: float
    """The least of its own Fc and that of the piers across their strong axis."""
    bearing_thickness_mm: float
    pier_fs_n_per_mm2: float
    one_piece: bool = False
    """Whether it is cut from one large panel with its piers."""
    may_crack: bool = False
    """Whether it then parts from them at the ultimate state, and works as a panel of its own."""

    @property
    def stays_whole(self) -> bool:
        return self.one_piece and not self.may_crack

    def uncracked(self, coupler: Coupler, cracking_knmm: float = math.inf) -> Coupler:
        """Returns its coupler as one piece with the piers, if it is that. A lintel then holds their heads together."""
        if not self.one_piece:
            return coupler
        tie = FloorTie(counted=False) if self.lintel.row.kind == "lintel" else coupler.tie
        return replace(coupler, one_piece=OnePiece(cracking_knmm, tied_beside=self.may_crack), tie=tie)

    def coupler(
        self, walls: Sequence[str], crushing_n_per_mm2: float, connector: SpringLaw | None, tie: FloorTie
    ) -> Coupler:
        """It has no limit of strength. `walls` are the names of the solver's stacks."""
        lintel, thickness_mm = self.lintel, float(self.bearing_thickness_mm)
        first, second, depth_mm = lintel.gap.first, lintel.gap.second, float(lintel.row.depth_mm)
        return Coupler(
            (walls.index(first.name), walls.index(second.name)),
            lintel.level,
            (float(first.length_mm) / 2, float(second.length_mm) / 2),
            lintel.centre_mm,
            depth_mm,
            *rigidities(self.material, depth_mm),
            bed_kn_per_mm2=float(lintel.type.bearing_stiffness_n_per_mm3) * thickness_mm / 1e3,
            crushing_kn_per_mm=float(crushing_n_per_mm2) * thickness_mm / 1e3,
            connector=connector,
            tie=tie,
        )


def rigidities(material: PanelMaterial, depth_mm: float) -> tuple[float, float, float]:
    """Of a panel in its plane: axial in kN, bending in kN·mm², and shear in kN."""
    area_mm2, e = float(material.thickness_mm * depth_mm), float(material.e_in_plane_n_per_mm2) / 1e3
    shear_kn = float(material.g_in_plane_n_per_mm2) * area_mm2 / SHEAR_SHAPE_FACTOR / 1e3
    return e * area_mm2, e * area_mm2 * float(depth_mm) ** 2 / 12, shear_kn


def loaded_lintels(model: BuildingModel, materials: Iterable[PanelMaterial]) -> list[LoadedLintel]:
    """Lintels come before spandrels, so that the floor tie over a gap is the lintel's."""
    by_axis: Mapping[tuple[str, str], PanelMaterial] = {(row.panel, row.axis): row for row in materials}
    found, whole = [], in_one_piece(model) if model.lintels else []
    for lintel in sorted(model.lintels, key=lambda one: one.row.kind):
        # A wall's strong axis is upright, and so is that of whatever is cut from it.
        own = by_axis[lintel.type.panel, "weak" if lintel in whole else "strong"]
        bearing = [own, *(by_axis[pier.type.panel, "weak"] for pier in (lintel.gap.first, lintel.gap.second))]
        found.append(
            LoadedLintel(
                lintel,
                own,
                min(one.fc_n_per_mm2 for one in bearing),
                min(one.thickness_mm for one in bearing),
                min(
                    by_axis[one.panel, axis].fs_in_plane_n_per_mm2
                    for one in bearing
                    for axis in ("strong", "weak")
                ),
                one_piece=lintel in whole,
                may_crack=lintel in whole and corners_may_crack(model),
            )
        )
    return found


def why_not_framed(model: BuildingModel) -> Text:
    """Why the lintels cannot be analysed; the walls are then calculated without them."""
    if model.config.lateral.distribution != "diaphragm":
        return _ZONED
    if not all(pier.held for pier in model.clt_piers):
        return _TIERS
    uneven = next((one for one in model.lintels if not one.fits_piers), None)
    return _UNEVEN.format(name=uneven.name) if uneven else NO_TEXT


def is_framed(model: BuildingModel) -> bool:
    """Whether lintels, or walls that stand on others, make the solver of frames take the whole building."""
    return bool(model.lintels or model.raised_piers or bay_seats(model)) and not why_not_framed(model)
