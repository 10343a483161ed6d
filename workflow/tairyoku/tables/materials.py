"""Tables of materials."""

from tairyoku.codes.clt import AXIS_TITLE
from tairyoku.tables.definition import column, table
from tairyoku.text import Text
from tairyoku.working.topics import Topic


@table(
    "panels",
    Text("CLTパネルの材料定数と基準強度", "CLT panels"),
    key=("panel", "axis"),
    topic=Topic.MATERIALS,
)
class PanelMaterial:
    """Over the gross section, for stress along the `strong` or `weak` axis."""

    panel: str = column("パネル", "Panel")
    axis: str = column("方向", "Axis", labels=AXIS_TITLE)
    thickness_mm: float = column("厚さ", "Thickness", "t")
    fc_n_per_mm2: float = column("圧縮", "Compression", "F_c")
    ft_n_per_mm2: float = column("引張", "Tension", "F_t")
    fb_in_plane_n_per_mm2: float = column("面内曲げ", "In-plane bending", "F_b")
    fs_in_plane_n_per_mm2: float = column("面内せん断", "In-plane shear", "F_s")
    e_in_plane_n_per_mm2: float = column("面内", "In-plane", "E")
    g_in_plane_n_per_mm2: float = column("面内", "In-plane", "G")
    fb_out_of_plane_n_per_mm2: float = column("面外曲げ", "Out-of-plane bending", "F_b")
    fs_out_of_plane_n_per_mm2: float = column("面外せん断", "Out-of-plane shear", "F_s")
    e_out_of_plane_n_per_mm2: float = column("面外", "Out-of-plane", "E")
    g_out_of_plane_n_per_mm2: float = column("面外", "Out-of-plane", "G")
    fcv_n_per_mm2: float = column("めり込み", "Embedment", "F_cv")
    shear_distribution: float = column(
        "面外せん断応力分布係数", "Peak over mean shear stress", "β", default=1.5
    )
