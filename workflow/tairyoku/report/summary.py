"""A series or building in a few lines, for the index page and the command line. Light to import."""

import json
from dataclasses import asdict, dataclass
from typing import Any

from tairyoku.text import NO_TEXT, Text
from tairyoku.working.entries import Check, Status, Step

SUMMARY_FILE = "summary.json"


@dataclass(frozen=True)
class Highlight:
    """A governing check, or a rated value."""

    what: Text
    value: str
    status: Status | None = None


@dataclass(frozen=True)
class Summary:
    title: Text
    simulated: bool
    status: Status
    counts: dict[str, int]
    """Checks by status."""
    lines: list[Highlight]

    def to_bytes(self) -> bytes:
        return json.dumps(asdict(self), indent=1, ensure_ascii=False).encode() + b"\n"

    @staticmethod
    def from_bytes(content: bytes) -> "Summary":
        def revive(item: dict[str, Any]) -> Any:
            return (
                Text(**item) if item.keys() == {"ja", "en"} else Highlight(**item) if "what" in item else item
            )

        return Summary(**json.loads(content, object_hook=revive))


def describe(entry: Check | Step) -> Text:
    """Its title, with the element, level and case that it is about."""
    level = Text("{n}層", "level {n}").format(n=entry.level) if entry.level else NO_TEXT
    parts = [part for part in (Text.same(entry.element), level, entry.case) if part]
    if not parts:
        return entry.title
    return entry.title + Text(
        f"（{'、'.join(part.ja for part in parts)}）", f" ({', '.join(part.en for part in parts)})"
    )
