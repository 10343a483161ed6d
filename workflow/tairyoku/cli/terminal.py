"""Speaking to the user, and refusing without a traceback."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from enum import StrEnum

import typer

from tairyoku.errors import InputError, system_problem
from tairyoku.text import Language

BAD_INPUT = 2

_CONTROL_CHARACTERS = dict.fromkeys((*range(10), *range(11, 32), *range(127, 160)), " ")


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
        refusal = error if isinstance(error, InputError) else InputError.of([system_problem(error)])
        say(refusal.describe(language), is_error=True)
        raise typer.Exit(BAD_INPUT) from None
