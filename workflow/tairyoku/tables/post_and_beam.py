"""Tables of a post-and-beam house."""

from tairyoku.codes.frame_walls import STRENGTH_OVER_SHORT
from tairyoku.tables.definition import column, table
from tairyoku.text import Text
from tairyoku.working.topics import Topic


@table(
    "frame_walls", Text("耐力壁の耐力と剛性", "Shear walls"), key=("wall", "level"), topic=Topic.STOREY_SHEAR
)
class FrameWall:
    """A braced or sheathed wall, in its own plane."""

    wall: str = column("壁", "Wall")
    level: int = column("層", "Level")
    multiplier: float = column("壁倍率", "Multiplier")
    allowable_kn: float = column("短期許容せん断耐力", "Allowable shear", "Q_a")
    ultimate_kn: float | None = column("終局せん断耐力", "Ultimate shear", "Q_u")
    stiffness_kn_per_mm: float = column("剛性", "Stiffness", "K", minimum=0)
    tension_kn: float | None = column("引張筋かい", "Brace in tension", "Q_at", default=None)
    compression_kn: float | None = column("圧縮筋かい", "Brace in compression", "Q_ac", default=None)
    """Both are empty unless it has a single brace."""
    beam_factor: float | None = column("梁上の低減", "On a beam", "C_k", default=None)
    """Empty unless it stands on a beam. `stiffness_kn_per_mm` includes it, and the strengths do not."""
    mechanism_kn: float | None = column("メカニズム時", "At the mechanism", "Q_m", default=None)
    """This and the rest are given where the building owes Qu, and the wall has a backbone."""
    mechanism_multiplier: float | None = None
    """The multiplier of a wall whose allowable shear is `mechanism_kn`; of a single brace, the mean of its senses."""
    spring_mm: tuple[float, ...] = ()
    spring_kn: tuple[float, ...] = ()
    """The backbone's corners after the origin. The last is its limit."""

    @property
    def loading_multiplier(self) -> float:
        """The multiplier with which it loads a beam: a single brace in compression, raised for the mechanism."""
        sense = self.compression_kn / self.allowable_kn if self.compression_kn else 1.0
        return self.multiplier * sense * self.overstrength

    @property
    def overstrength(self) -> float:
        """What its forces are raised by, so that short-term checks of what holds it also cover its mechanism."""
        return (
            max((self.mechanism_multiplier or 0.0) / STRENGTH_OVER_SHORT / self.multiplier, 1.0)
            if self.multiplier
            else 1.0
        )


@table(
    "column_ends",
    Text("柱頭・柱脚の接合部", "Joints at column heads and feet"),
    key=("element", "level"),
    topic=Topic.COLUMN_ENDS,
)
class ColumnEnd:
    """For the direction that asks most. Head and foot take the same joint."""

    element: str = column("柱", "Column")
    level: int = column("層", "Level")
    x_mm: float
    y_mm: float
    corner: bool = column(
        "位置", "Place", labels={True: Text("出隅", "corner"), False: Text("その他", "other")}
    )
    tension_kn: float = column("必要引張耐力", "Required tension", "T_N", minimum=0)
    joint: str
    joint_title: Text = column("接合部", "Joint")
    mark: Text
    allowable_kn: float = column("許容引張耐力", "Allowable tension", "T_a", minimum=0)
    adequate: bool
    n_value: float | None = column("N 値", "N-value", "N")
    n_value_joint: Text = column("N 値による接合部", "Joint by N-value")


@table(
    "column_sections", Text("柱の断面と検定比", "Sections and ratios of the columns"), key=("element", "level"),
    topic=Topic.COLUMNS,
)  # fmt: skip
class ColumnSection:
    """The section that a column was given or chosen. A ratio is empty where that check does not apply."""

    element: str = column("柱", "Column")
    level: int = column("層", "Level")
    place: str = column("位置", "At", default="")
    section: str = column("断面", "Section")
    gravity: float | None = column("鉛直荷重時", "Gravity")
    lateral: float | None = column("水平荷重時", "Lateral load")
    wind: float | None = column("面外風圧力", "Wind on its face")
    tension: float | None = column("引張", "Tension")
    embedment: float | None = column("めり込み", "Embedment")
