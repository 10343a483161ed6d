"""How a building stage is written: it takes the model, and returns its tables' rows under names."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Generic, get_args, get_type_hints

from tairyoku.model.building import BuildingModel
from tairyoku.project.building import Building
from tairyoku.tables.definition import Row
from tairyoku.tables.workspace import Workspace


@dataclass(frozen=True)
class Columns(Generic[Row]):
    """A long table, as one array for each column."""

    values: Mapping[str, Any]


def recorded(calculate: Callable[[BuildingModel, Workspace], Any]) -> Callable[[Building, Workspace], None]:
    """Makes a stage's `run`, which calculates and then writes each table of the result.

    The result is a dataclass whose fields are `Sequence[Row]` or `Columns[Row]`, or None where the stage has
    only checks. A field that is left empty gives an empty table.
    """

    def run(config: Building, workspace: Workspace) -> None:
        result = calculate(BuildingModel(config), workspace)
        for name, hint in get_type_hints(type(result)).items() if result else ():
            rows, (row_type,) = getattr(result, name), get_args(hint)
            if isinstance(rows, Columns) and rows.values:
                workspace.write_columns(row_type, rows.values)
            else:
                workspace.write(row_type, () if isinstance(rows, Columns) else rows)

    return run
