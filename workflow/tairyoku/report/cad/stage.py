"""The `cad` stage: a building's plans as DXF and JWW."""

from tairyoku.files.cad.dxf_writer import dxf_bytes
from tairyoku.files.cad.entities import bounds
from tairyoku.files.cad.jww_writer import jww_bytes
from tairyoku.project.building import Building
from tairyoku.report.cad.legend import GROUP_NAMES
from tairyoku.report.cad.lettering import width_mm
from tairyoku.report.cad.members import Origins
from tairyoku.report.cad.sheet import Sheet
from tairyoku.tables.workspace import Workspace


def run(config: Building, origins: Origins, workspace: Workspace) -> None:
    sheet = Sheet(config, origins)
    layers, entities = sheet.legend.layers, sheet.entities()
    ends = [
        (one.points[0][0] + width_mm(one.text, one.size), one.points[0][1]) for one in entities if one.text
    ]
    extent = bounds([*ends, *(point for entity in entities for point in entity.points)])
    workspace.files["drawings/plans.dxf"] = dxf_bytes(layers, entities, extent)
    workspace.files["drawings/plans.jww"] = jww_bytes(layers, entities, extent, GROUP_NAMES)
