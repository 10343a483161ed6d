"""Makes the font by which charts are laid out: `python -m tests.report.metrics_font`.

Each letter is a box as wide as in Noto Sans CJK JP. Letters beyond the first blocks are one em wide.
"""

import io

import uharfbuzz as harfbuzz
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib.tables._c_m_a_p import CmapSubtable

from tairyoku.report.fonts import FILES, METRICS_FAMILY, METRICS_FILE

EM = 1000
_PROPORTIONAL = [*range(0x20, 0x500), *range(0x1E00, 0x2300), *range(0xFF61, 0xFFA0)]
_FULL_WIDTH = [*range(0x2300, 0xD800), *range(0xF900, 0xFF61), *range(0xFFA0, 0xFFFE)]


def _box(width):
    pen = TTGlyphPen(None)
    pen.moveTo((0, 0))
    for corner in ((0, 700), (width, 700), (width, 0)):
        pen.lineTo(corner)
    pen.closePath()
    return pen.glyph()


def metrics_font():
    noto = harfbuzz.Font(harfbuzz.Face(harfbuzz.Blob.from_file_path(FILES["normal"])))
    widths = {code: noto.get_glyph_h_advance(noto.get_nominal_glyph(code) or 0) for code in _PROPORTIONAL}
    widths |= dict.fromkeys(_FULL_WIDTH, EM)
    glyphs = {".notdef": EM} | {f"w{width}": width for width in sorted(set(widths.values()))}
    builder = FontBuilder(EM, isTTF=True)
    builder.updateHead(created=1 << 31, modified=1 << 31)
    builder.font.recalcTimestamp = False
    builder.setupGlyphOrder(list(glyphs))
    builder.setupCharacterMap({code: f"w{width}" for code, width in widths.items() if code < 0x500})
    builder.setupGlyf({name: _box(width) for name, width in glyphs.items()})
    builder.setupHorizontalMetrics({name: (width, 0) for name, width in glyphs.items()})
    builder.setupHorizontalHeader(ascent=880, descent=-120)
    builder.setupNameTable(
        {"familyName": METRICS_FAMILY, "styleName": "Regular", "psName": "TairyokuMetrics"}
    )
    builder.setupOS2()
    builder.setupPost(keepGlyphNames=False)
    # Format 13 maps a whole range to one glyph.
    ranges = CmapSubtable.newSubtable(13)
    ranges.platformID, ranges.platEncID, ranges.language = 3, 10, 0
    ranges.cmap = {code: f"w{width}" for code, width in widths.items()}
    builder.font["cmap"].tables = [ranges]
    content = io.BytesIO()
    builder.save(content)
    return content.getvalue()


if __name__ == "__main__":
    METRICS_FILE.write_bytes(metrics_font())
