"""The sections of the reports, in printed order. Every step, check, note, table and chart belongs to one."""

from enum import Enum
from functools import cached_property

from tairyoku.text import Text


class Chapter(Enum):
    SPECIMENS = Text("試験体ごとの評価", "Specimens")
    SERIES = Text("統計処理と評価結果", "Statistics and rating")
    OUTLINE = Text("建築物の構造", "The structure")
    BASIS = Text("設計方針と計算条件", "Basis of design")
    LOADS = Text("荷重の算定", "Loads")
    PREPARATION = Text("準備計算", "Preparation")
    FORCES = Text("応力の算定", "Forces")
    SECTIONS = Text("断面算定", "Members and joints")
    ULTIMATE = Text("層間変形角・偏心率・保有水平耐力", "Drift, eccentricity and ultimate capacity")
    OTHER = Text("その他の検討", "Other checks")
    FOUNDATION = Text("基礎の設計", "Foundation")
    TIME_HISTORY = Text("時刻歴応答解析（参考）", "Time history (reference)")


class Topic(Enum):
    RECORD = Chapter.SPECIMENS, "計測記録と包絡線", "Records and envelopes"
    FIT = Chapter.SPECIMENS, "特性値", "Characteristic values"
    CYCLES = Chapter.SPECIMENS, "繰返し性状", "Cyclic behaviour"
    OTHER_STANDARDS = Chapter.SPECIMENS, "海外規格による評価（参考）", "Other standards (reference)"
    STATISTICS = Chapter.SERIES, "許容限界", "Tolerance limits"
    RATING = Chapter.SERIES, "評価結果", "Rating"
    HYSTERESIS = Chapter.SERIES, "復元力特性（参考）", "Hysteresis law (reference)"

    BUILDING = Chapter.OUTLINE, "建築物の概要", "Description of the building"
    FRAMING_PLANS = Chapter.OUTLINE, "略伏図", "Framing plans"
    ELEVATIONS = Chapter.OUTLINE, "略軸組図", "Framing elevations"
    GEOMETRY = Chapter.OUTLINE, "階と壁の配置", "Levels and walls"
    SCHEDULE = Chapter.OUTLINE, "部材断面表", "Schedule of members"
    MATERIAL_LIST = Chapter.OUTLINE, "使用構造材料一覧表", "List of structural materials"
    MATERIALS = Chapter.OUTLINE, "材料定数と材料強度", "Materials"
    GROUND = Chapter.OUTLINE, "基礎・地盤説明書", "Ground and foundation"
    CHECKLIST = Chapter.BASIS, "構造計算チェックリスト", "Checklist"
    ROUTE = Chapter.BASIS, "構造計算ルート", "Calculation route"
    GRADES = Chapter.BASIS, "構造の等級（品確法）", "Structural grades"
    GRAVITY = Chapter.LOADS, "固定荷重・積載荷重", "Dead and live loads"
    SEISMIC = Chapter.LOADS, "地震力", "Seismic forces"
    WIND = Chapter.LOADS, "風荷重", "Wind"
    SNOW = Chapter.LOADS, "積雪荷重", "Snow"
    WALL_STIFFNESS = Chapter.PREPARATION, "耐力壁の剛性", "Wall stiffness"
    DISTRIBUTION = Chapter.PREPARATION, "水平力の分配", "Distribution of lateral forces"
    TAKEDOWN = Chapter.FORCES, "鉛直荷重時の軸力", "Axial forces under gravity"
    WALL_FORCES = Chapter.FORCES, "水平荷重時の応力", "Wall forces under lateral loads"
    FORCE_DIAGRAMS = Chapter.FORCES, "応力図", "Force diagrams"
    REACTIONS = Chapter.FORCES, "基礎反力図", "Reactions on the foundation"
    LOAD_PATH = Chapter.FORCES, "力の釣合い", "Balance of forces"
    RATIO_DIAGRAMS = Chapter.SECTIONS, "断面検定比図", "Ratio diagrams"
    WALL_PANELS = Chapter.SECTIONS, "CLT壁パネル", "CLT wall panels"
    PANEL_JOINTS = Chapter.SECTIONS, "壁パネルの接合部", "Wall panel joints"
    LINTELS = Chapter.SECTIONS, "垂れ壁・腰壁", "Lintels and spandrels"
    TRANSFERS = Chapter.SECTIONS, "CLT 壁を受ける梁・床", "Beams and floors under CLT walls"
    STOREY_SHEAR = Chapter.SECTIONS, "耐力壁の許容せん断耐力", "Allowable shear of the walls"
    REQUIRED_WALLS = Chapter.SECTIONS, "壁量", "Wall quantity"
    WALL_BALANCE = Chapter.SECTIONS, "壁の配置（四分割法）", "Balance of the walls, by quarters"
    COLUMN_SIZE = Chapter.SECTIONS, "柱の小径", "Least size of the columns"
    COLUMNS = Chapter.SECTIONS, "柱の断面算定とめり込み", "Columns and their embedment"
    COLUMN_ENDS = Chapter.SECTIONS, "柱頭・柱脚の接合部", "Column heads and feet"
    N_VALUE = Chapter.SECTIONS, "N値計算", "N-value method"
    SILLS = Chapter.SECTIONS, "土台とアンカーボルト", "Sills and anchor bolts"
    CONNECTIONS = Chapter.SECTIONS, "接合部の耐力", "Connection capacities"
    CONNECTION_CHECKS = Chapter.SECTIONS, "接合部の検定", "Connection checks"
    FRAMES = Chapter.SECTIONS, "梁・床・屋根の応力", "Forces in beams, floors and roofs"
    MEMBERS = Chapter.SECTIONS, "梁・床・屋根の部材", "Beams, floors and roofs"
    BEARING = Chapter.SECTIONS, "梁の支点と材端の接合部", "Supports and end joints of beams"
    DEFLECTION = Chapter.SECTIONS, "たわみと床の振動", "Deflection and floor vibration"
    ROOF_DIAPHRAGM = Chapter.SECTIONS, "水平構面（床・屋根）", "Floor and roof diaphragms"
    SLABS = Chapter.SECTIONS, "床版", "Floor slabs"
    DRIFT = Chapter.ULTIMATE, "層間変形角", "Storey drift"
    ECCENTRICITY = Chapter.ULTIMATE, "偏心率・剛性率", "Eccentricity and stiffness ratio"
    MECHANISM = Chapter.ULTIMATE, "終局耐力とメカニズム時応力", "Ultimate strengths and the mechanism"
    FRAME_PUSHOVER = Chapter.ULTIMATE, "構面のメカニズム", "The frames at their mechanism"
    DUCTILITY = Chapter.ULTIMATE, "構造特性係数", "Structural characteristic factor"
    PUSHOVER = Chapter.ULTIMATE, "耐力壁の増分解析", "Pushover of each wall"
    DIAPHRAGM = Chapter.ULTIMATE, "建物全体の増分解析", "Pushover of the building"
    ULTIMATE = Chapter.ULTIMATE, "保有水平耐力の確認", "Ultimate lateral capacity"
    SENSITIVITY = Chapter.ULTIMATE, "接合部のばらつきの影響", "Sensitivity to connection strength"
    WALL_QUANTITY = Chapter.OTHER, "CLT の壁量（ルート 1）", "Wall quantity of CLT (route 1)"
    ROUTE_1 = Chapter.OTHER, "ルート 1 の条件", "Conditions of route 1"
    ROUTE_2 = Chapter.OTHER, "ルート 2 の条件", "Conditions of route 2"
    ROOFING = Chapter.OTHER, "屋根ふき材", "Roofing"
    SOIL = Chapter.FOUNDATION, "地盤の支持力", "Bearing capacity of the soil"
    FOUNDATION_FORM = Chapter.FOUNDATION, "基礎の構造方法", "Form and least sizes of the foundation"
    CONTACT_PRESSURE = Chapter.FOUNDATION, "接地圧", "Contact pressure"
    STABILITY = Chapter.FOUNDATION, "浮上り・転倒・滑動", "Uplift, overturning and sliding"
    FOUNDATION_BEAMS = Chapter.FOUNDATION, "基礎梁", "Foundation beams"
    FOUNDATION_OPENINGS = Chapter.FOUNDATION, "基礎梁の人通口", "Openings in the foundation beams"
    MAT = Chapter.FOUNDATION, "耐圧版", "Mat"
    MOTIONS = Chapter.TIME_HISTORY, "入力地震動", "Ground motions"
    MODES = Chapter.TIME_HISTORY, "解析モデルと固有周期", "The model and its periods"
    RESPONSE = Chapter.TIME_HISTORY, "地震応答", "Response"
    JOINT_DEMANDS = Chapter.TIME_HISTORY, "接合部と壁の応答", "Demands on joints and walls"
    SUITE = Chapter.TIME_HISTORY, "漸増動的解析（IDA）", "Scaled suite (IDA)"

    def __init__(self, chapter: Chapter, ja: str, en: str) -> None:
        self.chapter = chapter
        self.title = Text(ja, en)

    @cached_property
    def key(self) -> str:
        """What the `group` column of a result table holds."""
        return self.name.lower()

    @property
    def check_prefix(self) -> str:
        """Routes 1 and 2 repeat checks of other topics, from which a filter on the name alone must tell them."""
        return f"{self.key}_" if self in (Topic.ROUTE_1, Topic.ROUTE_2) else ""

    @staticmethod
    def of(key: str) -> "Topic":
        return Topic[key.upper()]
