"""The entities of a Jw_cad file in real millimetres from the sheet's centre, with blocks taken apart."""

import cmath
import math
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from tairyoku.files.cad.entities import Drawing, Entity, Form, Limits, damaged
from tairyoku.text import Text

_CONSTRUCTION = 9
_DISC = 100
_CUT_SHORT = Text("図形の途中で終わっています", "it ends among its entities")
_Placing = Callable[[complex], complex]


def read_jww(path: Path, file: str) -> Drawing:
    """A layer has the name that Jw_cad gives it in a DXF file: `_1-A_name` for layer A of group 1."""
    import ezjww

    try:
        document: Any = ezjww.read_document(str(path))
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # A panic of its Rust core is no `Exception`.
        raise damaged(file, error) from error
    for finding in document["diagnostics"]:
        if finding["severity"] == "error":
            raise damaged(file, _CUT_SHORT if "TRUNCATED" in finding["code"] else finding["code"])
    return Drawing(list(_Reader(document, file).entities()))


class _Reader:
    def __init__(self, document: Any, file: str) -> None:
        self.document, self.file, self.limits = document, file, Limits(file)
        self.groups = document["header"]["layer_groups"]
        self.blocks = {block["number"]: block for block in document["block_defs"]}

    def entities(self) -> Iterator[Entity]:
        settings = {setting["entity_index"] for setting in self.document["metadata_settings"]}
        for index, item in enumerate(self.document["entities"]):
            if index not in settings:
                self._layer(item, index + 1)
                scale = self.groups[item["base"]["layer_group"]]["scale"]
                if not 0 < scale < math.inf:
                    raise damaged(self.file, Text("縮尺が異常です", "a scale is impossible"))
                yield from self._parts(item, index + 1, scale, complex(scale).__mul__, (), "")

    def _layer(self, item: Any, number: int) -> str:
        group, layer = item["base"]["layer_group"], item["base"]["layer"]
        if not (0 <= group < 16 and 0 <= layer < 16):
            raise damaged(self.file, Text("図形 {n} のレイヤ", "the layer of entity {n}").format(n=number))
        return f"_{group:X}-{layer:X}_{self.groups[group]['layers'][layer]['name'].strip()}"

    def _parts(
        self,
        item: Any,
        number: int,
        scale: float,
        placed: _Placing,
        blocks: tuple[str, ...],
        block_layer: str,
    ) -> Iterator[Entity]:
        self.limits.add()
        kind, base, layer = item["type"], item["base"], self._layer(item, number)

        def at(name: str) -> complex:
            return complex(item[f"{name}x"], item[f"{name}y"])

        def turned(length: float, radians: float) -> complex:
            if not math.isfinite(radians):
                raise damaged(self.file, f"{kind} {number}")
            return cmath.rect(length, radians)

        def entity(form: Form, *points: complex, **values: Any) -> Entity:
            flat = tuple((point.real, point.imag) for point in map(placed, points))
            values |= {"pen": base["pen_color"], "block_layer": block_layer, "scale": scale}
            return Entity(form, layer, flat, number=number, **values)

        is_stroke = kind in ("LINE", "ARC", "CIRCLE")
        if (is_stroke and base["pen_style"] == _CONSTRUCTION) or item.get("is_temporary"):
            yield entity("annotation", text=kind)
        elif kind == "DIMENSION" or item.get("image"):
            yield entity("annotation", text="IMAGE" if kind == "TEXT" else kind)
        elif kind == "BLOCK":
            if (block := self.blocks.get(item["def_number"])) is None:
                why = Text("ブロック {n} の定義がありません", "block {n} is not defined")
                raise damaged(self.file, why.format(n=item["def_number"]))
            inside = self.limits.enter(f"{block['name']} #{block['number']}", blocks, number)
            turn = turned(1, item["rotation"])

            def inner(point: complex) -> complex:
                return placed(
                    at("ref_") + turn * complex(point.real * item["scale_x"], point.imag * item["scale_y"])
                )

            for part in block["entities"]:
                yield from self._parts(part, number, scale, inner, inside, block_layer or layer)
        elif kind == "LINE":
            yield entity("line", at("start_"), at("end_"))
        elif (kind == "CIRCLE" or item.get("solid_mode") == _DISC) and item["flatness"] == 1:
            yield entity("circle", at("center_"), size=abs(placed(item["radius"]) - placed(0)))
        elif kind == "POINT":
            yield entity("point", at(""))
        elif kind == "SOLID":
            yield entity("solid", *(at(f"point{corner}_") for corner in (1, 4, 2, 3)))
        elif kind == "TEXT":
            step = placed(turned(item["size_y"], math.radians(item["angle"]))) - placed(0)
            angle_deg = math.degrees(cmath.phase(step))
            yield entity("text", at("start_"), size=abs(step), angle_deg=angle_deg, text=item["content"])
        elif "radius" in item:
            corner = complex(item["radius"], item["radius"])
            yield entity("other", at("center_") - corner, at("center_") + corner, text=kind)
        else:
            yield entity("other", text=kind)
