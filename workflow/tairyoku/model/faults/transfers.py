"""Whether each CLT wall that starts above level 1 has something to stand on."""

from collections.abc import Iterator

from tairyoku.errors import InputError, Problem
from tairyoku.model.building import BuildingModel
from tairyoku.model.transfers import transfers
from tairyoku.project.building import Building
from tairyoku.project.member_parts import as_names
from tairyoku.text import Text

_NOTHING = Text("壁 `{name}` の下に支えるものがありません。", "Wall `{name}` has nothing under it.")
_CARRY = Text(
    "すぐ下の層の床の高さで、両端の引張接合部の下に CLT 壁・柱・`members.beams` の梁・"
    "`members.decks` の CLT 床のいずれかを置いてください。",
    "Start it at a floor, and put under each of its tie-downs a CLT wall, a column, one of `members.beams` or a CLT "
    "panel of `members.decks`.",
)
_CANDIDATES = Text(
    "CLT 壁を受ける梁は壁の剛性を左右するため、断面を候補から選べません。",
    "A beam that carries a CLT wall sets that wall's stiffness, so its section cannot be chosen from candidates.",
)


def transfer_problems(root: Building) -> Iterator[Problem]:
    """The rest of the config must have no fault."""
    model = BuildingModel(root)
    try:
        found = transfers(model)
    except InputError as error:
        yield from error.problems
        return
    for one in found:
        if not one.pier.on_floor or any(path.first is None for path in one.paths):
            yield one.pier.row.problem("", _NOTHING.format(name=one.pier.name), _CARRY)
    for span in dict.fromkeys(span for one in found for span in one.spans):
        if len(as_names(span.row.section)) > 1:
            yield span.row.problem(
                "section", _CANDIDATES, Text("断面を 1 つにしてください。", "Give it one section.")
            )
