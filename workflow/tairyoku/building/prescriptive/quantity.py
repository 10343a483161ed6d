"""Each storey's walls against the quantity for earthquake and wind, and the areas behind both."""

from collections.abc import Iterator, Sequence

from tairyoku.codes import wall_quantity as code
from tairyoku.codes.grades import GRADES
from tairyoku.model.building import BuildingModel
from tairyoku.model.projections import Trapezoid, elevation, trapezoids
from tairyoku.model.requirements.prescriptive import QUASI_WALLS
from tairyoku.tables.prescriptive import AreaPart, CountedWall, StoreyWalls, WallDemand, direction_title
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.functions import cos_deg
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic

_USUAL_FACE_MM = 100.0
_METHOD = Text(
    "斜めの壁は cos²θ 倍して算入します。見付面積は外壁の芯から {face:g} mm 外側までとし、"
    "`roofs` にない屋根は棟までの高さの長方形とします。",
    "An oblique wall counts with cos²θ. An elevation reaches {face:g} mm past the outer wall's centre line, and a roof that "
    "is not among `roofs` is a rectangle up to its ridge.",
)
_ABOVE = Text(
    "その階の床面から 1.35 m より上の部分の和",
    "The sum of the parts more than 1.35 m above the storey's floor",
)
_DECLARED = Text(
    "直接入力の見付面積の和 {area:.2f} m² が求積図より大きいため、これを用います。",
    "The declared wind areas add up to {area:.2f} m², more than the drawn elevation, and are used.",
)
_GRADED = Text("壁量（耐震等級 {grade}）", "Wall quantity for seismic grade {grade}")
_HALF = Text("耐力壁が必要壁量の 1/2 以上", "Shear walls give half the required quantity")
_MOSTLY_QUASI = Text(
    "耐力壁が必要壁量の 1/2 に届きません。柱の折損などが生じないことを確かめ、準耐力壁等を四分割法と N 値に算入する必要があります。",
    "The shear walls give less than half the required quantity. The quasi walls must then be shown not to break their "
    "columns, and count in the quarters and the N-values.",
)


def _face_mm(model: BuildingModel) -> float:
    """A calculation takes the wind on the centre lines, and checks it for itself."""
    given = model.config.wall_quantity.outer_face_mm
    return (_USUAL_FACE_MM if model.is_prescriptive else 0.0) if given is None else given


def area_parts(model: BuildingModel, axes_deg: Sequence[float]) -> Iterator[AreaPart]:
    for level in model.levels:
        for number, piece in enumerate(trapezoids(model.floor_within(level.number), axes_deg[0]), start=1):
            yield _part(piece, level.number, None, f"F{level.number}-{number}")
    cuts_mm = [float(level.foot_mm) + code.SHELTERED_MM for level in model.levels]
    for letter, direction_deg in zip("XY", axes_deg, strict=True):
        shape = elevation(model, direction_deg, float(_face_mm(model)))
        for number, piece in enumerate(trapezoids(shape, cuts_mm=cuts_mm)):
            loaded = sum(piece.shape.centroid.y > cut_mm for cut_mm in cuts_mm)
            yield _part(piece, loaded, direction_deg, f"{letter}{number}")


def _part(piece: Trapezoid, level: int, direction_deg: float | None, mark: str) -> AreaPart:
    xs, ys = zip(*piece.shape.exterior.coords, strict=True)
    return AreaPart(
        kind="floor" if direction_deg is None else "elevation",
        level=level,
        direction_deg=direction_deg,
        mark=mark,
        lower_m=piece.lower_mm / 1e3,
        upper_m=piece.upper_mm / 1e3,
        height_m=piece.height_mm / 1e3,
        area_m2=piece.shape.area / 1e6,
        x_mm=xs,
        y_mm=ys,
    )


