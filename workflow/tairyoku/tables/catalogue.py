"""Every table that the package declares, by name."""

import importlib
import pkgutil
from functools import cache
from pathlib import Path

from tairyoku.tables.definition import TABLES, Table


@cache
def all_tables() -> dict[str, Table]:
    """In a fixed order: by module, then as declared."""
    for module in pkgutil.iter_modules([str(Path(__file__).parent)]):
        importlib.import_module(f"tairyoku.tables.{module.name}")
    declared = sorted(
        (table for table in list(TABLES.values()) if table.row.__module__.startswith("tairyoku.")),
        key=lambda table: table.row.__module__,
    )
    by_name = {table.name: table for table in declared}
    if len(by_name) != len(declared):
        raise ValueError("two tables have the same name")
    return by_name
