"""All that a report reads about its series or building."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any
from urllib.parse import quote

from tairyoku.model.building import BuildingModel
from tairyoku.project.building import Building
from tairyoku.project.settings import Described, Settings
from tairyoku.tables.catalogue import all_tables
from tairyoku.tables.definition import Table
from tairyoku.tables.obligations import Obligation
from tairyoku.tables.series import Rating
from tairyoku.tables.working import Input
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.entries import Check, Note, Step


@dataclass(frozen=True)
class Listing:
    """The rows of one table. Those of the specimens are joined, each with its specimen's name."""

    table: Table
    rows: list[Any]
    specimens: list[str]


class Subject:
    def __init__(self, config: Described, settings: Settings, workspace: Workspace) -> None:
        self.config, self.settings, self.workspace = config, settings, workspace
        self.language = workspace.language
        self.is_series = workspace.ledger.prefix.startswith("series/")
        self.steps = {step.id: step for step in workspace.read(Step)}
        self.checks = workspace.read(Check)
        self.notes = workspace.read(Note)
        self.inputs = {entry.key: entry for entry in workspace.read(Input)}

    @property
    def building(self) -> Building | None:
        return self.config if isinstance(self.config, Building) else None

    @cached_property
    def model(self) -> BuildingModel:
        """Of a building; a series has none."""
        assert self.building
        return BuildingModel(self.building)

    @cached_property
    def obligations(self) -> list[Obligation]:
        return self.workspace.results.read_if_any(Obligation)

    def say(self, text: Text, /, **values: object) -> str:
        return (text.format(**values) if values else text).pick(self.language)

    def prose(self, text: Text) -> str:
        """A sentence, with the backticks that messages put around a name turned into quotation marks."""
        return re.sub(r"`([^`]+)`", self.say(Text(r"「\1」", r"“\1”")), self.say(text))

    def listings_of(self, table: Table) -> Iterator[Listing]:
        row_type: type[Any] = table.row
        if rows := self.workspace.results.read_if_any(row_type):
            yield Listing(table, rows, [])
            return
        specimens = self.workspace.specimens.items()
        if named := [(name, row) for name, results in specimens for row in results.read_if_any(row_type)]:
            yield Listing(table, [row for _, row in named], [name for name, _ in named])

    @cached_property
    def listings(self) -> list[Listing]:
        """Of the tables that a report prints."""
        return [found for table in all_tables().values() if table.topic for found in self.listings_of(table)]

    @cached_property
    def ratings(self) -> dict[str, list[Rating]]:
        """Of each series that a building uses."""
        return {name: results.read_if_any(Rating) for name, results in sorted(self.workspace.series.items())}

    def series_link(self, name: str) -> str:
        return f"../../series/{quote(self.workspace.series[name].folder.name)}/report.html"

    def input_behind(self, source: str) -> Input | None:
        prefix = f"config:{self.workspace.ledger.prefix.removesuffix('/')}:"
        return self.inputs.get(source.removeprefix(prefix)) if source.startswith(prefix) else None
