"""All that a stage can touch: the tables it declared, its data files and its calculation sheets."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from tairyoku.tables.definition import TABLES, Row
from tairyoku.tables.parquet import encode_columns, encode_rows
from tairyoku.tables.results import Results
from tairyoku.text import NO_TEXT, Language, Text
from tairyoku.working.sheet import Ledger, Sheet
from tairyoku.working.topics import Topic


@dataclass
class Workspace:
    name: str
    """Of the series or building; in a specimen's job, of the specimen."""
    project_folder: Path
    """What the paths of data files are relative to."""
    results: Results
    """The tables of this series or building."""
    ledger: Ledger
    specimens: Mapping[str, Results] = field(default_factory=dict)
    """In a series, the tables of each specimen that has a record, by name."""
    series: Mapping[str, Results] = field(default_factory=dict)
    """The tables of each series that the config names."""
    part: int | None = None
    """In a job that makes a share of a time history's runs, which share, from 0."""
    parts: Sequence[Results] = ()
    """The tables of each such job."""
    language: Language = "ja"
    """Reports only: calculations keep both languages."""
    fingerprint: str = ""
    """Reports only: of all inputs of this series or building."""
    files: dict[str, bytes] = field(default_factory=dict)
    """What the job will write, by path within its folder. Nothing is written if the stage fails."""

    def read(self, row_type: type[Row]) -> list[Row]:
        return self.results.read(row_type)

    def write(self, row_type: type[Row], rows: Iterable[Row]) -> None:
        """A declared table that the stage does not write is left empty."""
        self.files[f"{TABLES[row_type].name}.parquet"] = encode_rows(row_type, rows)

    def write_columns(self, row_type: type, columns: Mapping[str, Any]) -> None:
        self.files[f"{TABLES[row_type].name}.parquet"] = encode_columns(row_type, columns)

    def sheet(self, topic: Topic, element: str = "", level: int | None = None, case: Text = NO_TEXT) -> Sheet:
        return self.ledger.sheet(topic, element, level, case)
