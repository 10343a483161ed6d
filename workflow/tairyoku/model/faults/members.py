"""Whether the members lie on levels that can load them, under names of their own."""

from collections.abc import Iterator

from tairyoku.errors import Problem
from tairyoku.model.faults.levels import no_such_level
from tairyoku.model.geometry import encloses_area
from tairyoku.project.base import Model
from tairyoku.project.building import Building
from tairyoku.project.frames import Frame
from tairyoku.project.member_parts import Member
from tairyoku.project.members import Area, Beam, Deck, Force, Members, Reaction, RoofFraming
from tairyoku.text import Text


def member_problems(root: Building) -> Iterator[Problem]:
    if members := root.members:
        for area in (*members.decks, *members.reaction_areas):
            yield from _area_problems(area)
        yield from _level_problems(members, root)
        yield from _name_problems(members, root)


def _area_problems(area: Area) -> Iterator[Problem]:
    if area.outline_mm and not encloses_area(area.outline_mm):
        yield area.problem(
            "outline_mm",
            Text("範囲が交差しているか、面積がありません。", "The outline crosses itself or has no area."),
            Text(
                "3 点以上の頂点を外周に沿った順に並べてください。",
                "List three or more corners in order around it.",
            ),
        )


def _level_problems(members: Members, root: Building) -> Iterator[Problem]:
    placed: list[Area | Beam | Frame | Reaction | RoofFraming] = [
        *members.roof_framing,
        *members.decks,
        *members.beams,
        *members.frames,
        *members.reactions,
        *members.reaction_areas,
    ]
    for item in placed:
        if item.level is None:
            continue
        parts = item.members if isinstance(item, Frame) else [item]
        carries = isinstance(item, Area) or any(getattr(part, "tributary_mm", None) for part in parts)
        if item.level > len(root.levels):
            yield no_such_level(item, "level", root)
        elif carries and not (
            root.levels[item.level - 1].outline_mm and root.levels[item.level - 1].build_up
        ):
            yield item.problem(
                "level",
                Text(
                    "この層の床・屋根の荷重が分かりません。",
                    "The load on top of this level is not known.",
                ),
                Text(
                    "その層に `outline_mm` と `build_up` を書いてください。",
                    "Give the level `outline_mm` and `build_up`.",
                ),
            )


def _name_problems(members: Members, root: Building) -> Iterator[Problem]:
    """Only rows of `forces` and `reactions` may share a name, and then they are one member."""
    simple: list[Deck | Beam | Frame | Force | Reaction | RoofFraming] = [
        *members.roof_framing,
        *members.decks,
        *members.beams,
        *members.frames,
        *members.forces,
        *members.reactions,
    ]
    named: list[tuple[Model, str, int | None]] = [(item, item.name, item.level) for item in simple]
    named += [
        (member, frame.label(member), frame.level) for frame in members.frames for member in frame.members
    ]
    seen: dict[tuple[str, int | None], Model] = {
        (one.name, level): one for one in root.columns for level in one.levels
    }
    for item, name, level in named:
        first = seen.setdefault((name, level), item)
        if first is not item and not _are_one_member(first, item):
            yield item.problem(
                "name",
                Text(
                    "`{name}` はこの層の別の部材の名前です。",
                    "`{name}` already names a different member of this level.",
                ).format(name=name),
                Text(
                    "断面や納まりが違う部材には別の名前を付けてください。",
                    "Give a member with another section or detail another name.",
                ),
            )


def _are_one_member(first: Model, second: Model) -> bool:
    if isinstance(first, Force) and isinstance(second, Force):
        return all(getattr(first, key) == getattr(second, key) for key in (*Member.model_fields, "use"))
    return (
        isinstance(first, Force | Reaction)
        and isinstance(second, Reaction)
        and first.section == second.section
    )
