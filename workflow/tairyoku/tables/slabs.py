"""RC slabs."""

from tairyoku.tables.definition import column, table
from tairyoku.text import Text
from tairyoku.working.topics import Topic


@table("slabs", Text("床版の応力とたわみ", "Slab forces and deflections"), key=("slab",), topic=Topic.SLABS)
class SlabResult:
    """The largest values anywhere in the slab, as magnitudes."""

    slab: str = column("床版", "Slab")
    short_span_mm: float = column("短辺", "Short span", "l_x")
    long_span_mm: float = column("長辺", "Long span", "l_y")
    edges: Text = column("支持条件", "Edges")
    short_end_knm_per_m: float = column("短辺端部", "Short, end", "M_x1")
    short_middle_knm_per_m: float = column("短辺中央", "Short, span", "M_x2")
    long_end_knm_per_m: float = column("長辺端部", "Long, end", "M_y1")
    long_middle_knm_per_m: float = column("長辺中央", "Long, span", "M_y2")
    short_shear_kn_per_m: float = column("短辺方向", "Short", "Q_x")
    long_shear_kn_per_m: float = column("長辺方向", "Long", "Q_y")
    deflection_mm: float = column("長期たわみ", "Deflection", "δ_L")
