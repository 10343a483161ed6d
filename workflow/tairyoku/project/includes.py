"""`{include: FILE}`: a section from another YAML file, or a list from a CSV file or workbook."""

import os
from pathlib import Path

from tairyoku.errors import InputError
from tairyoku.files.lists import read_list
from tairyoku.project.yaml_file import Node, read_yaml, scalar
from tairyoku.text import Text

_MAX_INCLUDES = 500
# Columns for the user's own eyes. No config key has such a name.
_REMARKS = ("remarks", "remark", "notes", "note", "comments", "comment", "memo", "備考", "メモ")


def shown_path(path: Path, project_folder: Path) -> str:
    return Path(os.path.relpath(path, project_folder)).as_posix()


def read_with_includes(path: Path, project_folder: Path, content: Node | None = None) -> Node:
    """An included path is relative to the file that names it. `content` stands in for the file at `path`."""
    included = 0

    def read(path: Path, parents: tuple[Path, ...]) -> Node:
        file = shown_path(path, project_folder)
        if path.suffix.lower() in (".yaml", ".yml"):
            return expand(read_yaml(path, file), (*parents, path))
        rows = [
            Node(
                {
                    name: Node(scalar(cell), file, line)
                    for name, cell in cells.items()
                    if name not in _REMARKS
                },
                file,
                line,
            )
            for line, cells in read_list(path, file)
        ]
        return Node(rows, file, 1)

    def expand(node: Node, parents: tuple[Path, ...]) -> Node:
        nonlocal included
        if isinstance(node.value, list):
            return Node([expand(item, parents) for item in node.value], node.file, node.line)
        if not isinstance(node.value, dict):
            return node
        if list(node.value) != ["include"]:
            items = {name: expand(item, parents) for name, item in node.value.items()}
            return Node(items, node.file, node.line)
        given = node.value["include"]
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
        else:
            return read(target, parents)
        raise InputError(cause.format(file=given.value), remedy, file=given.file, line=given.line)

    return read(path, ()) if content is None else expand(content, (path,))
