"""Tables of frames and members."""

from typing import Literal

from tairyoku.codes.durations import Duration
from tairyoku.tables.definition import column, table
from tairyoku.text import Text
from tairyoku.working.topics import Topic

MemberKind = Literal["deck", "beam", "purlin", "strut", "frame", "imported"]


@table("sections", Text("断面", "Sections"), key=("section",), topic=Topic.MEMBERS)
class CrossSection:
    """A rectangle. `weak` is bending and shear across its width."""

    section: str = column("断面", "Section")
    material: Text = column("材料", "Material")
    width_mm: float = column("幅", "Width", "b")
    depth_mm: float = column("せい", "Depth", "h")
    weight_kn_per_m: float = column("自重", "Weight", "w")
    is_panel: bool
    standard_depth_mm: float | None
    """Empty where no size factor applies."""
    size_factor: float | None = None
    net_area_ratio: float | None = None
    """Empty where the config gives none."""
    fc_n_per_mm2: float
    ft_n_per_mm2: float
    fb_n_per_mm2: float
    fb_weak_n_per_mm2: float
    fs_n_per_mm2: float
    fs_weak_n_per_mm2: float
    fcv_n_per_mm2: float
    e_n_per_mm2: float
    e_weak_n_per_mm2: float
    e_axial_n_per_mm2: float
    g_n_per_mm2: float
    g_weak_n_per_mm2: float


@table(
    "members",
    Text("部材の最大検定比（接合部を除く）", "Largest ratios, connections aside"),
    topic=Topic.MEMBERS,
)
class MemberSummary:
    member: str = column("部材", "Member")
    level: int | None = column("層", "Level")
    kind: MemberKind = column(
        "種別",
        "Kind",
        labels={
            "deck": Text("床・屋根", "deck"),
            "beam": Text("梁", "beam"),
            "purlin": Text("母屋・棟木・隅木", "purlin, ridge or hip"),
            "strut": Text("小屋束", "strut"),
            "frame": Text("骨組の部材", "frame member"),
            "imported": Text("応力を入力", "given forces"),
        },
    )
    section: str = column("断面", "Section")
    ratio: float | None = column("最大検定比", "Largest ratio")
    governed_by: Text = column("決定要因", "Governed by")
    is_ng: bool
    x_mm: tuple[float, ...]
    y_mm: tuple[float, ...]
    """In plan: a deck's outline, or the two ends. Empty for a member with no place in the building."""


@table("member_diagrams", Text("部材の応力と変形", "Forces and deflections along members"))
class MemberDiagram:
    """Of a deck, its strip with the largest moment. Sagging and downward are positive; there is no creep."""

    member: str
    level: int | None
    combination: Text
    along_mm: tuple[float, ...]
    axial_kn: tuple[float, ...]
    shear_kn: tuple[float, ...]
    moment_knm: tuple[float, ...]
    deflection_mm: tuple[float, ...]
    supports_mm: tuple[float, ...]


@table("frame_displacements", Text("骨組の節点変位", "Displacements of frame nodes"))
class FrameDisplacement:
    frame: str
    level: int | None
    node: str
    combination: Text
    x_mm: float
    y_mm: float
    z_mm: float


@table("frame_reactions", Text("骨組の支点反力", "Reactions of frames"), topic=Topic.FRAMES)
class FrameReaction:
    """What the support exerts, in global axes with z up."""

    frame: str = column("骨組", "Frame")
    level: int | None
    node: str = column("節点", "Node")
    combination: Text = column("組合せ", "Combination")
    x_kn: float = column("X 方向", "Along X", "R_x")
    y_kn: float = column("Y 方向", "Along Y", "R_y")
    z_kn: float = column("鉛直", "Upward", "R_z")
    x_knm: float = column("X 軸まわり", "About X", "M_x")
    y_knm: float = column("Y 軸まわり", "About Y", "M_y")
    z_knm: float = column("鉛直軸まわり", "About Z", "M_z")


@table("joint_forces", Text("部材の接合部の応力", "Forces on the connections of members"))
class JointForce:
    member: str
    level: int | None
    purpose: Literal["end", "uplift"]
    connection: str
    duration: Duration
    combination: Text
    force_kn: float


@table("support_loads", Text("壁・柱に伝わる反力", "Reactions on walls and columns"), topic=Topic.FRAMES)
class SupportLoad:
    """The downward reaction on the top of a wall or column."""

    frame: str
    """A level's decks, beams and frames load each other, so they count as one frame, under their first names."""
    element: str = column("支持部材", "Support")
    level: int = column("層", "Level")
    dead_kn: float = column("固定", "Dead", "G")
    live_frame_kn: float = column("積載（架構用）", "Live, for frames", "P")
    live_seismic_kn: float = column("積載（地震用）", "Live, for earthquakes", "P")
    snow_kn: float = column("積雪", "Snow", "S")
    wind_uplift_kn: float = column("風の吹上げ", "Wind uplift", "W", default=0.0)


@table("carried_areas", Text("骨組が支える範囲", "Areas carried by frames"))
class CarriedArea:
    """A part of a level's outline whose load reaches the walls and columns through `support_loads`."""

    frame: str
    level: int
    x_mm: tuple[float, ...]
    y_mm: tuple[float, ...]
    self_weight_kn: float
    """The members' own weight, which the reactions hold besides the area's load."""
