"""Units that a header states outside its table of columns: in a title, a note or a setting."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from tairyoku.files.names import UNIT_WORD, WORDS, Quantity
from tairyoku.files.units import known_unit, quantity_of

_WORD = re.compile(
    r"(?<![A-Za-zμ^])(?:[×x]10\^?-3 ?)?[A-Za-zμ]+(?:/[A-Za-zμ]+)*(?![A-Za-z\d^/])|(?:キロ)?ニュートン|インチ"
)
_NUMBER = r"[-+]?\d[\d,]*\.?\d*"
_VALUE_BEFORE = re.compile(rf"(?<![^\s|:=(\[±×x*@/-])({_NUMBER})[\s|(\[]*$")
_VALUE_AFTER = re.compile(rf"[)\]]?[\s|:=]+({_NUMBER})\s*(\||$)")
_FILLER = r"(?:[\W_\d]|units?|単位|einheit|label|values?|data|measured|given|are|is|in|and|all|の|は|値|量)*"
_SUBJECTS = {key: re.compile(rf"(?:{words})[a-z]*{_FILLER}$", re.I) for key, words in WORDS.items()}
_UNDER_LABEL = re.compile(rf"(?:{UNIT_WORD.pattern}){_FILLER}$|^\W*(?:all|values|data){_FILLER}$", re.I)
_ONLY_FILLER = re.compile(_FILLER, re.I)
# Of a specimen's weight as often as of a load.
_MASSES = ("kg", "ton", "lb", "lbs")


@dataclass(frozen=True)
class Mention:
    line: int
    unit: str
    is_plain: bool
    """It is said to be the unit of the load, of the displacement, or of the file's values."""
    value: float | None = None
    """The number that it belongs to, as in `Load cell 500 N`."""


def mentions_in(line: int, text: str, *, is_of_columns: bool = True) -> Iterator[Mention]:
    """`text` has `|` between its cells."""
    is_labelled, end, was_plain = bool(UNIT_WORD.search(text)), 0, False
    is_all_units = all(known_unit(word) for word in re.findall(r"[^\s|#]+", text))
    for match in _WORD.finditer(text):
        words = match[0].split("/")
        if len(words) > 1 and known_unit(words[0]) and not is_labelled:
            continue  # A rate or a stress.
        before, after = text[: match.start()], text[match.end() :]
        for index, word in enumerate(words):
            unit = known_unit(word) or ""
            if not (quantity := quantity_of(unit)) or (
                word.lower() == "in" and re.match(r" +[\w(]|-", after)
            ):
                continue
            lead = before[end:] + " ".join(words[:index])
            is_named = _is_about(lead, quantity)
            is_listed = (
                _UNDER_LABEL.search(lead) or is_all_units or (was_plain and _ONLY_FILLER.fullmatch(lead))
            )
            if word in ("n", "M", "dan", "Dan") and not is_named:
                continue
            value = _VALUE_BEFORE.search(before) or _VALUE_AFTER.match(after)
            is_plain = is_named or (is_listed and len(words) == 1 and word.lower() not in _MASSES)
            # A lone letter amid other words is an initial or part of a name.
            stands_alone = re.search(r"(^|[|(\[:=,]|\bin)\s*$", before) and re.match(
                r"\s*($|[|)\],.;])", after
            )
            if (
                value
                or is_plain
                or is_labelled
                or stands_alone
                or unit not in ("N", "m", "in", "ft")
                or len(word) > 2
            ):
                number = float(value[1].replace(",", "")) if value else None
                was_plain = bool(is_plain) and is_of_columns and not value
                end = match.end()
                yield Mention(line, unit, was_plain, number)


def _is_about(lead: str, quantity: Quantity) -> bool:
    return bool(_SUBJECTS[quantity].search(lead[-80:]))
