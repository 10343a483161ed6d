"""The soil and the foundation."""

from typing import Literal

from tairyoku.tables.definition import column, table
from tairyoku.text import Text
from tairyoku.working.topics import Topic

Term = Literal["long", "short", "ultimate"]
TERM_TITLE: dict[Term, Text] = {
    "long": Text("長期", "long-term"),
    "short": Text("短期", "short-term"),
    "ultimate": Text("終局", "ultimate"),
}


@table("bearing_capacity", Text("地盤の支持力度", "Bearing capacity"), key=("term",), topic=Topic.SOIL)
class BearingCapacity:
    term: Term = column("荷重の種別", "Loads", labels=TERM_TITLE)
    inclination_deg: float | None = column("傾斜角", "Inclination", "θ")
    calculated_kn_per_m2: float | None = column("支持力式", "By the formula", "q_a")
    net_kn_per_m2: float | None = column("改良土の重量を控除", "Less the improved layer", "q_a′")
    design_kn_per_m2: float = column("設計用地耐力", "Design value", "f_e")


@table(
    "foundation_cases",
    Text("荷重ケースごとの地反力", "Soil reactions by load case"),
    key=("case",),
    topic=Topic.CONTACT_PRESSURE,
)
class FoundationCase:
    """The results are empty where there is no equilibrium."""

    case: Text = column("荷重ケース", "Load case")
    term: Term = column("種別", "Term", labels=TERM_TITLE)
    balanced: bool = column(
        "釣合い", "Equilibrium", labels={True: Text("あり", "yes"), False: Text("なし", "none")}
    )
    load_kn: float = column("鉛直荷重", "Vertical load", "V")
    reaction_kn: float | None = column("地反力の合計", "Soil reaction", "ΣR")
    horizontal_kn: float = column("水平力", "Horizontal", "H")
    pressure_kn_per_m2: float | None = column("最大接地圧", "Peak pressure", "σ_max")
    lifted: float | None = column("浮上り面積比", "Share lifted")


@table("foundation_plan", Text("基礎梁の配置", "Foundation beams in plan"), key=("beam",))
class BeamInPlan:
    beam: str
    start_x_mm: float
    start_y_mm: float
    end_x_mm: float
    end_y_mm: float
    assumed: bool
    """The layout is a guess, so its results give no verdict."""


@table("contact_pressures", Text("接地圧の分布", "Contact pressures"))
class ContactPressure:
    """Patches of the base, each a bar of some width, in the case with the highest pressure of each term."""

    term: Term
    case: Text
    start_x_mm: float
    start_y_mm: float
    end_x_mm: float
    end_y_mm: float
    width_mm: float
    pressure_kn_per_m2: float


@table(
    "foundation_beams",
    Text("基礎梁の最大応力と検定比", "Foundation beams: largest forces and ratios"),
    key=("beam", "term"),
    topic=Topic.FOUNDATION_BEAMS,
)
class FoundationBeam:
    """Over all cases of a term. The ratios are empty where the bars are not given."""

    beam: str = column("基礎梁", "Beam")
    type: str = column("種類", "Type")
    term: Term = column("種別", "Term", labels=TERM_TITLE)
    sagging_knm: float = column("下端引張", "Bottom in tension", "M")
    hogging_knm: float = column("上端引張", "Top in tension", "M")
    shear_kn: float = column("せん断力", "Shear", "Q")
    bending_ratio: float | None = column("曲げの検定比", "Bending ratio")
    shear_ratio: float | None = column("せん断の検定比", "Shear ratio")


@table("foundation_diagrams", Text("基礎梁の応力の包絡", "Envelopes along the foundation beams"))
class BeamStation:
    """In order along each beam. A positive moment has the underside in tension."""

    beam: str
    term: Term
    along_mm: float
    least_moment_knm: float
    greatest_moment_knm: float
    least_shear_kn: float
    greatest_shear_kn: float


@table("mat_panels", Text("耐圧版の応力", "Forces in the mat"), key=("panel", "term"), topic=Topic.MAT)
class MatPanel:
    panel: str = column("版", "Panel")
    x_mm: float
    y_mm: float
    short_span_mm: float = column("短辺", "Short span", "l_x")
    long_span_mm: float = column("長辺", "Long span", "l_y")
    term: Term = column("種別", "Term", labels=TERM_TITLE)
    load_kn_per_m2: float = column("設計用荷重", "Net pressure", "w")
    short_moment_knm_per_m: float = column("短辺方向", "Short span", "M_x")
    long_moment_knm_per_m: float = column("長辺方向", "Long span", "M_y")
    shear_kn_per_m: float = column("せん断力", "Shear", "Q")
