"""What the name of a column says it holds."""

import re
from typing import Literal

Quantity = Literal["load", "length", "angle"]

# In the order in which they win: `Load point displacement` is a length, and `変形角` an angle.
WORDS: dict[Quantity, str] = {
    "angle": r"gamma|angle|drift|rotation|theta|変形角|回転角|γ|θ",
    "length": r"disp|deform|deflect|slip|stroke|extension|elongation|lvdt|delta|変位|変形|すべり|滑り|たわみ|伸び|ストローク|δ",
    "load": r"load|force|荷重|試験力|[水張縮平断外加]力|ロードセル",
}
_SYMBOLS: dict[Quantity, str] = {"angle": "r", "length": r"[dux]\d?", "load": r"力|[pfq]\d?"}
_NAMES = {key: re.compile(f"{words}|^({_SYMBOLS[key]})$", re.I) for key, words in WORDS.items()}
# These name the quantity in some files, and something else in others.
_LOOSE_NAMES: dict[Quantity, re.Pattern[str]] = {
    "length": re.compile(r"travel|position|crosshead|weg\b|verschiebung|移動量|めり込み|抜け出し", re.I),
    "load": re.compile(r"kraft|耐力|反力|^lc\d?$", re.I),
}
CLOCK = re.compile(r"time|zeit|index|sample|時間|時刻|日時|番号|^(no\.?|t|#|id|record|scan|x_value)$", re.I)
BOOKKEEPING = re.compile(rf"{CLOCK.pattern}|step|count|cycle|date|unnamed|回数|日付|ステップ|サイクル", re.I)
_COUNTS_IT = re.compile(
    r"(time|step|limit|rate|speed|index|count|cycle|date|number|\bno\.?|時間|時刻|番号|回数|ステップ|サイクル)s?$",
    re.I,
)
UNIT_WORD = re.compile(r"(?<![a-z])units?(?![a-z])|単位|einheit", re.I)


def quantities(name: str) -> list[Quantity]:
    return [key for key, pattern in _NAMES.items() if pattern.search(name)]


def loose_quantities(name: str) -> list[Quantity]:
    """`Cycle load` and `Travel` may be what is sought; `Load cycle` is not."""
    if _COUNTS_IT.search(name):
        return []
    return quantities(name) or [key for key, pattern in _LOOSE_NAMES.items() if pattern.search(name)]
