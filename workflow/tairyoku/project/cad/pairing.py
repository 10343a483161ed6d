"""Giving each member of a plan its label. The layer alone decides the type, so a stray label cannot change one."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from tairyoku.files.cad.entities import XY, Entity
from tairyoku.project.cad import labels
from tairyoku.project.cad.convention import WALLS
from tairyoku.project.cad.plans import Plan
from tairyoku.project.cad.remarks import Reason, Remarks, spelt
from tairyoku.project.cad.roles import Roles
from tairyoku.project.cad.shapes import Member, near
from tairyoku.text import Text

_FOLLOWED = Reason(
    Text(
        "離れた所に残っていた符号を、この部材のものとしました。",
        "Each took a label that was left behind elsewhere.",
    )
)
_MAYBE_FOLLOWED = Reason(
    Text(
        "離れた所の符号を仮に当てましたが、注記や向きがこの部材のものか分かりません。符号を部材の脇に移してください。",
        "Each took a label from elsewhere, whose note or direction may not be its own. Move the label beside it.",
    ),
    is_doubt=True,
)
_NO_MEMBER = Reason(
    Text(
        "符号に部材がありません。部材を描くか、消した部材の符号なら消してください。",
        "These labels have no member. Draw it, or delete the label of a member that is gone.",
    ),
    is_doubt=True,
)
_REPEATED = Reason(
    Text("同じ符号が重なっているため、1 つとしました。", "Labels written twice, and counted once.")
)
_NO_NOTE = Reason(
    Text(
        "符号必須のレイヤにありますが、符号に注記がありません。注記を戻すか、不要なら符号必須でないレイヤに移してください。",
        "Their layer is marked 符号必須, but their labels have no note. Restore it, or move them to the type's plain layer.",
    ),
    is_doubt=True,
)
_UNREADABLE = (
    Text("{place} の符号 `{text}` を読めません。", "The label `{text}` at {place} cannot be read."),
    Text(
        "`名前 種類 ※1 →` の形で書いてください。符号でない文字は別のレイヤに移します。",
        "Write it as `NAME TYPE ※1 →`. Move text that is no label to another layer.",
    ),
)
_OTHER_TYPE = (
    Text(
        "符号 `{text}` の種類が、{place} の部材（図形 {n}）のレイヤの種類 `{type}` と違います。",
        "The type in label `{text}` is not `{type}`, that of the layer of the member at {place} (entity {n}).",
    ),
    Text(
        "種類を変えるときは、部材のレイヤと符号の両方を変えてください。",
        "To change a type, change both the member's layer and its label.",
    ),
)
_SECOND_LABEL = (
    Text(
        "{place} の部材（図形 {n}）に、符号 `{name}` のほかに `{text}` があります。",
        "The member at {place} (entity {n}) has the label `{text}` as well as `{name}`.",
    ),
    Text("一方を消すか、その部材の脇に移してください。", "Delete one, or move it beside its own member."),
)
_BETWEEN = (
    Text(
        "{place} の符号 `{text}` は、2 つの部材から同じ距離にあります。",
        "The label `{text}` at {place} is as near to one member as to another.",
    ),
    Text("符号をその部材に近づけてください。", "Move it nearer to its own."),
)
_NO_LABEL = (
    Text(
        "{place} の部材に符号がありません。レイヤ `{layer}` の部材は、符号に注記や向きを持ちます。",
        "The member at {place} has no label. Those of layer `{layer}` carry notes or a direction in theirs.",
    ),
    Text(
        "符号も複写して脇に置くか、凡例に「符号必須」とないレイヤに移してください。",
        "Copy a label beside it too, or move it to a layer that the legend does not mark 符号必須.",
    ),
)
_DIRECTION = (
    Text(
        "符号 `{text}` の矢印が、{place} の線の始点から終点への向きと合いません。反転か回転をしたか、逆に描いています。",
        "The arrow of label `{text}` does not point from the start to the end of the line at {place}. "
        "It was mirrored, turned or drawn the other way.",
    ),
    Text(
        "矢印の向きに線を描き直すか、符号を線に沿わせて矢印を直してください。筋かい・開口・荷重の位置はこの向きで決まります。",
        "Redraw the line along the arrow, or lay the label along the line and turn its arrow. "
        "A brace, an opening or a load is placed by this direction.",
    ),
)


@dataclass(eq=False)
class _Label:
    entity: Entity
    anchor: XY
    name: str
    type: str | list[str] | None
    arrow: str
    keys: dict[str, Any]
    beside: list[tuple[float, Member]] = field(default_factory=list)
    """The members within its reach, nearest first."""

    def fits(self, member: Member) -> bool:
        return self.type in (None, member.role.type) or member.role.flag == labels.BY_LABEL


def label_members(
    members: Sequence[Member], texts: Sequence[Entity], plan: Plan, roles: Roles, remarks: Remarks
) -> None:
    """Sets each member's type and keys, and its name if it has a label."""
    found = [_read(text, plan, roles, remarks) for text in texts]
    places = [member.points for member in members]
    for first, second in near(
        [(label.anchor,) for label in found], places, labels.REACH_OF_LABEL_MM, remarks
    ):
        label = found[first]
        if (mm := labels.distance_to(places[second], label.anchor, label.entity.angle_deg)) is not None:
            label.beside.append((mm, members[second]))
    for label in found:
        label.beside.sort(key=lambda pair: pair[0])
    owned, strays = _beside(found, plan, remarks)
    _follow(strays, [member for member in members if member not in owned], owned, found, plan, remarks)
    for member in members:
        member.type, member.keys = member.role.type, member.role.keys
        if (own := owned.get(member)) is None:
            if member.role.flag:
                raise remarks.error(member.entity, _NO_LABEL, place=member.place, layer=member.entity.layer)
            continue
        member.name, member.type, member.keys = own.name, own.type or member.type, member.keys | own.keys
        member.has_arrow = bool(own.arrow)
        if own.arrow and len(member.points) == 2:
            sense = labels.sense_along(member.points, own.entity.angle_deg)
            if sense != (1 if own.arrow == labels.FORWARD else -1):
                raise remarks.error(member.entity, _DIRECTION, text=own.entity.text, place=member.place)


