"""Dead and live loads of each build-up."""

from collections.abc import Mapping

from tairyoku.codes import gravity
from tairyoku.project.base import as_text
from tairyoku.project.building import Building
from tairyoku.project.loads import BuildUp, Layer
from tairyoku.project.materials import Panel
from tairyoku.tables.loads import AreaLoad, BuildUpLayer
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic

_USE = Text("積載荷重は令第85条の「{use}」の値です。", "The live loads are those of art. 85 for: {use}.")


def area_loads(building: Building, workspace: Workspace) -> tuple[list[BuildUpLayer], list[AreaLoad]]:
    loads, layers = [], []
    for name, build_up in building.build_ups.items():
        sheet = workspace.sheet(Topic.GRAVITY, name)
        rows = [
            _standard(name, layer.standard, building, sheet)
            if layer.standard
            else BuildUpLayer(
                build_up=name,
                layer=as_text(layer.name),
                weight_n_per_m2=_weight(layer, building.panels, sheet),
            )
            for layer in build_up.layers
        ]
        floor, frame, seismic = _live_loads(build_up, sheet)
        layers += rows
        loads.append(
            AreaLoad(
                build_up=name,
                dead_n_per_m2=sheet.calc(gravity.dead_load, [row.weight_n_per_m2 for row in rows]),
                live_floor_n_per_m2=floor,
                live_frame_n_per_m2=frame,
                live_seismic_n_per_m2=seismic,
            )
        )
    return layers, loads


def _standard(build_up: str, name: str, building: Building, sheet: Sheet) -> BuildUpLayer:
    title, weight, is_sloping = gravity.STANDARD_LAYERS[name]
    sheet, method = sheet.under(title), Text("標準の単位荷重", "A standard unit load")
    weight = sheet.result(
        "standard_weight",
        Text("単位重量", "Weight"),
        "w_0",
        weight,
        "N/m²",
        gravity.UNIT_LOADS,
        method=method,
    )
    slopes = [row.roof_slope_deg for row in building.levels if build_up in (row.build_up, row.roof_build_up)]
    if is_sloping and any(slopes):
        weight = sheet.calc(gravity.weight_in_plan, weight, max(slopes))
    return BuildUpLayer(build_up=build_up, layer=title, weight_n_per_m2=weight)


def _weight(layer: Layer, panels: Mapping[str, Panel], sheet: Sheet) -> float:
    sheet = sheet.under(as_text(layer.name))
    if layer.panel:
        panel = panels[layer.panel]
        return sheet.calc(gravity.layer_weight, panel.unit_weight_kn_per_m3, panel.thickness_mm)
    if layer.unit_weight_kn_per_m3 and layer.thickness_mm:
        return sheet.calc(gravity.layer_weight, layer.unit_weight_kn_per_m3, layer.thickness_mm)
    return layer.weight_n_per_m2 or 0.0


def _live_loads(build_up: BuildUp, sheet: Sheet) -> tuple[float, float, float]:
    if live := build_up.live:
        return live.floor_n_per_m2, live.frame_n_per_m2, live.seismic_n_per_m2
    use, floor, frame, seismic = gravity.LIVE_LOADS[build_up.use or "none"]
    if floor:
        sheet.note("method", _USE.format(use=use))
    return floor, frame, seismic
