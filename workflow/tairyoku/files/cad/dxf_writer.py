"""Entities as DXF R12 in CP932, the form that Jw_cad reads.

ezdxf is not used here: every run would wait for it to load, and it stamps a file with the time.
"""

from collections.abc import Iterator, Sequence

from tairyoku.files.cad.entities import XY, Entity, Layer

_Tags = Iterator[tuple[int, object]]
# The nearest of AutoCAD's colours to each pen of Jw_cad.
_COLOURS = {1: 4, 2: 7, 3: 3, 4: 2, 5: 6, 6: 5, 7: 134, 8: 1, 9: 8}
_LINE_TYPES = {
    "solid": ("CONTINUOUS", ()),
    "dashed": ("DASHED1", (100, -100)),
    "chain": ("CENTER1", (600, -100, 100, -100)),
}


def dxf_bytes(layers: Sequence[Layer], entities: Sequence[Entity], extent: tuple[XY, XY]) -> bytes:
    """The entities are in millimetres, within the corners of `extent`."""
    sections = {
        "HEADER": _header(*extent),
        "TABLES": _tables(layers, *extent),
        "ENTITIES": (tag for entity in entities for tag in _entity(entity)),
    }
    tags = [tag for name, own in sections.items() for tag in ((0, "SECTION"), (2, name), *own, (0, "ENDSEC"))]
    return "".join(f"{code:3}\r\n{_spelt(value)}\r\n" for code, value in (*tags, (0, "EOF"))).encode("cp932")


def in_cp932(text: str) -> bool:
    return text.encode("cp932", "replace").decode("cp932") == text


def _spelt(value: object) -> str:
    if isinstance(value, float):
        return f"{value + 0.0:.10f}".rstrip("0").removesuffix(".")
    if (text := str(value)).isascii():
        return text
    return "".join(one if in_cp932(one) else _escaped(one) for one in text)


def _escaped(character: str) -> str:
    halves = character.encode("utf-16-be", "surrogatepass").hex(" ", 2).upper().split()
    return "".join(f"\\U+{half}" for half in halves)


def _points(*points: XY, first: int = 10) -> _Tags:
    for code, (x, y) in enumerate(points, first):
        yield from ((code, float(x)), (code + 10, float(y)))


def _header(low: XY, high: XY) -> _Tags:
    yield from ((9, "$ACADVER"), (1, "AC1009"), (9, "$DWGCODEPAGE"), (3, "ANSI_932"))
    # Jw_cad takes its scale from the limits.
    for name, point in (("$EXTMIN", low), ("$EXTMAX", high), ("$LIMMIN", low), ("$LIMMAX", high)):
        yield from ((9, name), *_points(point))


def _tables(layers: Sequence[Layer], low: XY, high: XY) -> _Tags:
    centre, height = ((low[0] + high[0]) / 2, (low[1] + high[1]) / 2), float(high[1] - low[1])
    view = [*_points((0, 0), (1, 1), centre), (40, height), (41, (high[0] - low[0]) / height)]
    tables: dict[str, dict[str, list[tuple[int, object]]]] = {
        "VPORT": {"*ACTIVE": view},
        "LTYPE": {
            name: [
                (3, name),
                (72, 65),
                (73, len(runs)),
                (40, sum(map(abs, runs))),
                *((49, run) for run in runs),
            ]
            for name, runs in _LINE_TYPES.values()
        },
        "LAYER": {one.name: [(62, _COLOURS[one.pen]), (6, _LINE_TYPES[one.style][0])] for one in layers},
        "STYLE": {"STANDARD": [(40, 0), (41, 1), (50, 0), (71, 0), (42, 200), (3, "txt"), (4, "extfont2")]},
    }
    for kind, entries in tables.items():
        yield from ((0, "TABLE"), (2, kind), (70, len(entries)))
        for name, tags in entries.items():
            yield from ((0, kind), (2, name), (70, 0), *tags)
        yield 0, "ENDTAB"


def _entity(entity: Entity) -> _Tags:
    yield from ((0, entity.form.upper()), (8, entity.layer))
    if entity.pen:
        yield 62, _COLOURS[entity.pen]
    points = entity.points
    # A solid's corners go in a zigzag.
    yield from _points(*((*points[:2], *points[:1:-1]) if entity.form == "solid" else points))
    if entity.size:
        yield 40, float(entity.size)
    if entity.form == "text":
        yield from ((1, entity.text), (50, float(entity.angle_deg)))
