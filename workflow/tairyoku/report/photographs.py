"""The photographs of a series as SVG files, so that the page and the PDF place them as they do charts."""

import base64
import io
from collections.abc import Iterator

from PIL import Image, ImageOps

from tairyoku.project.base import as_text
from tairyoku.project.particulars import Photograph
from tairyoku.report.blocks.laboratory import TEST, described_parts
from tairyoku.report.pictures import Drawing
from tairyoku.report.subject import Subject
from tairyoku.text import Text

_MOST_PIXELS = (1400, 1400)
# In the pixels of a chart: two photographs fit on a page.
_PRINTED = (560, 420)


def place_photographs(subject: Subject) -> Iterator[Drawing]:
    """Puts each among the job's files."""
    listed = [(name, photo) for name, part in described_parts(subject) for photo in part.photographs]
    for number, (name, photograph) in enumerate(listed, 1):
        file = f"photographs/{number}.svg"
        subject.workspace.files[file] = _as_svg(subject, photograph)
        caption = subject.say(as_text(photograph.caption) or Text("写真", "Photograph"))
        yield Drawing(TEST, f"{name}: {caption}" if name else caption, file)


def _as_svg(subject: Subject, photograph: Photograph) -> bytes:
    """Upright and reduced, and without the camera's notes of time and place."""
    try:
        with Image.open(subject.workspace.project_folder / photograph.file, formats=("JPEG", "PNG")) as image:
            image.thumbnail(_MOST_PIXELS)
            upright = ImageOps.exif_transpose(image).convert("RGBA")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError) as error:
        cause = Text("`{file}` を写真として読めません。", "`{file}` cannot be read as a photograph.")
        remedy = Text("JPEG か PNG で保存し直してください。", "Save it again as JPEG or PNG.")
        raise photograph.error("file", cause.format(file=photograph.file), remedy) from error
    page, jpeg = Image.new("RGB", upright.size, "white"), io.BytesIO()
    page.paste(upright, mask=upright)
    page.save(jpeg, "JPEG", quality=85)
    scale = min(most / size for most, size in zip(_PRINTED, page.size, strict=True))
    width, height = (max(round(scale * size), 1) for size in page.size)
    size = f'width="{width}" height="{height}"'
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {width} {height}">'
        f'<image {size} href="data:image/jpeg;base64,{base64.b64encode(jpeg.getvalue()).decode()}"/></svg>'
    ).encode()
