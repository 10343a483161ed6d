"""Settings that do not suit the building that they are for."""

from collections.abc import Iterator

from tairyoku.codes.storey_criteria import FRAME_ECCENTRICITY_LIMIT
from tairyoku.errors import Problem
from tairyoku.model.faults.levels import no_such_level
from tairyoku.model.requirements import REQUIREMENTS
from tairyoku.project.building import Building
from tairyoku.project.clt_walls import CltWallType, FrameDuctility
from tairyoku.project.messages import nearest_of
from tairyoku.project.roof import Roof
from tairyoku.text import Text


def setting_problems(root: Building) -> Iterator[Problem]:
    has_clt = any(isinstance(root.wall_types[wall.type], CltWallType) for wall in root.walls)
    yield from _load_problems(root)
    yield from _lateral_problems(root, has_clt)
    yield from _mechanism_problems(root, has_clt)
    if root.route in (1, 2, 3) and not has_clt:
        yield root.problem(
            "route",
            Text(
                "ルート 1・2・3 は CLT 壁のある建物で指定します。",
                "Routes 1, 2 and 3 are for a building with CLT walls.",
            ),
            Text("`route` を消してください。", "Remove `route`."),
        )
    for entry in root.checked_elsewhere:
        if entry.requirement not in REQUIREMENTS:
            cause = Text("検討項目 `{name}` はありません。", "There is no requirement `{name}`.")
            remedy = nearest_of(entry.requirement, REQUIREMENTS)
            yield entry.problem("requirement", cause.format(name=entry.requirement), remedy)
    if root.roof:
        yield from _diaphragm_problems(root.roof, root)


def _load_problems(root: Building) -> Iterator[Problem]:
    wind, takedown = root.wind, root.takedown
    if wind and not root.levels and wind.reference_height_mm is None:
        yield wind.problem(
            "",
            Text("建物の高さが分かりません。", "The building's height is not known."),
            Text(
                "`levels` か `reference_height_mm` を書いてください。",
                "Give `levels` or `reference_height_mm`.",
            ),
        )
    if takedown.method == "wall_length" and root.columns:
        yield takedown.problem(
            "method",
            Text(
                "壁長による配分では柱に荷重が載りません。",
                "Sharing by wall length leaves the columns unloaded.",
            ),
            Text("`plan_areas` としてください。", "Use `plan_areas`."),
        )


def _lateral_problems(root: Building, has_clt: bool) -> Iterator[Problem]:
    lateral = root.lateral
    if (lateral.eccentricity_limit or 0.0) > FRAME_ECCENTRICITY_LIMIT and not has_clt:
        yield lateral.problem(
            "eccentricity_limit",
            Text(
                "軸組の偏心率の制限値は {limit:g} までです。",
                "A frame's eccentricity limit is at most {limit:g}.",
            ).format(limit=FRAME_ECCENTRICITY_LIMIT),
            Text(
                "このキーを消すか、より小さい値にしてください。",
                "Remove the key, or give a smaller limit.",
            ),
        )
    if lateral.distribution == "declared_areas":
        for wall in root.walls:
            if wall.tributary_area_m2 is None:
                yield wall.problem(
                    "tributary_area_m2",
                    Text(
                        "`declared_areas` には各壁の負担面積が必要です。",
                        "`declared_areas` needs each wall's area.",
                    ),
                    Text(
                        "面積を書くか、`lateral.distribution` を変えてください。",
                        "Give it, or change `lateral.distribution`.",
                    ),
                )
    if lateral.distribution == "plan_areas" and root.walls:
        for level in root.levels:
            if not level.outline_mm:
                yield level.problem(
                    "outline_mm",
                    Text(
                        "`plan_areas` には各層の外形が必要です。",
                        "`plan_areas` needs each level's outline.",
                    ),
                    Text(
                        "外形を書くか、`lateral.distribution` を変えてください。",
                        "Give it, or change `lateral.distribution`.",
                    ),
                )


def _mechanism_problems(root: Building, has_clt: bool) -> Iterator[Problem]:
    ductility = root.mechanism.ductility
    if (root.mechanism.hinge_level or 0) > len(root.levels):
        yield no_such_level(root.mechanism, "hinge_level", root)
    if has_clt and isinstance(ductility, FrameDuctility):
        yield ductility.problem(
            "kind",
            Text(
                "軸組の Ds は CLT パネル工法には使えません。",
                "A timber frame's Ds does not apply to CLT walls.",
            ),
            Text("`notice_611` か `declared` にしてください。", "Use `notice_611` or `declared`."),
        )


def _diaphragm_problems(roof: Roof, root: Building) -> Iterator[Problem]:
    levels = [diaphragm.level or len(root.levels) for diaphragm in roof.diaphragms]
    for index, (diaphragm, level) in enumerate(zip(roof.diaphragms, levels, strict=True)):
        if not 1 <= level <= len(root.levels) or level in levels[:index]:
            yield diaphragm.problem(
                "level",
                Text("この層がないか、重複しています。", "There is no such level, or it is given twice."),
                Text(
                    "`levels` にある層を一度ずつ指定してください。",
                    "Name each level of `levels` once at most.",
                ),
            )
