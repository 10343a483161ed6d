"""What a drawing holds, whatever its format, and the limits within which one is read."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from tairyoku.errors import InputError
from tairyoku.text import Text

MAX_BYTES = 30_000_000
MAX_ENTITIES = 200_000
MAX_NESTING = 16

XY = tuple[float, float]
Form = Literal["line", "circle", "point", "solid", "text", "annotation", "other"]

_SMALLER = Text(
    "構造の平面図だけを別のファイルに保存してください。", "Save the structural plans in a file of their own."
)


@dataclass(frozen=True, slots=True)
class Entity:
    """An `annotation` cannot be a member: a dimension, an image or a construction line. An `other` may be."""

    form: Form
    layer: str
    points: tuple[XY, ...]
    """A line's ends, a solid's corners in turn, a centre, or the left end of a text's base line."""
    size: float = 0.0
    """A circle's radius, or a text's height."""
    angle_deg: float = 0.0
    text: str = ""
    """A text's words, or the format's own name for an `annotation` or an `other`."""
    pen: int = 0
    """To be written, 0 stands for that of its layer."""
    number: int = 0
    """Its position in the file, from 1. The parts of a block or a polyline share one."""
    block_layer: str = ""
    """The layer on which its outermost block is placed."""
    scale: float = 1.0
    """Of its layer group in a JWW file, by which its coordinates are already multiplied."""


@dataclass(frozen=True)
class Layer:
    name: str
    group: int
    """Its layer group in a JWW file, which has 16 groups of 16 layers."""
    pen: int = 2
    """Jw_cad's pen colour, from 1 to 9."""
    style: Literal["solid", "dashed", "chain"] = "solid"
    width_mm: float = 0.13
    """As printed."""


@dataclass
class Drawing:
    entities: list[Entity] = field(default_factory=list)
    unit_mm: float | None = 1.0
    """The unit that the file states; None for one that is not metric."""


def bounds(points: Iterable[XY]) -> tuple[XY, XY]:
    """Returns the lower left and the upper right corner."""
    xs, ys = zip(*points, strict=True)
    return (min(xs), min(ys)), (max(xs), max(ys))


def damaged(file: str, why: object) -> InputError:
    return InputError(
        Text(
            "図面が壊れているか、途中で切れています（{why}）。",
            "The drawing is damaged or cut short ({why}).",
        ).format(why=why if isinstance(why, Text) else " ".join(ascii(str(why))[1:-1].split())[:150]),
        Text(
            "部材が欠けているおそれがあるため読みません。CAD で開いて保存し直してください。",
            "Members may be missing, so none is read. Open it in CAD and save it again.",
        ),
        file=file,
    )


def too_large(file: str) -> InputError:
    cause = Text("図面が {n} MB を超えています。", "The drawing is larger than {n} MB.")
    return InputError(cause.format(n=MAX_BYTES // 1_000_000), _SMALLER, file=file)


class Limits:
    """Counts the entities as blocks are expanded, so that a small file cannot unfold without end."""

    def __init__(self, file: str) -> None:
        self.file, self.count = file, 0

    def add(self) -> None:
        self.count += 1
        if self.count > MAX_ENTITIES:
            cause = Text(
                "ブロックを展開すると、図形が {n:,} 個を超えます。",
                "With its blocks expanded, it has more than {n:,} entities.",
            )
            raise InputError(cause.format(n=MAX_ENTITIES), _SMALLER, file=self.file)

    def enter(self, block: str, around: tuple[str, ...], number: int) -> tuple[str, ...]:
        """Returns the blocks around an entity of this block."""
        if block in around:
            cause = Text("ブロック `{name}` が自分自身を含んでいます。", "Block `{name}` contains itself.")
        elif len(around) >= MAX_NESTING:
            cause = Text(
                "ブロック `{name}` の入れ子が {n} 段を超えています。",
                "Block `{name}` is nested deeper than {n}.",
            )
        else:
            return (*around, block)
        remedy = Text("ブロックを解除して保存してください。", "Explode the block, then save.")
        raise InputError(cause.format(name=block, n=MAX_NESTING), remedy, file=self.file, line=number)
