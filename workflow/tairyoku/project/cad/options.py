"""The keys beside `include` that say how to read a user's own drawing."""

from collections.abc import Iterator
from typing import Any

from pydantic import ConfigDict, TypeAdapter

from tairyoku.errors import InputError, Problem
from tairyoku.project.base import Count, Model, Name, Point, Positive, setting
from tairyoku.project.findings import validated
from tairyoku.project.yaml_file import Node
from tairyoku.text import Text


class Region(Model):
    """The part of a drawing that shows one level, in the drawing's own coordinates."""

    level: Count | None = setting(None, "層（基礎梁では省略）", "Level; none for foundation beams")
    corners: tuple[Point, Point] | None = setting(
        None, "範囲の対角の 2 点（省略時は図面全体）", "Two opposite corners; otherwise the whole drawing"
    )
    base_point: Point | None = setting(None, "建物の原点に当たる点", "Where the building's origin is")
    skip: bool = setting(False, "この範囲は読まない", "Nothing in it is read")


class LayerRule(Model):
    """What a layer or a pen colour stands for. Any further key, such as `type`, goes into each of its rows."""

    model_config = ConfigDict(extra="allow")
    layer: Name | None = setting(
        None, "レイヤ名、または 1-A のような番号", "Layer name, or a number such as 1-A"
    )
    pen: int | None = setting(None, "線色", "Pen colour in JWW, or colour number in DXF", ge=0)
    skip: bool = setting(False, "部材ではない", "These are no members")
    labels: bool = setting(False, "文字を符号として読む", "Its texts are the members' labels")


class DrawingOptions(Model):
    regions: list[Region] = setting([], "各層の範囲", "Where each level is drawn", max_length=200)
    layers: list[LayerRule] = setting(
        [],
        "レイヤ・線色と種類の対応",
        "Types by layer or pen; the first rule that fits holds",
        max_length=500,
    )
    unit_mm: Positive | None = setting(None, "図面の 1 単位の長さ", "Length of one unit of the drawing")
    snap_mm: Positive | None = setting(None, "座標を寄せる刻み", "Step to which nearby coordinates are moved")


def options_of(node: Node, *, has_levels: bool) -> DrawingOptions:
    """`node` is the mapping that holds `include`."""
    own = {key: item for key, item in node.value.items() if key != "include"}
    if not own:
        return DrawingOptions()
    options = validated(TypeAdapter(DrawingOptions), DrawingOptions, Node(own, node.file, node.line))
    if problems := list(_problems(options, own, has_levels)):
        raise InputError.of(problems)
    return options


def _problems(options: DrawingOptions, nodes: dict[str, Any], has_levels: bool) -> Iterator[Problem]:
    def problem(key: str, index: int, cause: Text, remedy: Text) -> Problem:
        item = nodes[key].value[index]
        return Problem(cause, remedy, item.file, item.line, f"{key}[{index + 1}]")

    for index, region in enumerate(options.regions):
        if has_levels and not region.skip and region.level is None:
            cause = Text("どの層の範囲か分かりません。", "The region has no level.")
            yield problem("regions", index, cause, Text("`level` を書いてください。", "Give `level`."))
        if not region.skip and region.base_point is None:
            yield problem(
                "regions",
                index,
                Text("基準点がありません。", "The region has no base point."),
                Text(
                    "建物の原点に当たる図面上の点を `base_point` に書いてください。",
                    "Give as `base_point` the point of the drawing that is the building's origin.",
                ),
            )
    for index, rule in enumerate(options.layers):
        if rule.layer is None and rule.pen is None:
            yield problem(
                "layers",
                index,
                Text("どの図形のことか分かりません。", "The rule does not say which entities it is for."),
                Text("`layer` か `pen` を書いてください。", "Give `layer`, `pen` or both."),
            )
        elif rule.skip + rule.labels + bool(rule.model_extra) > 1:
            yield problem(
                "layers",
                index,
                Text(
                    "1 行に、`skip`・`labels`・部材のキーのうち 2 つがあります。",
                    "The rule has two of `skip`, `labels` and a member's keys.",
                ),
                Text("別々の行にしてください。", "Give each a rule of its own."),
            )
