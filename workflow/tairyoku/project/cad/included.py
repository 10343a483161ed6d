"""The drawings that one config file includes."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from tairyoku.errors import InputError
from tairyoku.files.cad.entities import Entity
from tairyoku.files.cad.reader import read_drawing
from tairyoku.files.lists import Unread
from tairyoku.project.cad.convention import FOUNDATION_BEAMS, KINDS, MEMO, Kind, layer_key
from tairyoku.project.cad.options import options_of
from tairyoku.project.cad.pairing import doubt_lost_notes, label_members
from tairyoku.project.cad.plans import plans_of
from tairyoku.project.cad.remarks import Reason, Remarks
from tairyoku.project.cad.roles import Roles
from tairyoku.project.cad.rows import rows_of
from tairyoku.project.cad.shapes import Member, members_of
from tairyoku.project.cad.sorting import sort_entities
from tairyoku.project.hints import item_options
from tairyoku.project.yaml_file import IncludedDrawing, Node
from tairyoku.text import Text

_NO_LIST = (
    Text("このキーは図面から読めません。", "This key cannot be read from a drawing."),
    Text(
        "図面を include できるのは `walls`、`columns`、`members.beams`、`foundation.beams` です。",
        "A drawing can give `walls`, `columns`, `members.beams` and `foundation.beams`.",
    ),
)
_NAMED_TWICE = (
    Text(
        "{place} の部材と同じ名前 `{name}` が同じ層にあり、{file}:{line} がどちらを指すのか分かりません。",
        "The member at {place} shares the name `{name}` with another on its level, so {file}:{line} may mean either.",
    ),
    Text("複写したほうの符号の名前を変えてください。", "Give the copy another name in its label."),
)
_NOT_INCLUDED = Text(
    "`{key}` がこの図面を include していないため、読んでいません。",
    "Not read, as `{key}` does not include this drawing.",
)
_MEMO = Reason(Text("メモは読んでいません。", "Memos are not read."))
_READ = Text(
    "`{key}` の {n} 行は、図面 `{file}`（SHA-256 {hash}…）から 1 単位を {unit} mm として読みました。",
    "The {n} rows of `{key}` are from the drawing `{file}` (SHA-256 {hash}…), read at {unit} mm to its unit.",
)
_SHEET = Text(
    "図枠・凡例・通り芯・寸法・外形・下図のレイヤの図形 {n} 個は、部材として読みません。",
    " The {n} entities of its frames, legend, grid, dimensions, outlines and underlay are no members.",
)


@dataclass
class _File:
    remarks: Remarks
    kinds: set[Kind] = field(default_factory=set)
    others: list[tuple[Kind, Entity]] = field(default_factory=list)


class Drawings:
    def __init__(self) -> None:
        self.read: list[IncludedDrawing] = []
        self._files: dict[str, _File] = {}
        self._renamed: dict[str, tuple[Member, Remarks]] = {}
        self._unread: list[Unread] = []

    def list_node(self, path: Path, file: str, node: Node, hints: list[Any]) -> Node:
        """`node` is the mapping that holds `include`, and `hints` are the types that the list may have."""
        kind = next((kind for kind in KINDS if kind.model in item_options(hints)), None)
        if kind is None:
            raise InputError(*_NO_LIST, file=node.file, line=node.line)
        options = options_of(node, has_levels=kind is not FOUNDATION_BEAMS)
        drawing, sha256 = read_drawing(path, file)
        own, remarks = self._files.setdefault(file, _File(Remarks(file))), Remarks(file)
        plans = plans_of(drawing, kind, options, remarks)
        roles = Roles(drawing, kind, options, node, remarks)
        found, members = sort_entities(drawing, kind, plans, roles, remarks), []
        for plan, drawn in found.plans.items():
            members += (on_plan := members_of(kind, plan, drawn.parts, remarks))
            label_members(on_plan, drawn.texts, plan, roles, remarks)
        doubt_lost_notes(members, remarks)
        rows = list(rows_of(kind, members, options.snap_mm, remarks))
        seen = set()
        for member in sorted(members, key=lambda member: member.entity.number):
            if member.name and (member.plan.level, member.name) in seen:
                self._renamed[member.name] = member, remarks
            seen.add((member.plan.level, member.name))
        memos = {name for name in {entity.layer for entity in found.sheet} if layer_key(name) == MEMO}
        for entity in found.sheet:
            if entity.layer in memos:
                remarks.add(_MEMO, entity)
        own.kinds.add(kind)
        own.others += found.others
        self._unread += remarks.unread()
        units = "/".join(dict.fromkeys(f"{plan.unit_mm:g}" for plan in plans))
        text = _READ.format(key=kind.key, n=len(rows), file=file, hash=sha256[:12], unit=units)
        count = sum(entity.layer not in memos for entity in found.sheet)
        self.read.append(IncludedDrawing(file, sha256, text + _SHEET.format(n=count) if count else text))
        return Node(rows, file, 1)

    def unread(self, root: Node) -> list[Unread]:
        """Returns what was passed over. Raises if the config names a member that was copied with its label."""
        for mention in _mentions(root) if self._renamed else ():
            if (name := str(mention.value)) in self._renamed:
                member, remarks = self._renamed[name]
                values = {"name": name, "place": member.place, "file": mention.file, "line": mention.line}
                raise remarks.error(member.entity, _NAMED_TWICE, **values)
        for own in self._files.values():
            for kind, entity in own.others:
                if kind not in own.kinds:
                    own.remarks.add(Reason(_NOT_INCLUDED.format(key=kind.key)), entity)
        return [*self._unread, *(one for own in self._files.values() for one in own.remarks.unread())]


def _mentions(node: Node) -> Iterator[Node]:
    """Yields every value that may refer to a member."""
    if isinstance(node.value, dict):
        for key, item in node.value.items():
            if key not in ("name", "level", "type", "section") and not key.endswith(("_mm", "_deg")):
                yield from _mentions(item)
    elif isinstance(node.value, list):
        for item in node.value:
            yield from _mentions(item)
    else:
        yield node
