"""The tables that every series and building has: its working, and the inputs it was made from."""

from tairyoku.tables.definition import TABLES, Table, table
from tairyoku.text import Text
from tairyoku.working.entries import Check, Note, Step

TABLES[Step] = Table("steps", Step, Text("計算過程", "Steps"), key=("id",))
TABLES[Check] = Table("checks", Check, Text("検定", "Checks"), key=("id",))
TABLES[Note] = Table("notes", Note, Text("注記", "Notes"))


@table("inputs", Text("入力値", "Inputs"), key=("key",))
class Input:
    """One config value. Where it names a data file, `sha256` is that file's hash."""

    key: str
    label: Text
    value: str
    is_default: bool
    sha256: str | None
