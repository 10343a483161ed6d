"""pydantic's findings as causes and remedies."""

import difflib
import unicodedata
from collections.abc import Iterable, Mapping
from typing import Any

from tairyoku.text import Text

_NUMBER = (
    Text("`{given}` は数値ではありません。", "`{given}` is not a number."),
    Text(
        "単位や桁区切りを付けず、小数点は `.` で書いてください。",
        "Write it without a unit or separators, with `.` for decimals.",
    ),
)
_WHOLE = (
    Text("`{given}` は整数ではありません。", "`{given}` is not a whole number."),
    Text("整数で書いてください。", "Write a whole number."),
)
_SECTION = (
    Text("`{given}` ではなく、キーと値の組が必要です。", "Keys with values are needed here, not `{given}`."),
    Text(
        "半角スペースで字下げして `キー: 値` を並べてください。",
        "List `key: value` lines, indented with plain spaces.",
    ),
)
_LIST = (
    Text("`{given}` ではなく、リストが必要です。", "A list is needed here, not `{given}`."),
    Text(
        "`[a, b]` と書くか、各行を `- ` で始めてください。", "Write `[a, b]`, or start each line with `- `."
    ),
)
_BOOLEAN = (
    Text("`{given}` は真偽値ではありません。", "`{given}` is not true or false."),
    Text("`true` か `false` にしてください。", "Write `true` or `false`."),
)
_RANGE = Text("{given} は範囲外です。", "{given} is out of range.")
_LENGTH = Text("個数または文字数が合いません。", "The length is wrong.")
_MISSING = Text("必須のキーがありません。", "This required key is missing.")
_CHOICE = Text("`{given}` は選べません。", "`{given}` is not a choice here.")
_AT_LEAST = (_LENGTH, Text("{min_length} 以上にしてください。", "Give at least {min_length}."))
_AT_MOST = (_LENGTH, Text("{max_length} 以下にしてください。", "Give at most {max_length}."))

_MESSAGES: dict[str, tuple[Text, Text]] = {
    "missing": (_MISSING, Text("このキーと値を追加してください。", "Add it, with a value.")),
    "union_tag_not_found": (
        _MISSING,
        Text("キー {discriminator} を追加してください。", "Add the key {discriminator}."),
    ),
    "union_tag_invalid": (
        Text("`{tag}` は選べません。", "`{tag}` is not a choice here."),
        Text(
            "{discriminator} は {expected_tags} のいずれかです。",
            "Set {discriminator} to one of {expected_tags}.",
        ),
    ),
    "literal_error": (_CHOICE, Text("次のいずれかにしてください: {expected}", "Use {expected}.")),
    "greater_than": (
        _RANGE,
        Text("{gt:g} より大きい値にしてください。", "Give a value greater than {gt:g}."),
    ),
    "greater_than_equal": (_RANGE, Text("{ge:g} 以上にしてください。", "Give a value of at least {ge:g}.")),
    "less_than": (_RANGE, Text("{lt:g} 未満にしてください。", "Give a value less than {lt:g}.")),
    "less_than_equal": (_RANGE, Text("{le:g} 以下にしてください。", "Give a value of at most {le:g}.")),
    "string_type": (
        Text("`{given}` ではなく、文字列が必要です。", "Text is needed here, not `{given}`."),
        Text("引用符で囲んでください。", "Put it in quotes."),
    ),
    **dict.fromkeys(("too_short", "string_too_short"), _AT_LEAST),
    **dict.fromkeys(("too_long", "string_too_long"), _AT_MOST),
    **dict.fromkeys(("float_parsing", "float_type", "finite_number"), _NUMBER),
    **dict.fromkeys(("int_parsing", "int_type", "int_from_float", "int_parsing_size"), _WHOLE),
    **dict.fromkeys(("model_type", "dict_type", "model_attributes_type"), _SECTION),
    **dict.fromkeys(("list_type", "tuple_type"), _LIST),
    **dict.fromkeys(("bool_parsing", "bool_type"), _BOOLEAN),
}
_OTHER = (
    Text("`{given}` は使えません（{message}）。", "`{given}` cannot be used ({message})."),
    Text("設定リファレンスでこのキーの書き方を確認してください。", "See this key in the config reference."),
)


def explain_finding(finding: Mapping[str, Any]) -> tuple[Text, Text]:
    given = str(finding["input"])
    values = {
        **finding.get("ctx", {}),
        "given": given[:60] + "…" * (len(given) > 60),
        "message": finding["msg"],
    }
    cause, remedy = _MESSAGES.get(finding["type"], _OTHER)
    return cause.format(**values), remedy.format(**values)


def nearest_of(name: str, choices: Iterable[str]) -> Text:
    """A remedy for an unknown name."""
    choices = list(choices)
    if "\u3000" in name or "：" in name:
        return Text(
            "全角のスペースとコロンを半角にしてください。", "Replace the full-width spaces and colons."
        )
    folded = {choice.casefold(): choice for choice in choices}
    near = difflib.get_close_matches(unicodedata.normalize("NFKC", name).casefold(), folded, n=1, cutoff=0.5)
    if near:
        return Text("`{near}` の誤りではありませんか。", "Did you mean `{near}`?").format(
            near=folded[near[0]]
        )
    if not choices:
        return Text("先に定義するか、削除してください。", "Define it first, or remove it.")
    return Text("使える名前: {names}", "Use one of: {names}").format(names=", ".join(choices[:40]))
