"""What the results were made from: defaults, data files and the fingerprint."""

import re
from collections.abc import Iterator

from tairyoku.project.settings import Described
from tairyoku.report import words
from tairyoku.report.document import Block, Cell, Grid, Head, Paragraph, Section, TableLine
from tairyoku.report.layout import grids
from tairyoku.report.subject import Subject
from tairyoku.tables.definition import unit_of
from tairyoku.tables.working import Input
from tairyoku.text import Text
from tairyoku.working.notation import format_number

_DEFAULTS = Text(
    "設定ファイルに記載がないため既定値とした項目です。適用されない検討の項目も含みます。",
    "The config does not give these keys, so they have their defaults. Some may belong to checks that do not apply.",
)
_VERIFY = Text(
    "識別値は、設定、データファイルおよび計算プログラムの内容から定まります。本書が現在の入力と一致するかどうかは、"
    "コマンド tairyoku verify で確認できます。",
    "The fingerprint follows from the content of the config, the data files and the calculating code. The "
    "command tairyoku verify tells whether this report matches the present inputs.",
)


def without_index(key: str) -> str:
    """The key of the list that a number is in."""
    return re.sub(r"(\[\d+\])+$", "", key)


def input_value(subject: Subject, entry: Input) -> str:
    if entry.value in ("true", "false"):
        return subject.say(words.YES if entry.value == "true" else words.NO)
    if not re.fullmatch(r"-?\d+\.\d{7,}", entry.value) or not (number := float(entry.value)):
        return entry.value
    return (
        f"1/{round(1 / number)}"
        if 0 < number < 1 and 1 / round(1 / number) == number
        else format_number(number, 6)
    )


def _defaults(subject: Subject) -> Iterator[Grid]:
    """A default that many items of a list or mapping share is one line."""
    groups: dict[object, list[Input]] = {}
    for entry in subject.inputs.values():
        if entry.is_default and entry.value and entry.key not in Described.model_fields:
            key = without_index(entry.key)
            section, field = re.split(r"[.\[]", key)[0], key.rpartition(".")[2]
            # The numbers of one list stay together; like keys of different items merge.
            group = (key,) if key != entry.key else (section, field, entry.label, entry.value)
            groups.setdefault(group, []).append(entry)
    lines: dict[object, TableLine] = {}
    for entries in groups.values():
        first = entries[0]
        key = without_index(first.key)
        values, count = (entries, 1) if key != first.key else ([first], len(entries))
        value = ", ".join(input_value(subject, entry) for entry in values)
        where = (
            subject.say(Text("{key} ほか {n} 件", "{key} and {n} more"), key=key, n=count - 1)
            if count > 1
            else key
        )
        cells = (Cell(subject.say(first.label)), Cell(value), Cell(unit_of(key)), Cell(where, "code"))
        lines[cells] = TableLine(cells)
    heads = [Head(subject.say(title)) for title in (words.QUANTITY, words.DEFAULT, words.UNIT, words.KEY)]
    return grids(subject.say(Text("使用した既定値", "Defaults used")), heads, list(lines.values()))


def _identity(subject: Subject) -> Iterator[Block]:
    say = subject.say
    yield Paragraph(say(_VERIFY))
    files = {entry.value: entry.sha256 for entry in subject.inputs.values() if entry.sha256}
    hashes = {say(words.FINGERPRINT): subject.workspace.fingerprint, **files}
    lines = [TableLine((Cell(name), Cell(digest, "code"))) for name, digest in hashes.items()]
    heads = [Head(say(Text("対象", "Of"))), Head("SHA-256")]
    yield from grids(
        say(Text("入力とデータファイルの識別値", "Hashes of the inputs and data files")), heads, lines
    )
    yield Paragraph(say(words.NOT_CERTIFIED))


def appendix(subject: Subject) -> Section:
    say = subject.say
    sections = [Section("fingerprint", say(Text("入力の識別値", "Fingerprint")), list(_identity(subject)))]
    if defaults := list(_defaults(subject)):
        sections.insert(
            0, Section("defaults", say(Text("既定値", "Defaults")), [Paragraph(say(_DEFAULTS)), *defaults])
        )
    return Section("appendix", say(Text("付録", "Appendix")), sections=sections)
