"""Drift, eccentricity, stiffness ratio and the shape factor Fes, per level and direction."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

from tairyoku.building.lateral.floors import FloorStiffness
from tairyoku.building.lateral.forces import LateralLoad, towards
from tairyoku.building.lateral.plan import direction_case
from tairyoku.codes import storey_criteria as code
from tairyoku.codes.frame_walls import WALL_STRENGTH
from tairyoku.codes.references import NOTICE_594
from tairyoku.mechanics.rigid_floor import Resultant
from tairyoku.model.building import BuildingModel
from tairyoku.tables.lateral import ShapeFactor
from tairyoku.tables.loads import Storey
from tairyoku.tables.post_and_beam import FrameWall
from tairyoku.tables.workspace import Workspace
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.formula import Formula
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

DRIFT_TITLE = Text("層間変形角", "Storey drift")
ECCENTRICITY_TITLE = Text("偏心率", "Eccentricity ratio")

_DRIFT_METHOD = Text(
    "一次設計用地震力による各壁の層間変形角のうち、層ごと・方向ごとに最大のものを検定します。"
    "検討方向の間にさらに不利な方向があれば、それも検定します。",
    "For each level and direction, the wall that drifts most under the first-stage earthquake is checked. "
    "Where a direction between those listed is worse, it is checked too.",
)
_BALANCE_METHOD = Text(
    "斜めの壁を含む 3×3 の剛性行列から剛心とねじり剛性を求めます。剛性率は剛心位置の層間変形角から階ごとに求め、"
    "同じ階の層はまとめて扱います。",
    "The centre of rigidity and the torsional stiffness come from the full 3 × 3 stiffness, oblique walls included. "
    "The stiffness ratio uses the drift at the centre of rigidity, per storey: the tiers of one storey count together.",
)
_BY_FES = Text(
    "超える分は Fes として必要保有水平耐力に算入します。",
    "An excess raises the required capacity through Fes.",
)
_WITH_TORSION = Text(
    "0.15 を超えますが、各壁の応力にねじれを算入しています（同号ロ）。",
    "It is above 0.15, which is allowed because the walls' forces include the twist.",
)
_WITH_FE = Text(
    "0.15 を超えますが、C0 を 0.2 Fe 以上としています（同号イ）。",
    "It is above 0.15, which is allowed because C0 is at least 0.2 Fe.",
)
_ZONING_SET_ASIDE = Text(
    "偏心率 {ratio:.3f} が 0.15 を超え、ゾーニングにはねじれが入らないため、剛床としてねじれを算入した力で設計します"
    "（昭62建告1899 第三号ロ）。各壁はゾーニングによる力でも検定します。`seismic.c0` を {c0:.3f} 以上にすれば、"
    "ゾーニングだけで設計できます。",
    "The eccentricity ratio of {ratio:.3f} is above 0.15 and zoning has no twist, so the design forces are those of a "
    "rigid floor (Notice 1899). Each wall is checked for its zoned force too. With `seismic.c0` of {c0:.3f} or more, "
    "zoning alone would do.",
)
_INVERSE_DRIFT = Text(
    "階高 ÷ 剛心位置の加力方向の層間変位",
    "Storey height over the drift of the centre of rigidity along the load",
)
# Another direction earns a check of its own when it is worse by more than this.
_WORSE = 1.001


def check_drift(
    model: BuildingModel,
    floors: Mapping[int, FloorStiffness],
    seismic: LateralLoad,
    workspace: Workspace,
) -> None:
    workspace.sheet(Topic.DRIFT).note("method", _DRIFT_METHOD)
    for level, floor in floors.items():
        drifts = [
            seismic.drifts_mm(pier.key, k) for pier, k in zip(floor.piers, floor.stiffnesses, strict=True)
        ]
        heights_mm = [float(pier.height_mm) for pier in floor.piers]
        angles = [(x / height, y / height) for (x, y), height in zip(drifts, heights_mm, strict=True)]
        cases = [(direction, direction_case(direction)) for direction in model.config.lateral.directions_deg]
        listed = max(abs(towards(x, y, direction)) for direction, _ in cases for x, y in angles)
        largest, at_deg = seismic.worst(*angles[_first_largest([math.hypot(*pair) for pair in angles])])
        if largest > _WORSE * listed:
            cases.append(
                (at_deg, Text("最も不利な方向 {at:.0f}°", "worst direction, {at:.0f}°").format(at=at_deg))
            )
        for direction, case in cases:
            index = _first_largest([abs(towards(x, y, direction)) for x, y in angles])
            pier = floor.piers[index]
            sheet = workspace.sheet(Topic.DRIFT, pier.name, level, case)
            behind = direction, seismic.storey_shears_kn, floor.stiffnesses, pier.row
            if seismic.along_x.drifts_mm:
                x_mm, y_mm = drifts[index]
                drift_mm = traced(abs(towards(x_mm, y_mm, direction)), *behind)
                drift = sheet.calc(code.solved_drift_angle, drift_mm, pier.height_mm)
            else:
                shear_kn = traced(abs(seismic.shear_kn(pier.key, direction)), *behind)
                drift = sheet.calc(code.drift_angle, shear_kn, floor.stiffnesses[index], pier.height_mm)
            sheet.check("drift", DRIFT_TITLE, drift, model.config.lateral.drift_limit_rad, "rad", code.DRIFT)


def _first_largest(values: Sequence[float]) -> int:
    """Rounding errors do not choose between equals."""
    largest = max(values)
    return next(index for index, value in enumerate(values) if value >= largest * (1 - 1e-9))


def shape_factors(
    model: BuildingModel,
    floors: Mapping[int, FloorStiffness],
    storeys: Sequence[Storey],
    workspace: Workspace,
) -> Iterator[ShapeFactor]:
    """Records the checked directions, and fills in every whole degree."""
    workspace.sheet(Topic.ECCENTRICITY).note("method", _BALANCE_METHOD)
    numbers = [level.storey for level in model.levels]
    found: dict[tuple[int, float], tuple[float, float, float]] = {}
    for direction in (*model.config.lateral.directions_deg, *_overlooked_deg(model, floors)):
        case = direction_case(direction)
        inverses = {
            number: workspace.sheet(Topic.ECCENTRICITY, "", numbers.index(number) + 1, case).result(
                "inverse_drift",
                Text("層間変形角の逆数", "Inverse of the drift"),
                "r_s",
                inverse,
                "",
                NOTICE_594,
                method=_INVERSE_DRIFT,
                inputs=[
                    (
                        storeys[level - 1].seismic_shear_kn,
                        storeys[level - 1].height_mm,
                        floor.kxx,
                        floor.kxy,
                        floor.kyy,
                    )
                    for level, floor in floors.items()
                    if numbers[level - 1] == number
                ],
            )
            for number, inverse in _inverse_drifts(floors, storeys, numbers, direction).items()
        }
        for level, floor in floors.items():
            sheet = workspace.sheet(Topic.ECCENTRICITY, "", level, case)
            eccentricity, ratio, fes = _balance(sheet.calc, floor, direction, inverses, numbers[level - 1])
            found[level, direction] = found[level, direction % 180] = eccentricity, ratio, fes
            _check_balance(model, sheet, eccentricity, ratio if len(inverses) > 1 else None)
    for degree in map(float, range(180)):
        inverses = _inverse_drifts(floors, storeys, numbers, degree)
        for level, floor in floors.items():
            found.setdefault(
                (level, degree), _balance(_unrecorded, floor, degree, inverses, numbers[level - 1])
            )
    for (level, direction), (eccentricity, ratio, fes) in sorted(found.items()):
        yield ShapeFactor(
            level=level, direction_deg=direction, fes=fes, eccentricity=eccentricity, stiffness_ratio=ratio
        )


def _overlooked_deg(model: BuildingModel, floors: Mapping[int, FloorStiffness]) -> list[float]:
    """Of each level, the line of a wall along which it is too eccentric, and more so than in any listed direction."""
    limit, found = _eccentricity_limit(model), set()
    for floor in floors.values() if limit else ():
        listed = max(
            _eccentricity(_unrecorded, floor, angle) for angle in model.config.lateral.directions_deg
        )
        lines = sorted({round(float(pier.angle_deg) % 180, 6) for pier in floor.piers})
        ratios = [_eccentricity(_unrecorded, floor, angle) for angle in lines]
        if max(ratios) > max(limit or 0.0, listed + 1e-9):
            found.add(lines[_first_largest(ratios)])
    return sorted(found)


def lacks_torsion(model: BuildingModel, floors: Mapping[int, FloorStiffness]) -> Text:
    """Returns why the zoning that the config asks for does not meet 告示1899, or no text where it does."""
    if model.clt_walls or model.config.lateral.distribution == "diaphragm":
        return NO_TEXT
    ratio = max(
        (
            _eccentricity(_unrecorded, floor, angle)
            for floor in floors.values()
            for angle in (*model.config.lateral.directions_deg, *(pier.angle_deg for pier in floor.piers))
        ),
        default=0.0,
    )
    c0 = _least_c0(ratio)
    if model.config.seismic.first_stage_c0 >= c0:
        return NO_TEXT
    return _ZONING_SET_ASIDE.format(ratio=ratio, c0=math.ceil(c0 * 1e3) / 1e3)


def check_zoned_shears(loads: Sequence[LateralLoad], workspace: Workspace) -> None:
    """Checks each frame wall for its force by zoning, where the design forces are those of a rigid floor."""
    for wall in workspace.read(FrameWall):
        if wall.allowable_kn:
            shear_kn = max(load.worst_shear((wall.wall, wall.level))[0] for load in loads)
            workspace.sheet(Topic.STOREY_SHEAR, wall.wall, wall.level, Text("ゾーニング", "zoning")).check(
                "wall_shear",
                Text("各壁の負担せん断力", "Shear that one wall takes"),
                traced(shear_kn, [load.storey_shears_kn for load in loads]),
                wall.allowable_kn,
                "kN",
                WALL_STRENGTH,
            )


def _least_c0(eccentricity: float) -> float:
    return code.STANDARD_C0 * code.eccentricity_factor(eccentricity) - 1e-9


def _eccentricity_limit(model: BuildingModel) -> float | None:
    """None where Fe answers for any eccentricity."""
    return model.config.lateral.eccentricity_limit or (
        None if model.clt_walls else code.FRAME_ECCENTRICITY_LIMIT
    )


def _eccentricity(calc: Callable[..., float], floor: FloorStiffness, direction_deg: float) -> float:
    stiffness = calc(code.directional_stiffness, floor.kxx, floor.kxy, floor.kyy, direction_deg)
    distance = calc(code.eccentric_distance, *floor.mass_mm, *floor.centre_mm, direction_deg)
    return calc(code.eccentricity_ratio, distance, calc(code.elastic_radius, floor.torsion_knmm, stiffness))


def _unrecorded(formula: Formula[...], *args: Any) -> float:
    return formula(*args)


def _inverse_drifts(
    floors: Mapping[int, FloorStiffness],
    storeys: Sequence[Storey],
    numbers: Sequence[int],
    direction_deg: float,
) -> dict[int, float]:
    unit = Resultant.of(1.0, direction_deg, 0.0, 0.0)
    heights: dict[int, list[float]] = {}
    drifts: dict[int, list[float]] = {}
    for number, storey, floor in zip(numbers, storeys, floors.values(), strict=True):
        x_mm, y_mm = floor.rigid.translation_mm(unit)
        heights.setdefault(number, []).append(storey.height_mm)
        drifts.setdefault(number, []).append(float(storey.seismic_shear_kn) * (x_mm * unit.x + y_mm * unit.y))
    return {number: math.fsum(heights[number]) / math.fsum(drifts[number]) for number in heights}


def _balance(
    calc: Callable[..., float],
    floor: FloorStiffness,
    direction_deg: float,
    inverses: Mapping[int, float],
    storey: int,
) -> tuple[float, float, float]:
    """Re, Rs and Fes."""
    eccentricity = _eccentricity(calc, floor, direction_deg)
    ratio = calc(code.stiffness_ratio, inverses[storey], list(inverses.values()))
    fe, fs = calc(code.eccentricity_factor, eccentricity), calc(code.stiffness_factor, ratio)
    return eccentricity, ratio, calc(code.shape_factor, fe, fs)


def _check_balance(
    model: BuildingModel, sheet: Sheet, eccentricity: float, stiffness_ratio: float | None
) -> None:
    limit = _eccentricity_limit(model)
    if limit is None:
        free = code.ECCENTRICITY_WITHOUT_PENALTY
        sheet.check(
            "eccentricity",
            ECCENTRICITY_TITLE,
            eccentricity,
            free,
            "",
            code.BALANCE,
            reference=True,
            remark=_BY_FES,
        )
    else:
        clause, remark = code.BALANCE if model.clt_walls else code.FRAME_BALANCE, NO_TEXT
        if not model.clt_walls and code.ECCENTRICITY_WITHOUT_PENALTY < eccentricity <= limit:
            remark = (
                _WITH_FE if model.config.seismic.first_stage_c0 >= _least_c0(eccentricity) else _WITH_TORSION
            )
        sheet.check("eccentricity", ECCENTRICITY_TITLE, eccentricity, limit, "", clause, remark=remark)
    if stiffness_ratio is not None:
        least_mm, greatest_mm = code.TALL_FRAME_MM
        binds = not model.clt_walls and model.storey_count == 3 and least_mm < model.height_mm <= greatest_mm
        sheet.check(
            "stiffness_ratio",
            Text("剛性率（0.6 以上）", "Stiffness ratio (0.6 or more)"),
            code.STIFFNESS_RATIO_WITHOUT_PENALTY,
            stiffness_ratio,
            "",
            code.TALL_FRAME if binds else code.BALANCE,
            reference=not binds,
        )
