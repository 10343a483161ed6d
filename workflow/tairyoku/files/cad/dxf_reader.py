"""The entities of a DXF file's model space, with blocks and polylines taken apart."""

import io
import logging
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from tairyoku.errors import InputError
from tairyoku.files.cad.entities import Drawing, Entity, Form, Limits, damaged
from tairyoku.text import Text

_UNITS_MM = {0: 1.0, 4: 1.0, 5: 10.0, 6: 1000.0}
_BY_BLOCK, _BY_LAYER = 0, 256
_ANNOTATIONS = (
    "DIMENSION", "ARC_DIMENSION", "LEADER", "MULTILEADER", "MLEADER", "TOLERANCE",
    "XLINE", "RAY", "IMAGE", "WIPEOUT", "VIEWPORT", "ATTDEF",
)  # fmt: skip
# As ezjww and Jw_cad name the line type of a 補助線.
_CONSTRUCTION = ("JWW_CONSTRUCTION", "DUMMY")
_ESCAPES = re.compile(r"\\U\+([0-9A-Fa-f]{4})|\\M\+1([0-9A-Fa-f]{4})")
_END = re.compile(rb"(\n\s*0\s*\nEOF\s*|\0EOF\0)[\0\x1a\s]*\Z")


def read_dxf(content: bytes, path: Path, file: str) -> Drawing:
    """Nothing is repaired: ezdxf's recovery drops what it cannot read, and that may be a wall."""
    if not _END.search(content[-2000:]):
        raise damaged(file, Text("末尾の EOF がありません", "it does not end with EOF"))
    import ezdxf.filemanagement

    # Its warnings would otherwise be printed among the results.
    logging.getLogger("ezdxf").setLevel(logging.CRITICAL)
    try:
        if content.startswith(b"AutoCAD Binary DXF"):
            document = ezdxf.filemanagement.readfile(path)
        else:
            document = ezdxf.filemanagement.read(io.StringIO(_decoded(content), newline=None))
        reader = _Reader(document, file)
        # ezdxf supplies metres where a file states no unit.
        units = document.header.get("$INSUNITS", 0) if b"$INSUNITS" in content else 0
        return Drawing(list(reader.entities()), _UNITS_MM.get(units))
    except InputError:
        raise
    except Exception as error:  # ezdxf raises many kinds for a damaged file.
        raise damaged(file, error) from error


def _decoded(content: bytes) -> str:
    """The code page that a file states is often wrong, so its bytes decide."""
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        try:
            return content.decode("cp932")
        except UnicodeDecodeError:
            if b"ANSI_1252" not in content.upper():
                raise
            return content.decode("cp1252")


def _unescaped(text: str) -> str:
    def character(match: re.Match[str]) -> str:
        return chr(int(match[1], 16)) if match[1] else bytes.fromhex(match[2]).decode("cp932", "replace")

    # Two escapes may be the halves of one character.
    return _ESCAPES.sub(character, text).encode("utf-16", "surrogatepass").decode("utf-16", "replace")


@dataclass(frozen=True)
class _Within:
    """What the blocks around an entity hand down to it."""

    number: int
    matrix: Any = None
    blocks: tuple[str, ...] = ()
    layer: str = "0"
    outermost_layer: str = ""
    pen: int = 7