def provided_cm(sheet: Sheet, walls: Sequence[CountedWall], direction_deg: float) -> float:
    along = [
        (wall.quantity_cm, share)
        for wall in walls
        if (share := cos_deg(wall.angle_deg - direction_deg) ** 2) > 1e-9
    ]
    return sheet.calc(code.provided_quantity, *zip(*along, strict=True)) if along else 0.0


def check_quantity(
    model: BuildingModel,
    demand: WallDemand,
    direction_deg: float,
    walls: Sequence[CountedWall],
    parts: Sequence[AreaPart],
    workspace: Workspace,
) -> StoreyWalls:
    """`walls` are those of the demand's level."""
    workspace.sheet(Topic.REQUIRED_WALLS).note("method", _METHOD.format(face=_face_mm(model)))
    sheet = workspace.sheet(Topic.REQUIRED_WALLS, "", demand.level, direction_title(direction_deg))
    settings = model.config.wall_quantity
    elevation_m2 = sheet.result(
        "elevation_area",
        Text("見付面積", "Area facing the wind"),
        "A_w",
        sum(
            part.area_m2
            for part in parts
            if part.direction_deg == direction_deg and part.level >= demand.level
        ),
        "m²",
        code.QUANTITY,
        method=_ABOVE,
        inputs=[settings.outer_face_mm, [(level.row.outline_mm, level.height_mm) for level in model.levels]],
    )
    key = {0.0: "wind_area_x_m2", 90.0: "wind_area_y_m2"}.get(direction_deg)
    declared_m2 = (
        sum(getattr(level.row, key) or 0.0 for level in model.levels[demand.level - 1 :]) if key else 0.0
    )
    if declared_m2 > elevation_m2:
        sheet.note("method", _DECLARED.format(area=declared_m2))
        elevation_m2 = declared_m2
    seismic_cm = sheet.calc(code.seismic_quantity, demand.lw_cm_per_m2, demand.floor_m2)
    wind_cm = sheet.calc(code.wind_quantity, settings.wind_cm_per_m2, elevation_m2)
    all_cm = bearing_cm = provided_cm(sheet, walls, direction_deg)
    sheet.check(
        "seismic_walls",
        Text("壁量（地震力）", "Wall quantity for earthquakes"),
        seismic_cm,
        all_cm,
        "cm",
        code.QUANTITY,
    )
    sheet.check(
        "wind_walls", Text("壁量（風圧力）", "Wall quantity for wind"), wind_cm, all_cm, "cm", code.QUANTITY
    )
    if any(wall.quasi for wall in walls):
        bearing = sheet.under(sheet.case + Text("・耐力壁", ", shear walls"))
        bearing_cm = provided_cm(bearing, [wall for wall in walls if not wall.quasi], direction_deg)
        half_cm = max(seismic_cm, wind_cm) / 2
        bearing.check(
            "quasi_walls", _HALF, half_cm, bearing_cm, "cm", code.QUANTITY, reference=half_cm > bearing_cm
        )
        if half_cm > bearing_cm:
            QUASI_WALLS.leave_open(sheet, _MOSTLY_QUASI)
    by_grade = (demand.lw_cm_per_m2, demand.grade_2_cm_per_m2, demand.grade_3_cm_per_m2)
    # A calculation shows the grade by its raised forces; this route has only the quantity.
    if model.is_prescriptive and (grade := model.config.seismic.grade) > 1:
        graded_cm = sheet.calc(code.seismic_quantity, by_grade[grade - 1], demand.floor_m2)
        sheet.check("graded_walls", _GRADED.format(grade=grade), graded_cm, all_cm, "cm", GRADES)
    return StoreyWalls(
        level=demand.level,
        direction_deg=direction_deg,
        seismic_cm=seismic_cm,
        elevation_m2=elevation_m2,
        wind_cm=wind_cm,
        provided_cm=all_cm,
        quasi_cm=all_cm - bearing_cm,
        seismic_grade=sum(max(by_grade[:grade]) * demand.floor_m2 <= all_cm for grade in (1, 2, 3)),
    )
