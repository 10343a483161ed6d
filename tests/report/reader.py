"""Reads printed formulas as a reviewer with a calculator would. It shares no code with the product."""

import json
import math
import re
import statistics
from decimal import Decimal
from xml.etree import ElementTree

_SIGNS = {
    "×": "*", "−": "-", "≤": "<=", "≥": ">=", "=": "==", "≠": "!=", "∧": " and ", "∨": " or ", "°": "", "π": "pi",
    "⌊": "floor(", "⌋": ")", "⌈": "ceil(", "⌉": ")", "[": "(", "]": ")", "√": "sqrt",
}  # fmt: skip
_CALCULATOR = {
    "pi": math.pi, "sqrt": math.sqrt, "exp": math.exp, "ln": math.log, "stdev": lambda *x: statistics.stdev(x),
    "min": lambda *x: min(x), "max": lambda *x: max(x),
    "floor": lambda x: math.floor(round(x, 9)), "ceil": lambda x: math.ceil(round(x, 9)),
    "sin": lambda x: math.sin(math.radians(x)), "cos": lambda x: math.cos(math.radians(x)),
    "tan": lambda x: math.tan(math.radians(x)),
    "arctan": lambda x: math.degrees(math.atan(x)), "arccos": lambda x: math.degrees(math.acos(x)),
}  # fmt: skip


def _python(element):
    parts = [_python(child) for child in element]
    match element.tag:
        case "mfrac":
            return f"(({parts[0]})/({parts[1]}))"
        case "msup" if parts[0] in ("sin", "cos", "tan"):
            return f"(lambda x: {parts[0]}(x) ** {parts[1]})"
        case "msup":
            return f"{parts[0]}**({parts[1]})"
        case "msqrt":
            return f"sqrt({parts[0]})"
        case "mrow" | "math" | "span":
            return "".join(parts)
    return _SIGNS.get(element.text, element.text)


def _calculate(source):
    # A bar after an operand closes an absolute value; any other opens one.
    spelt = ""
    for letter in source:
        spelt += letter if letter != "|" else ")" if re.search(r"[\w)]$", spelt) else "abs("
    return eval(spelt, dict(_CALCULATOR))


def _part(equation, name):
    found = re.search(rf'<span class="{name}">.*?</span>', equation, re.DOTALL)
    return found and _python(ElementTree.fromstring(found[0])).removeprefix("==")


def misprint(equation):
    """Empty if the numbers give the result to its last printed digit, and the stated conditions hold."""
    numbers, result, because = (_part(equation, name) for name in ("numbers", "result", "because"))
    if because and not all(_calculate(f"[{because}]")):
        return f"{because} is false"
    if numbers is None:
        return ""
    value, printed = _calculate(numbers), _calculate(result)
    digits = Decimal(re.match(r"-?[\d.]+", result)[0])
    half_unit = 0.5 * 10.0 ** digits.as_tuple().exponent * (abs(printed / float(digits)) if digits else 1)
    # A short result such as 0.2 stands for 0.2000.
    allowed = min(half_unit, 5e-4 * abs(printed)) * (1 + 1e-6) + 1e-9 * (printed == 0)
    return "" if abs(value - printed) <= allowed else f"{numbers} gives {value}, not {result}"


def trail_of(page):
    return json.loads(re.search(r'id="trail">(.*?)</script>', page, re.DOTALL)[1])


def equations_of(page):
    """Those in the text, and those that the side panel shows."""
    trail = trail_of(page)
    in_text = re.findall(r'<div class="equation">.*?</div></div>', page, re.DOTALL)
    return in_text, [trail["texts"][s["formula"]] + s["numbers"] for s in trail["sources"] if "id" in s]
