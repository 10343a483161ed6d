"""Words that a user reads, in both report languages."""

from dataclasses import dataclass
from typing import Literal

Language = Literal["ja", "en"]


@dataclass(frozen=True, slots=True, order=True)
class Text:
    """One phrase in Japanese and English. Always plain text, never markup."""

    ja: str
    en: str

    @staticmethod
    def same(words: str) -> "Text":
        """Words that need no translation, such as a user's own."""
        return Text(words, words)

    def __bool__(self) -> bool:
        return bool(self.ja or self.en)

    def __add__(self, other: "Text") -> "Text":
        return Text(self.ja + other.ja, self.en + other.en)

    def pick(self, language: Language) -> str:
        return self.ja if language == "ja" else self.en

    def format(self, **values: object) -> "Text":
        """Fill `{name}` fields; a `Text` value is filled in each language."""
        ja = {name: value.ja if isinstance(value, Text) else value for name, value in values.items()}
        en = {name: value.en if isinstance(value, Text) else value for name, value in values.items()}
        return Text(self.ja.format(**ja), self.en.format(**en))


NO_TEXT = Text("", "")
