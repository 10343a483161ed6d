"""Wind pressures on the frame, the roof, the cladding and the roofing."""

from tairyoku.codes import wind as code
from tairyoku.codes.grades import WIND_FACTOR, graded_load
from tairyoku.codes.references import NOTICE_1458
from tairyoku.codes.wind import read_off
from tairyoku.model.building import BuildingModel
from tairyoku.model.geometry import sides_mm
from tairyoku.project.loads import Wind
from tairyoku.tables.loads import WindPressure
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic

_FRAME = Text("構造骨組", "Frame")
_WALLS = Text("壁面の骨組", "Wall framing")
_ROOF = Text("屋根面の骨組", "Roof framing")
_CLADDING = Text("帳壁", "Cladding")
_ROOFING = Text("屋根ふき材", "Roofing")
_PUSH = Text("正圧", "positive")
_SLOPE = Text("（勾配 {slope:g}°）", " (slope {slope:g}°)")
_INTERPOLATED = Text("告示の表を高さで直線補間", "Interpolated by height in the notice's table")
_SCOPE = Text(
    "屋根の係数は切妻屋根と陸屋根のものです。屋根の部材と壁・柱には、風上端部の負圧を屋根の全面に作用させ、"
    "軒の出には直下の風上壁面の正圧を加えます。",
    "Roof coefficients are those of gable and flat roofs. The roof's members, walls and columns take the suction of "
    "the windward edge all over the roof, and under the eaves the windward wall's pressure as well.",
)
_ZONES = Text(
    "屋根ふき材と帳壁の区域の幅は 0.1a′ = {narrow:.0f} mm、0.3a′ = {wide:.0f} mm です。",
    "The edge zones of roofing and cladding are 0.1a′ = {narrow:.0f} mm and 0.3a′ = {wide:.0f} mm wide.",
)
_DECLARED_HEIGHT = Text(
    "高さ H = {height:g} mm は直接入力です。", "The height H = {height:g} mm is declared."
)
_BELOW_EAVES = Text(
    "直接入力の H が、モデルの軒の高さ {eaves:g} mm より低くなっています。",
    "The declared H is below the model's eaves, at {eaves:g} mm.",
)
_GREATEST_ZONE_BASE_MM = 30_000


