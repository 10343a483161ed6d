"""Entities as a Jw_cad file, centred on the smallest sheet that holds them."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from tairyoku.files.cad.entities import XY, Entity, Layer

# By Jw_cad's number of the paper: A3 to A0.
_PAPERS_MM = {3: (420, 297), 2: (594, 420), 1: (841, 594), 0: (1189, 841)}
_SCALES = (100, 200, 250, 500, 1000)
_STYLES = {"solid": 1, "dashed": 2, "chain": 5}
# Pen 9 is not printed.
_GREY_PEN, _THIN_PEN = 9, 1


def jww_bytes(
    layers: Sequence[Layer], entities: Sequence[Entity], extent: tuple[XY, XY], groups: dict[int, str]
) -> bytes:
    """The entities are in real millimetres. `groups` names the layer groups; the first layer is the current one."""
    import ezjww

    (left, bottom), (right, top) = extent
    fitting = (
        (scale, paper)
        for scale in _SCALES
        for paper, (width, height) in _PAPERS_MM.items()
        if right - left <= (width - 20) * scale and top - bottom <= (height - 20) * scale
    )
    scale, paper = next(fitting, (_SCALES[-1], 0))
    centre = round((left + right) / 2, -3), round((bottom + top) / 2, -3)
    drawing = ezjww.new(paper_size=paper)
    settings = drawing.options["layer_groups"]
    for number, group in enumerate(settings):
        group.update(scale=float(scale), name=groups.get(number, ""))
        for slot in group["layers"]:
            slot["name"] = ""
    used: Counter[int] = Counter()
    attributes: dict[str, dict[str, int]] = {}
    for layer in layers:
        settings[layer.group]["layers"][used[layer.group]]["name"] = layer.name
        attributes[layer.name] = {
            "layer_group": layer.group,
            "layer": used[layer.group],
            "pen_color": _THIN_PEN if layer.pen == _GREY_PEN else layer.pen,
            "pen_style": _STYLES[layer.style],
            "pen_width": round(100 * layer.width_mm),
        }
        used[layer.group] += 1

    def on_paper(point: XY) -> XY:
        return (point[0] - centre[0]) / scale, (point[1] - centre[1]) / scale

    space: Any = drawing.modelspace()
    for entity in entities:
        points, size, own = map(on_paper, entity.points), entity.size / scale, attributes[entity.layer]
        plain = own | {"pen_style": 1, "pen_width": 0, "pen_color": entity.pen or own["pen_color"]}
        if entity.form == "line":
            space.add_line(*points, jwwattribs=own)
        elif entity.form == "circle":
            space.add_circle(*points, size, jwwattribs=own)
        elif entity.form == "solid":
            space.add_solid(*points, jwwattribs=plain)
        else:
            sizes = {"size_x": size, "size_y": size, "spacing": 0.0}
            space.add_text(entity.text, *points, angle=float(entity.angle_deg), jwwattribs=plain, **sizes)
    content: bytes = drawing.to_jww_bytes()
    return content
