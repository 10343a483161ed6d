"""Which grades of the housing performance standard (品確法) the building reaches."""

from collections.abc import Iterator

from tairyoku.model.building import BuildingModel
from tairyoku.tables.loads import Climate
from tairyoku.tables.prescriptive import StoreyWalls
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.entries import Status
from tairyoku.working.topics import Topic

_SEISMIC, _WIND, _SNOW = (
    Text("耐震等級", "seismic grade"),
    Text("耐風等級", "wind grade"),
    Text("耐積雪等級", "snow grade"),
)
_OUTCOME: dict[Status, Text] = {
    "OK": Text("{grades} を満たします。", "It reaches {grades}."),
    "NG": Text("{grades} を満たしません。", "It does not reach {grades}."),
    "not checked": Text(
        "{grades} は、未検定の項目があるため確認できていません。",
        "Until all is checked, it is not shown to reach {grades}.",
    ),
}
_PRESCRIPTIVE = Text("仕様規定による判定です。", "The verdict is by the prescriptive rules. ")
_WALLS_HIGHER = Text(
    "壁量は耐震等級 {grade} に足ります（確認するには `seismic.grade: {grade}`）。",
    " Its wall quantity would do for seismic grade {grade}; `seismic.grade: {grade}` checks the rest.",
)
_WALLS_LOWER = Text(
    "壁量が足りるのは耐震等級 {grade} までです。", " Its wall quantity does for seismic grade {grade} only."
)
_NO_SNOW_GRADE = Text(
    "耐積雪等級は多雪区域にだけあります。積雪荷重は割り増しましたが、等級は表示しません。",
    "Only heavy-snow areas have a snow grade. The snow load was raised, but no grade is stated.",
)
_COLLAPSE = Text(
    "等級は、割り増した荷重で構造計算を満たすことをもって判定します。極めて稀な暴風・積雪に対する倒壊の検討は別には行っていません。",
    "A grade is judged by the whole calculation under the raised loads. Collapse under the rarest wind or snow is not "
    "checked apart from it.",
)


def note_grades(model: BuildingModel, status: Status, workspace: Workspace) -> None:
    """The summary prints the note of kind `method`."""
    config, sheet = model.config, workspace.sheet(Topic.GRADES)
    heavy_snow = any(row.heavy_snow for row in workspace.read(Climate))
    sought = list(_sought(model, heavy_snow))
    if config.snow and config.snow.grade > 1 and not heavy_snow:
        sheet.note("warning", _NO_SNOW_GRADE)
    if not model.levels or not (model.is_post_and_beam or any(grade > 1 for _, grade in sought)):
        return
    if any(grade > 1 for _, grade in sought[1:]):
        sheet.note("assumption", _COLLAPSE)
    names = [title + Text.same(f" {grade}") for title, grade in sought]
    text = _OUTCOME[status].format(
        grades=Text("・".join(one.ja for one in names), ", ".join(one.en for one in names))
    )
    by_walls = min((row.seismic_grade for row in workspace.read(StoreyWalls)), default=0)
    if by_walls > config.seismic.grade:
        text += _WALLS_HIGHER.format(grade=by_walls)
    elif by_walls and by_walls < config.seismic.grade and status != "OK":
        text += _WALLS_LOWER.format(grade=by_walls)
    sheet.note("method", _PRESCRIPTIVE + text if model.is_prescriptive else text)


def _sought(model: BuildingModel, heavy_snow: bool) -> Iterator[tuple[Text, int]]:
    config = model.config
    yield _SEISMIC, config.seismic.grade
    if config.wind:
        yield _WIND, config.wind.grade
    if config.snow and heavy_snow:
        yield _SNOW, config.snow.grade
