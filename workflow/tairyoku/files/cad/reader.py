"""Reading a drawing by its content, whatever its name says."""

import hashlib
from functools import lru_cache
from pathlib import Path

from tairyoku.errors import InputError
from tairyoku.files.cad.dxf_reader import read_dxf
from tairyoku.files.cad.entities import MAX_BYTES, Drawing, damaged, too_large
from tairyoku.files.cad.jww_reader import read_jww
from tairyoku.files.text import read_bytes
from tairyoku.text import Text

_FARTHEST = 1e12


def read_drawing(path: Path, file: str) -> tuple[Drawing, str]:
    """Returns the drawing and the SHA-256 of its file. Errors name it `file`."""
    if path.stat().st_size > MAX_BYTES:
        raise too_large(file)
    content = read_bytes(path, file)
    return _drawing_of(content, path, file), hashlib.sha256(content).hexdigest()


# A run reads its inputs again before it ends, and the live page does so at every save.
@lru_cache(maxsize=2)
def _drawing_of(content: bytes, path: Path, file: str) -> Drawing:
    if content.startswith(b"JwwData."):
        drawing = read_jww(path, file)
    elif b"SECTION" in content[:100_000] and not content.startswith(b"ISO-10303"):
        drawing = read_dxf(content, path, file)
    else:
        raise InputError(
            Text("DXF でも JWW でもありません。", "This is neither a DXF nor a JWW drawing."),
            Text("CAD で DXF か JWW の形式で保存してください。", "Save it from CAD as DXF or JWW."),
            file=file,
        )
    # The libraries open a binary file themselves.
    if read_bytes(path, file) != content:
        raise damaged(file, Text("読んでいる間に保存されました", "it was saved while being read"))
    for entity in drawing.entities:
        values = (entity.size, entity.angle_deg, *(value for point in entity.points for value in point))
        if not all(abs(value) < _FARTHEST for value in values):
            why = Text("図形 {n} の座標が異常です", "entity {n} has an impossible coordinate")
            raise damaged(file, why.format(n=entity.number))
    return drawing
