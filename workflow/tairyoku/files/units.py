"""Units as column headings spell them."""

import math
import re

from tairyoku.files.cells import narrow

KN_PER_UNIT = {
    "kN": 1.0,
    "N": 1e-3,
    "kgf": 9.80665e-3,
    "tf": 9.80665,
    "lbf": 4.4482216152605e-3,
    "kip": 4.4482216152605,
}
MM_PER_UNIT = {"mm": 1.0, "cm": 10.0, "m": 1000.0, "in": 25.4, "μm": 1e-3}
RAD_PER_UNIT = {"rad": 1.0, "mrad": 1e-3, "deg": math.pi / 180}
SIGNALS = ("V", "mV", "με")
_OTHERS = ("s", "ms", "min", "%", "°C", "Hz", "N/mm2", "MPa", "kN/mm", "kNm")

_SPELLINGS = {
    **{unit.casefold(): unit for unit in (*KN_PER_UNIT, *MM_PER_UNIT, *RAD_PER_UNIT, *SIGNALS, *_OTHERS)},
    "kg": "kgf", "ton": "tf", "tonf": "tf", "lb": "lbf", "lbs": "lbf", "kips": "kip", "inch": "in", "inches": "in",
    "in.": "in", "um": "μm", "rad.": "rad", "radian": "rad", "radians": "rad", "°": "deg", "volt": "V", "volts": "V",
    "ue": "με", "μst": "με", "μ": "με", "sec": "s", "msec": "ms", "秒": "s", "kn·m": "kNm", "kn・m": "kNm",
}  # fmt: skip
_MILLIRADIANS = re.compile(r"([×x*]?10\^?-3|1/1000|[×x*]?1e-0?3)rad\.?")
_IN_BRACKETS = re.compile(r"(.*?)\s*[(\[<【〔]\s*([^()\[\]]*?)\s*[)\]>】〕]")
_AFTER_NAME = re.compile(r"(.+?)(?:\s*[\s_/,:-]\s*|(?<=[^\x00-\x7f]))([A-Za-zμ]+)")


def known_unit(cell: str) -> str | None:
    """The unit that a cell holds alone, in brackets or not."""
    spelling = narrow(cell).strip("()[]<>【】〔〕").casefold().replace(" ", "")
    return "mrad" if _MILLIRADIANS.fullmatch(spelling) else _SPELLINGS.get(spelling)


def name_and_unit(heading: str) -> tuple[str, str]:
    """Of `Load (kN)`, `load_kn`, `荷重kN` and the like. Unknown words in brackets come back as they are."""
    if match := _IN_BRACKETS.fullmatch(heading):
        return match[1], known_unit(match[2]) or match[2]
    # `Load V` and `変位 M` name a direction or a gauge more often than a unit.
    match = _AFTER_NAME.fullmatch(heading)
    if match and match[2] not in ("V", "v", "M", "S") and (unit := known_unit(match[2])):
        return match[1], unit
    return heading, (known_unit(heading) or "") if len(heading) > 1 else ""
