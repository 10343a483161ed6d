"""The letters that a page uses, as fonts inside it."""

import base64

import uharfbuzz as harfbuzz

from tairyoku.report.fonts import FAMILY, FILES

_ASCII = range(32, 127)


def font_faces(text: str) -> str:
    """CSS that makes `text` readable on a machine without Japanese fonts."""
    wanted = harfbuzz.SubsetInput()
    wanted.unicode_set.update(harfbuzz.Set({*map(ord, set(text)), *_ASCII}))
    wanted.flags |= harfbuzz.SubsetFlags.NO_HINTING | harfbuzz.SubsetFlags.NO_LAYOUT_CLOSURE
    rules = []
    for weight, file in FILES.items():
        font = harfbuzz.subset(harfbuzz.Face(harfbuzz.Blob.from_file_path(file)), wanted).blob.data
        source = f"url(data:font/otf;base64,{base64.b64encode(font).decode()})"
        rules.append(f'@font-face{{font-family:"{FAMILY}";font-weight:{weight};src:{source}}}')
    return "\n".join(rules)