class _Reader:
    def __init__(self, document: Any, file: str) -> None:
        self.document, self.file, self.limits = document, file, Limits(file)
        self.layers = {_unescaped(layer.dxf.name).casefold(): layer.dxf for layer in document.layers}

    def entities(self) -> Iterator[Entity]:
        for number, item in enumerate(self.document.modelspace(), 1):
            yield from self._parts(item, _Within(number))

    def _parts(self, item: Any, within: _Within) -> Iterator[Entity]:
        self.limits.add()
        kind = item.dxftype()
        is_known = item.dxf.is_supported("layer")
        common = item.dxf.all_existing_dxf_attribs() if is_known else item.graphic_properties()
        layer = _unescaped(common.get("layer", "0"))
        layer = within.layer if layer == "0" else layer
        style = self.layers.get(layer.casefold())
        pen = common.get("color", _BY_LAYER)
        pen = {_BY_BLOCK: within.pen, _BY_LAYER: abs(style.color) if style else 7}.get(pen, pen)
        line_type = common.get("linetype", "BYLAYER").upper()
        line_type = style.linetype.upper() if style and line_type == "BYLAYER" else line_type

        def placed(point: Any) -> Any:
            return point if within.matrix is None else within.matrix.transform(point)

        def entity(form: Form, *points: Any, **values: Any) -> Entity:
            flat = tuple((float(point[0]), float(point[1])) for point in map(placed, points))
            return Entity(
                form, layer, flat, pen=pen, number=within.number, block_layer=within.outermost_layer, **values
            )

        if kind in _ANNOTATIONS or line_type in _CONSTRUCTION:
            yield entity("annotation", text=kind)
        elif not is_known or common.get("invisible"):
            yield entity("other", text=kind)
        elif kind == "INSERT":
            inner = replace(within, layer=layer, pen=pen, outermost_layer=within.outermost_layer or layer)
            block = item.block()
            if block is None:
                why = Text("ブロック `{name}` の定義がありません", "block `{name}` is not defined")
                raise damaged(self.file, why.format(name=item.dxf.name))
            if block.block_record.is_xref:
                yield entity("other", text="XREF")
            yield from self._inserted(item, block, inner)
        elif kind == "LINE":
            if not {"start", "end"} <= set(common):
                raise damaged(self.file, f"LINE {within.number}")
            yield entity("line", item.dxf.start, item.dxf.end)
        elif kind == "LWPOLYLINE" or (kind == "POLYLINE" and (item.is_2d_polyline or item.is_3d_polyline)):
            for part in item.virtual_entities():
                self.limits.add()
                is_line = part.dxftype() == "LINE" and not (kind == "POLYLINE" and item.dxf.flags & 6)
                ends = (part.dxf.start, part.dxf.end) if is_line else _outline(part)
                yield entity("line", *ends) if is_line else entity("other", *ends, text="ARC")
        elif kind == "CIRCLE":
            centre = item.ocs().to_wcs(item.dxf.center)
            radius = placed(centre).distance(placed(centre + (item.dxf.radius, 0, 0)))  # noqa: RUF005
            yield entity("circle", centre, size=radius)
        elif kind == "POINT":
            yield entity("point", item.dxf.location)
        elif kind in ("SOLID", "TRACE"):
            yield entity("solid", *item.wcs_vertices())
        elif kind in ("TEXT", "ATTRIB", "MTEXT"):
            words, start, along = _text_of(item)
            step = placed(start + along) - placed(start)
            yield entity("text", start, size=step.magnitude, angle_deg=step.angle_deg, text=words)
        else:
            yield entity("other", *_outline(item), text=kind)

    def _inserted(self, insert: Any, block: Any, within: _Within) -> Iterator[Entity]:
        blocks = self.limits.enter(_unescaped(block.name), within.blocks, within.number)
        for _ in range(insert.mcount - 1):
            self.limits.add()
        for one in insert.multi_insert() if insert.mcount > 1 else [insert]:
            matrix = one.matrix44() if within.matrix is None else one.matrix44() @ within.matrix
            inner = replace(within, matrix=matrix, blocks=blocks)
            for item in block:
                yield from self._parts(item, inner)
            for attribute in one.attribs:
                yield from self._parts(attribute, within)


def _text_of(item: Any) -> tuple[str, Any, Any]:
    """Returns its words, the start of its base line, and a step of its height along that line."""
    from ezdxf.math import Vec3

    if item.dxftype() != "MTEXT":
        ocs, along = item.ocs(), Vec3.from_deg_angle(item.dxf.rotation, item.dxf.height)
        return _unescaped(item.dxf.text), ocs.to_wcs(item.dxf.insert), ocs.to_wcs(along)
    item = item.copy()
    item.text = _unescaped(item.text)
    along = Vec3.from_deg_angle(item.get_rotation(), item.dxf.char_height)
    # It is held by its top, its middle or its bottom.
    drop = 1 - (item.dxf.attachment_point - 1) // 3 / 2
    return " ".join(item.plain_text().splitlines()), item.dxf.insert - along.orthogonal() * drop, along


def _outline(item: Any) -> list[Any]:
    """Returns points that tell where an entity is, or none if that is unknown."""
    from ezdxf.path import make_path

    try:
        return list(make_path(item).control_vertices())
    except TypeError:
        return []
