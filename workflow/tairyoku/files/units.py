"""Units as column headings spell them."""

import math
import re
from collections.abc import Mapping

from tairyoku.files.cells import narrow
from tairyoku.files.names import Quantity, quantities

KN_PER_UNIT = {
    "kN": 1.0,
    "N": 1e-3,
    "daN": 1e-2,
    "MN": 1e3,
    "gf": 9.80665e-6,
    "kgf": 9.80665e-3,
    "tf": 9.80665,
    "lbf": 4.4482216152605e-3,
    "kip": 4.4482216152605,
}
MM_PER_UNIT = {"mm": 1.0, "cm": 10.0, "m": 1000.0, "in": 25.4, "ft": 304.8, "μm": 1e-3}
RAD_PER_UNIT = {"rad": 1.0, "mrad": 1e-3, "deg": math.pi / 180}
SCALES: dict[Quantity, Mapping[str, float]] = {
    "load": KN_PER_UNIT,
    "length": MM_PER_UNIT,
    "angle": RAD_PER_UNIT,
}
SIGNALS = ("V", "mV", "mV/V", "με")
TIMES = ("s", "ms", "μs", "min")
_OTHERS = ("%", "°C", "Hz", "N/mm2", "MPa", "kN/mm", "kNm")

_SPELLINGS = {
    **{unit.casefold(): unit for unit in (*KN_PER_UNIT, *MM_PER_UNIT, *RAD_PER_UNIT, *SIGNALS, *TIMES, *_OTHERS)},
    **{name + end: unit for end in ("", "s") for name, unit in {
        "newton": "N", "kilonewton": "kN", "pound": "lbf", "lb": "lbf", "kip": "kip", "radian": "rad", "degree": "deg",
        "millimeter": "mm", "millimetre": "mm", "centimeter": "cm", "centimetre": "cm", "meter": "m", "metre": "m",
        "micron": "μm", "volt": "V", "second": "s", "sec": "s",
    }.items()},
    "kg": "kgf", "ton": "tf", "tonf": "tf", "inch": "in", "inches": "in", "in.": "in", "um": "μm", "rad.": "rad",
    "°": "deg", "degc": "°C", "ue": "με", "μst": "με", "μ": "με", "msec": "ms", "秒": "s", "kn·m": "kNm",
    "kn・m": "kNm", "ニュートン": "N", "キロニュートン": "kN", "インチ": "in",
}  # fmt: skip
_MILLIRADIANS = re.compile(r"([×x*]?10\^?-3|1/1000|[×x*]?1e-0?3)rad\.?")
_LABEL = re.compile(r"^(units?|単位|in)\s*[:=\s]\s*(?=\S)", re.I)
_BRACKETS = re.compile(r"\s*[(\[<{【〔]\s*([^()\[\]]*?)\s*[)\]>}】〕]")
_AFTER_NAME = re.compile(r"(.+?)(?:\s*[\s_/,:.-]+\s*|(?<=[^\x00-\x7f]))([A-Za-zμ]+)\.?")
_RUN_ON = re.compile(r"(.*?(?:load|force|disp|displacement|slip|stroke)\d*)([A-Za-z]+)", re.I)
_WORD = re.compile(r"(?<![A-Za-z\d/.])[A-Za-zμ]+(?![A-Za-z\d/])")
_FACTOR = re.compile(r"((?<![a-z])[×x*]\s*10[-^\d]*|(?<!\d)1/10+|10\^-?\d)\s*\S*$", re.I)
# Without brackets, these name a direction or a gauge as often as a unit.
_NEVER_BARE = ("V", "v", "M", "S")
_DOUBTFUL = ("N", "m", "in", "ft", *TIMES)


def quantity_of(unit: str) -> Quantity | None:
    return next((key for key, scales in SCALES.items() if unit in scales), None)


def known_unit(cell: str) -> str | None:
    """The unit that a cell holds alone, in brackets or not."""
    written = _LABEL.sub("", narrow(cell).strip("()[]<>{}【】〔〕 "))
    spelling = written.casefold().replace(" ", "")
    if spelling == "mn" and written != "MN":
        return None
    return "mrad" if _MILLIRADIANS.fullmatch(spelling) else _SPELLINGS.get(spelling)


def name_and_unit(heading: str) -> tuple[str, str]:
    """Of `Load (kN)`, `load_kn`, `荷重kN`, `Load [N] ch1` and the like. An unknown unit comes back as it is."""
    brackets = list(_BRACKETS.finditer(heading))
    named = quantities(heading)
    known = [(match, unit) for match in brackets if (unit := known_unit(match[1]))]
    if known:
        match, unit = next((item for item in reversed(known) if quantity_of(item[1]) in named), known[-1])
        name = (heading[: match.start()] + heading[match.end() :]).strip()
        return name, _with_factor(name, unit)
    last = brackets[-1] if brackets and brackets[-1].end() == len(heading) else None
    # Campbell's loggers number their channels in brackets.
    if last and not last[1].isdigit():
        name, unit = _bare_unit(heading[: last.start()], named)
        is_remark = (
            unit and not any(map(known_unit, _WORD.findall(last[1]))) and not re.search(r"\d", last[1])
        )
        return (name, unit) if is_remark else (heading[: last.start()], last[1])
    return _bare_unit(heading, named)


def _bare_unit(heading: str, named: list[Quantity]) -> tuple[str, str]:
    for pattern in (_AFTER_NAME, _RUN_ON):
        match = pattern.fullmatch(heading)
        if match and match[2] not in _NEVER_BARE and (unit := known_unit(match[2])):
            is_part_of_name = unit in _DOUBTFUL and named and quantity_of(unit) not in named
            if not is_part_of_name:
                return match[1], _with_factor(match[1], unit)
    if len(heading) > 1 and (unit := known_unit(heading)):
        return heading, unit
    # `Load_N_Avg`, `kN load`; but not the `in` of `Slip in joint`.
    for word in _WORD.findall(heading):
        unit = known_unit(word)
        is_word = word in ("in", "In", "IN") and "_" not in heading
        if unit and quantity_of(unit) in named and not is_word and word not in _NEVER_BARE:
            is_rating = re.search(rf"\d\s+{word}", heading)
            return heading, "" if is_rating else _with_factor(heading, unit)
    return heading, ""


def _with_factor(name: str, unit: str) -> str:
    """`Load ×10 (N)` is not in N."""
    if factor := _FACTOR.search(name):
        return known_unit(factor[1] + unit) or f"{factor[1]} {unit}"
    return unit
