"""Speaking to the user, and refusing without a traceback."""

import codecs
import io
import sys
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from enum import StrEnum

import typer

from tairyoku.errors import InputError, refusal_of
from tairyoku.text import Language

BAD_INPUT = 2

_CONTROL_CHARACTERS = dict.fromkeys((*range(10), *range(11, 32), *range(127, 160)), " ")
# For an encoding such as CP932, which Japanese Windows uses for redirected output.
_STAND_INS = {
    "·": "・", "⋅": "・", "≤": "≦", "≥": "≧", "≈": "≒", "∓": "-/+", "–": "-", "—": "-",
    "⌊": "floor(", "⌋": ")", "⌈": "ceil(", "⌉": ")",
}  # fmt: skip
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻ⁿ"


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    letter = error.object[error.start]
    plain = _STAND_INS.get(letter) or unicodedata.normalize("NFKC", letter)
    if letter in _RAISED and (not error.start or error.object[error.start - 1] not in _RAISED):
        plain = f"^{plain}"
    return plain.encode(error.encoding, "backslashreplace").decode(error.encoding), error.start + 1


codecs.register_error("tairyoku", _stand_in)


def keep_legible(stream: object) -> None:
    """Spell out what the stream's encoding lacks. One without Japanese gives way to UTF-8."""
    if isinstance(stream, io.TextIOWrapper):
        has_japanese = bool("耐".encode(stream.encoding, "ignore"))
        stream.reconfigure(encoding=stream.encoding if has_japanese else "utf-8", errors="tairyoku")


class LanguageChoice(StrEnum):
    ja = "ja"
    en = "en"

    @property
    def language(self) -> Language:
        return "ja" if self is LanguageChoice.ja else "en"


def say(words: str = "", *, is_error: bool = False) -> None:
    """Users' text cannot steer the terminal."""
    print(words.translate(_CONTROL_CHARACTERS), file=sys.stderr if is_error else sys.stdout, flush=True)


@contextmanager
def refusing_bad_input(language: Language) -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise
    except (InputError, OSError) as error:
        say(refusal_of(error).describe(language), is_error=True)
        raise typer.Exit(BAD_INPUT) from None
