"""The page's HTML, and the files that it loads. They are all in the package, so it needs no network."""

from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from tairyoku.preview import records
from tairyoku.preview.words import KINDS, WORDS
from tairyoku.report import fonts, page
from tairyoku.report.views import style
from tairyoku.report.words import STATUS_CLASS
from tairyoku.text import Language, Text

_FOLDER = Path(__file__).parent / "assets"
ASSETS = {
    **{path.name: path for path in _FOLDER.iterdir() if path.suffix in (".js", ".css")},
    "base.css": page.ASSETS / "base.css",
    **{f"{weight}.otf": path for weight, path in fonts.FILES.items()},
}
# Windows takes these from its registry, where `.js` is often wrong.
MEDIA_TYPES = {
    ".js": "text/javascript", ".css": "text/css", ".otf": "font/otf", ".html": "text/html", ".svg": "image/svg+xml",
    ".pdf": "application/pdf", ".json": "application/json",
}  # fmt: skip

_LEGEND = [
    *((colour, f"≤ {step:.2f}") for colour, step in zip(style.RATIO_COLOURS, style.RATIO_STEPS, strict=True)),
    (style.RED, WORDS["NG"]),
    (style.OPEN, WORDS["not checked"]),
    (style.PALE, Text("別途検討・検定なし", "elsewhere, or none owed")),
]


@cache
def _environment(language: Language) -> Environment:
    environment = Environment(
        loader=FileSystemLoader(_FOLDER),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: value.pick(language) if isinstance(value, Text) else value,
    )
    environment.globals |= {
        "language": language,
        "phrase": Text,
        "legend": _LEGEND,
        "options": records.OPTIONS,
        "given": {
            "words": {key: text.pick(language) for key, text in WORDS.items()},
            "kinds": {key: text.pick(language) for key, text in KINDS.items()},
            "classes": STATUS_CLASS,
            "plain": style.PALE,
            "most": {"files": records.MOST_FILES, "bytes": records.MOST_BYTES},
        },
    }
    return environment


def render(name: str, language: Language, **values: Any) -> str:
    return _environment(language).get_template(name).render(**values)