class WindPressures:
    def __init__(self, model: BuildingModel, wind: Wind, workspace: Workspace) -> None:
        self.wind, self.sheet = wind, workspace.sheet(Topic.WIND)
        self.rows: list[WindPressure] = []
        levels, sheet = model.levels, self.sheet
        tops = [model.config.base_height_mm + level.top_mm for level in levels]
        self.height_mm = wind.reference_height_mm or sheet.calc(
            code.reference_height, tops[-1], levels[-1].roof_rise_mm
        )
        if wind.reference_height_mm:
            sheet.note("override", _DECLARED_HEIGHT.format(height=self.height_mm))
            if tops and self.height_mm < tops[-1]:
                sheet.note("warning", _BELOW_EAVES.format(eaves=tops[-1]))
        self.terrain = code.TERRAINS[wind.roughness]
        er = self._speed_factor(self.terrain, _FRAME)
        gust = sheet.result(
            "gust_factor",
            Text("ガスト影響係数", "Gust factor"),
            "G_f",
            read_off(self.terrain.gust, self.height_mm / 1e3),
            "",
            code.VELOCITY,
            method=_INTERPOLATED,
            inputs=[self.height_mm],
        )
        self.velocity_pressure = sheet.under(_FRAME).calc(
            code.velocity_pressure, er, gust, wind.speed_m_per_s
        )
        if wind.grade > 1:
            self.velocity_pressure = sheet.under(_FRAME).calc(
                graded_load, WIND_FACTOR[wind.grade], self.velocity_pressure
            )
        heights = sorted({*tops, self.height_mm}, reverse=True)
        slopes = sorted({slope for level in levels for slope in level.slopes_deg}) or [0.0]
        self._walls(heights)
        self.wall_pressure = max(abs(row.pressure_n_per_m2) for row in self.rows if row.use == _WALLS)
        self._roofs(slopes)
        self.roof_uplift, self.eaves_uplift, self.roof_push = self._on_roof_members(slopes)
        self.roofing_suction = self._cladding_and_roofing(heights, slopes)
        sheet.note("method", _SCOPE)
        if levels and levels[-1].row.outline_mm:
            base = min(sides_mm(levels[-1].outline)[0], 2 * self.height_mm, _GREATEST_ZONE_BASE_MM)
            sheet.note("method", _ZONES.format(narrow=0.1 * base, wide=0.3 * base))

    def _speed_factor(self, terrain: code.Terrain, use: Text) -> float:
        return self.sheet.under(use).calc(
            code.speed_factor, self.height_mm / 1e3, terrain.zb_m, terrain.zg_m, terrain.exponent
        )

    def _kz(self, terrain: code.Terrain, z_mm: float) -> float:
        return code.height_factor(z_mm / 1e3, self.height_mm / 1e3, terrain.zb_m, terrain.exponent)

    def _add(self, use: Text, surface: Text, coefficient: float, pressure: float, z_mm: float = 0.0) -> None:
        self.rows.append(
            WindPressure(
                use=use,
                surface=surface,
                height_mm=z_mm or self.height_mm,
                coefficient=coefficient,
                pressure_n_per_m2=coefficient * pressure,
            )
        )

    def _walls(self, heights: list[float]) -> None:
        q, (least, most) = self.velocity_pressure, code.INTERNAL[self.wind.open]
        windward = {z: code.WINDWARD_WALL * self._kz(self.terrain, z) for z in heights}
        for z, external in windward.items():
            self._add(
                _FRAME, Text("風上＋風下壁面", "windward and leeward"), external - code.LEEWARD_WALL, q, z
            )
        for z, external in windward.items():
            self._add(_WALLS, Text("風上壁面", "windward"), external - least, q, z)
        self._add(_WALLS, Text("側壁面（風上端部）", "side, windward edge"), code.SIDE_WALL_EDGE - most, q)
        self._add(_WALLS, Text("側壁面（その他）", "side, elsewhere"), code.SIDE_WALL - most, q)
        self._add(_WALLS, Text("風下壁面", "leeward"), code.LEEWARD_WALL - most, q)

    def _roofs(self, slopes: list[float]) -> None:
        q, (least, most) = self.velocity_pressure, code.INTERNAL[self.wind.open]
        edge = Text("陸屋根・棟方向の風（風上端部）", "flat, or wind along the ridge: windward edge")
        self._add(_ROOF, edge, code.FLAT_ROOF_EDGE - most, q)
        elsewhere = Text("陸屋根・棟方向の風（その他）", "flat, or wind along the ridge: elsewhere")
        self._add(_ROOF, elsewhere, code.FLAT_ROOF - most, q)
        for slope in filter(None, slopes):
            tag = _SLOPE.format(slope=slope)
            push, pull = read_off(code.ROOF_PUSH, slope), read_off(code.ROOF_PULL, slope)
            self._add(_ROOF, Text("風上面・正", "windward, positive") + tag, push - least, q)
            self._add(_ROOF, Text("風上面・負", "windward, negative") + tag, pull - most, q)
            self._add(_ROOF, Text("風下面", "leeward") + tag, code.LEEWARD_ROOF - most, q)

    def _on_roof_members(self, slopes: list[float]) -> tuple[float, float, float]:
        """The largest suction, what the eaves get besides, and the largest pressure. Any edge may be windward."""
        q, (least, most) = self.velocity_pressure, code.INTERNAL[self.wind.open]
        push = max(read_off(code.ROOF_PUSH, slope) for slope in slopes)
        suction, eaves, pressure = (
            self.sheet.under(case).calc(code.net_pressure, q, external, internal)
            for case, external, internal in (
                (Text("吹上げ", "uplift"), code.FLAT_ROOF_EDGE, most),
                (Text("軒の吹上げ", "uplift on the eaves"), code.FLAT_ROOF_EDGE, code.WINDWARD_WALL),
                (Text("吹下げ", "pressing down"), push, least),
            )
        )
        return -suction, suction - eaves, pressure

    def _cladding_and_roofing(self, heights: list[float], slopes: list[float]) -> float:
        """Returns the roofing's largest suction."""
        terrain = code.TERRAINS["III"] if self.wind.roughness == "IV" else self.terrain
        sheet, (least, most) = self.sheet.under(_ROOFING), code.PEAK_INTERNAL[self.wind.open]
        q = sheet.calc(
            code.mean_velocity_pressure, self._speed_factor(terrain, _ROOFING), self.wind.speed_m_per_s
        )
        for z in heights:
            self._add(_CLADDING, _PUSH, self._kz(terrain, z) * read_off(terrain.peak, z / 1e3) - least, q, z)
        for zone, curve in code.CLADDING_PEAKS.items():
            self._add(_CLADDING, zone, read_off(curve, self.height_mm / 1e3) - most, q)
        peaks = []
        for slope in slopes:
            tag = _SLOPE.format(slope=slope)
            push = read_off(code.ROOF_PUSH, slope) * read_off(terrain.peak, self.height_mm / 1e3)
            self._add(_ROOFING, _PUSH + tag, push - least, q)
            for zone, curve in code.ROOFING_PEAKS.items():
                peaks.append(read_off(curve, slope))
                self._add(_ROOFING, zone + tag, peaks[-1] - most, q)
        worst = sheet.result(
            "roofing_peak_coefficient",
            Text("負のピーク外圧係数（最大の区域）", "Negative peak coefficient of the worst zone"),
            "Ĉ_pe",
            min(peaks),
            "",
            NOTICE_1458,
            method=Text("告示の表を勾配で直線補間", "Interpolated by slope in the notice's table"),
            inputs=slopes,
        )
        return abs(sheet.calc(code.peak_pressure, q, worst, most))