def doubt_lost_notes(members: Sequence[Member], remarks: Remarks) -> None:
    """A label that is typed anew may lose its note. `members` are those of all levels."""
    walls = Counter(member.name for member in members if member.role.kind is WALLS)
    for member in members:
        # A CLT wall on several levels needs its label for the name alone.
        if member.role.flag == labels.LABELLED and not (
            member.keys or member.has_arrow or walls[member.name] > 1
        ):
            remarks.add(_NO_NOTE, member.entity, f"{member.name} {member.place}")


def _read(text: Entity, plan: Plan, roles: Roles, remarks: Remarks) -> _Label:
    words = labels.read_words(text.text)
    if not words or words.flag or len(words.values) not in (1, 2) or not isinstance(words.values[0], str):
        raise remarks.error(text, _UNREADABLE, text=text.text[:200], place=plan.place(text.points))
    keys = {key: value for number in words.notes for key, value in roles.note(number, text).items()}
    anchor = plan.in_building(labels.anchor_of(text.points[0], text.size, text.angle_deg))
    name, named, *_ = *words.values, None
    return _Label(text, anchor, name, named, words.arrow, keys | words.keys)


def _beside(
    found: Sequence[_Label], plan: Plan, remarks: Remarks
) -> tuple[dict[Member, _Label], list[_Label]]:
    """Gives each label to the member nearest to it, unless that has a nearer one. Returns the others too."""
    owned: dict[Member, _Label] = {}
    strays = [label for label in found if not label.beside]
    placed = (label for label in found if label.beside)
    for label in sorted(placed, key=lambda label: (not label.fits(label.beside[0][1]), label.beside[0][0])):
        (mm, member), text = label.beside[0], label.entity.text
        if len(label.beside) > 1 and label.beside[1][0] - mm < 1:
            raise remarks.error(label.entity, _BETWEEN, text=text, place=plan.place(label.entity.points))
        if member not in owned:
            if not label.fits(member):
                values = {"place": member.place, "n": member.entity.number, "type": member.role.type or "-"}
                raise remarks.error(label.entity, _OTHER_TYPE, text=text, **values)
            owned[member] = label
        elif owned[member].entity.text == text:
            remarks.add(_REPEATED, label.entity)
        else:
            strays.append(label)
    return owned, strays


def _follow(
    strays: Sequence[_Label],
    bare: Sequence[Member],
    owned: dict[Member, _Label],
    found: Sequence[_Label],
    plan: Plan,
    remarks: Remarks,
) -> None:
    """Gives the labels that were left behind to the nearest members of their type that have none."""
    pairs = [(label, member) for label in strays for member in bare if label.fits(member)]
    taken: set[_Label] = set()
    for label, member in sorted(
        pairs, key=lambda pair: min(math.dist(pair[0].anchor, at) for at in pair[1].points)
    ):
        if label in taken or member in owned:
            continue
        taken.add(label)
        owned[member] = label
        # The line may be a copy of any other of its layer, so their labels must all say the same.
        if member.role.flag:
            alike = all((one.type, one.keys) == (label.type, label.keys) for one in found if one.fits(member))
            is_sure = alike and sum(one.fits(member) for one in strays) == 1
        else:
            is_sure = not (label.keys or label.arrow)
        remarks.add(_FOLLOWED if is_sure else _MAYBE_FOLLOWED, member.entity, f"{label.name} {member.place}")
    for label in strays:
        if label not in taken and label.beside:
            member = label.beside[0][1]
            values = {"place": member.place, "n": member.entity.number, "name": owned[member].entity.text}
            raise remarks.error(label.entity, _SECOND_LABEL, text=label.entity.text, **values)
        if label not in taken:
            remarks.add(_NO_MEMBER, label.entity, f"{label.name} {plan.title} {spelt(label.anchor)}")
