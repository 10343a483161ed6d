"""`{include: FILE}`: a section from another YAML file, or a list from a CSV file, workbook or drawing."""

import os
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from tairyoku.errors import InputError
from tairyoku.files.lists import NO_SHEETS, Unread
from tairyoku.project.hints import item_options, key_options, options
from tairyoku.project.list_rows import list_node
from tairyoku.project.yaml_file import Node, read_yaml
from tairyoku.text import Text

if TYPE_CHECKING:
    from tairyoku.project.cad.included import Drawings

_MAX_INCLUDES = 500
# With the formats that are only refused, by a message that says what to save instead.
_DRAWINGS = (".dxf", ".jww", ".dwg", ".jwc", ".sfc", ".p21")


def shown_path(path: Path, project_folder: Path) -> str:
    return Path(os.path.relpath(path, project_folder)).as_posix()


def read_with_includes(
    path: Path, project_folder: Path, content: Node | None = None, hint: Any = None
) -> Node:
    """An included path is relative to the file that names it. `content` stands in for the file at `path`.

    `hint`, the file's model, tells which sheets and cells are lists.
    """
    included = 0
    unread: list[Unread] = []
    drawings: Drawings | None = None

    def read(path: Path, parents: tuple[Path, ...], hints: list[Any], sheet: list[str] | None = None) -> Node:
        file = shown_path(path, project_folder)
        if path.suffix.lower() not in (".yaml", ".yml"):
            rows = list_node(path, file, sheet, hints)
            unread.extend(rows.unread)
            return rows
        if sheet is not None:
            raise InputError(*NO_SHEETS, file=file)
        return expand(read_yaml(path, file), (*parents, path), hints)

    def expand(node: Node, parents: tuple[Path, ...], hints: list[Any]) -> Node:
        nonlocal included, drawings
        if isinstance(node.value, list):
            inner = item_options(hints)
            return Node([expand(item, parents, inner) for item in node.value], node.file, node.line)
        if not isinstance(node.value, dict):
            return node
        is_drawing = "include" in node.value and str(node.value["include"].value).lower().endswith(_DRAWINGS)
        if not is_drawing and set(node.value) - {"sheet"} != {"include"}:
            items = {
                name: expand(item, parents, key_options(hints, name))
                if isinstance(item.value, list | dict)
                else item
                for name, item in node.value.items()
            }
            return Node(items, node.file, node.line)
        given, sheet = node.value["include"], node.plain().get("sheet")
        target = Path(os.path.normpath(parents[-1].parent / str(given.value).replace("\\", "/")))
        included += 1
        if not os.path.isfile(target):  # noqa: PTH113 (also false for a name that the system rejects)
            cause = Text("ファイル `{file}` がありません。", "There is no file `{file}`.")
            remedy = Text(
                "この YAML からの相対パスで書いてください。", "Give its path relative to this YAML file."
            )
        elif target in parents or included > _MAX_INCLUDES or len(parents) > 5:
            cause = Text(
                "`{file}` の include が循環しているか多すぎます。", "Includes loop or pile up at `{file}`."
            )
            remedy = Text("この include を削除してください。", "Remove this include.")
        elif is_drawing:
            from tairyoku.project.cad import included as cad

            drawings = drawings or cad.Drawings()
            return drawings.list_node(target, shown_path(target, project_folder), node, hints)
        else:
            names = sheet if isinstance(sheet, list) else [sheet]
            return read(target, parents, hints, None if sheet is None else list(map(str, names)))
        raise InputError(cause.format(file=given.value), remedy, file=given.file, line=given.line)

    root = read(path, (), options(hint)) if content is None else expand(content, (path,), options(hint))
    if drawings:
        unread += drawings.unread(root)
        root = replace(root, drawings=tuple(drawings.read))
    return replace(root, unread=tuple(dict.fromkeys(unread)))
