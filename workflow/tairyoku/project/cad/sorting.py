"""Sorting a drawing's entities into the members and labels of each plan. All the others are remarked on."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

from tairyoku.files.cad.entities import Drawing, Entity, bounds
from tairyoku.project.cad.convention import COLUMNS, Kind
from tairyoku.project.cad.plans import Plan
from tairyoku.project.cad.remarks import Reason, Remarks, spelt
from tairyoku.project.cad.roles import Role, Roles
from tairyoku.text import Text

MAX_PER_PLAN = 2000

_ANNOTATION = Reason(
    Text("補助線・寸法・画像は読んでいません。", "Construction lines, dimensions and images are not read.")
)
_SKIPPED = Reason(Text("`skip` の指定により読んでいません。", "Not read, as `skip` says."))
_UNMAPPED = Reason(
    Text("部材のレイヤ・線色ではないため読んでいません。", "Not read, as no member has their layer and pen.")
)
_TEXT = Reason(Text("文字は符号として読んでいません。", "Text that is not read as labels."))
_UNKNOWN = Reason(
    Text(
        "平面図の中にありますが、種類が分からず読んでいません。部材ならその種類のレイヤに、そうでなければレイヤ `メモ` に移してください。",
        "They lie in a plan but have no type, and are not read. Move a member to its type's layer, and the rest to `メモ`.",
    ),
    is_doubt=True,
)
_OTHER_PEN = Reason(
    Text(
        "部材のレイヤにありますが、線色が `layers` になく読んでいません。部材でなければ `skip: true` の行を加えてください。",
        "They share the members' layer, but their pen is not in `layers`. If they are no members, add a rule with `skip: true`.",
    ),
    is_doubt=True,
)
_IN_BLOCK = Reason(
    Text(
        "ブロックが、中の図形とは別の部材のレイヤに置かれています。ブロックを解除して、レイヤを確かめてください。",
        "Their block is placed on another layer, which is one of members. Explode it, and check their layers.",
    ),
    is_doubt=True,
)
_OUTSIDE = Reason(
    Text(
        "この部材の平面図の範囲に収まっていないため読んでいません。範囲の中に移すか、消してください。",
        "Not read, as they do not lie within a plan of their kind. Move them into one, or delete them.",
    ),
    is_doubt=True,
)
_OTHER_SCALE = (
    Text(
        "レイヤ `{layer}` の縮尺 1/{own:g} が、図枠の 1/{frame:g} と違います。",
        "Layer `{layer}` is at a scale of 1/{own:g}, but the frames are at 1/{frame:g}.",
    ),
    Text("全レイヤグループの縮尺をそろえてください。", "Give all layer groups the same scale."),
)
_TOO_MANY = (
    Text(
        "`{title}` に{kind}の図形が {n:,} 個を超えてあります。",
        "`{title}` has more than {n:,} entities of {kind}s.",
    ),
    Text("部材だけを別のレイヤか線色にしてください。", "Give the members a layer or pen of their own."),
)
_NONE_INSIDE = (
    Text(
        "`layers` に合う図形が `regions` の中にありません。図面の図形は {extent} にあります。",
        "Nothing that fits `layers` lies within `regions`. The drawing's entities lie within {extent}.",
    ),
    Text(
        "`corners` と `layers` を直してください。JWW の座標は、用紙の中心からの実寸（mm）です。",
        "Correct `corners` or `layers`. Coordinates of a JWW file are real millimetres from the sheet's centre.",
    ),
)


@dataclass
class Drawn:
    parts: list[tuple[Entity, Role]] = field(default_factory=list)
    texts: list[Entity] = field(default_factory=list)


@dataclass
class Sorted:
    plans: dict[Plan, Drawn] = field(default_factory=lambda: defaultdict(Drawn))
    others: list[tuple[Kind, Entity]] = field(default_factory=list)
    """The members of other lists."""
    sheet: list[Entity] = field(default_factory=list)
    """The frames, grid lines and so on of an exported drawing."""


def sort_entities(
    drawing: Drawing, kind: Kind, plans: Sequence[Plan], roles: Roles, remarks: Remarks
) -> Sorted:
    found, is_exported = Sorted(), plans[0].frame is not None
    for entity in drawing.entities:
        role = roles.of(entity.layer, entity.pen, is_text=entity.form == "text")
        outer = roles.of(entity.block_layer, entity.pen) if entity.block_layer else None
        is_stroke = entity.form not in ("text", "annotation")
        if is_stroke and outer and outer.use == "member" and outer.kind is kind and outer != role:
            # A column's symbol is often drawn on a layer of its own.
            if role is None and kind is COLUMNS:
                role = outer
            elif role is None or role.use != "skip":
                remarks.add(_IN_BLOCK, entity)
        if role and role.use == "sheet":
            found.sheet.append(entity)
        elif role and role.use == "skip":
            remarks.add(_SKIPPED, entity)
        elif entity.form == "annotation":
            remarks.add(_ANNOTATION, entity)
        elif role is None:
            is_doubtful = is_stroke and (is_exported or roles.has_members(entity.layer))
            touched = (plan for plan in plans if plan.kinds and any(map(plan.holds, entity.points)))
            if is_doubtful and ((plan := next(touched, None)) or not entity.points):
                place = plan.place(entity.points) if plan else entity.text
                remarks.add(_UNKNOWN if is_exported else _OTHER_PEN, entity, place)
            else:
                remarks.add(_UNMAPPED, entity)
        elif role.kind and role.kind is not kind:
            found.others += [(role.kind, entity)] * is_stroke
        elif not is_stroke and (not entity.text.strip() or role.rule):
            remarks.add(_TEXT, entity)
        else:
            _place(entity, role, kind, plans, found, remarks)
    if not is_exported and not any(drawn.parts for drawn in found.plans.values()):
        points = [point for entity in drawing.entities for point in entity.points]
        extent = spelt(*bounds(points)) if points else "-"
        raise remarks.error(None, _NONE_INSIDE, extent=extent)
    return found


def _place(
    entity: Entity, role: Role, kind: Kind, plans: Sequence[Plan], found: Sorted, remarks: Remarks
) -> None:
    if (frame := plans[0].frame) and frame.scale != entity.scale:
        raise remarks.error(entity, _OTHER_SCALE, layer=entity.layer, own=entity.scale, frame=frame.scale)
    around = [plan for plan in plans if entity.points and all(map(plan.holds, entity.points))]
    own = [plan for plan in around if kind in plan.kinds]
    if any(not plan.kinds for plan in around):
        remarks.add(_SKIPPED, entity)
        return
    if not own:
        remarks.add(_OUTSIDE, entity, f"{entity.text} {spelt(*entity.points[:2])}".strip())
    for plan in own:
        drawn = found.plans[plan]
        if entity.form == "text":
            drawn.texts.append(entity)
        else:
            drawn.parts.append((entity, role))
        if max(len(drawn.parts), len(drawn.texts)) > MAX_PER_PLAN:
            raise remarks.error(entity, _TOO_MANY, title=plan.title, kind=kind.word, n=MAX_PER_PLAN)
