"""Tables of a test series."""

from tairyoku.tables.definition import column, table
from tairyoku.text import Text
from tairyoku.working.topics import Topic


@table("statistics", Text("統計値", "Statistics"), key=("quantity",), topic=Topic.STATISTICS)
class Statistic:
    """Per joint, where a specimen holds several.

    Walls and joints have the quantities `p_max`, `p_y`, `delta_y`, `k`, `p_u`, `delta_v`, `delta_u` and
    `mu`, in kN and mm or rad. Nail bending has `m_y` and `reduced_m_y` (N·mm), nail tension `sigma_t`,
    pin bending `sigma_y` (N/mm²), and dowels `p_max`, `p_y` and `k`. A limit that cannot be had is empty.
    """

    quantity: str
    title: Text = column("項目", "Quantity")
    unit: str = column("単位", "Unit")
    count: int = column("試験体数", "Specimens", "n", minimum=1)
    mean: float = column("平均", "Mean")
    cv: float | None = column("変動係数", "Coefficient of variation", "CV")
    fractile: float = column("下側確率", "Fractile")
    k: float | None = column("係数", "Factor", "k")
    lower: float | None = column("下限値", "Lower limit")
    upper: float | None = column("上限値", "Upper limit")


@table("rating", Text("評価結果", "Rating"), topic=Topic.RATING)
class Rating:
    """One row. The values are empty, with a reason, where the series gives no sound design value."""

    kind: str
    simulated: bool
    p0_kn: float | None = column("短期基準耐力", "Short-term base strength", "P_0")
    pa_kn: float | None = column("短期許容耐力", "Short-term allowable strength", "P_a")
    pa_kn_per_m: float | None = column("1 m あたり", "Per metre", "P_a")
    length_mm: float | None
    multiplier: float | None = column("倍率", "Multiplier")
    governing: Text = column("決定要因", "Governed by")
    reason: Text = column("備考", "Remark")
    characteristic: float | None = column("基準値", "Characteristic value", default=None)
    """Of nails, dowels and pins: the lower limit of the quantity that `governing` names."""
    characteristic_unit: str = column("単位", "Unit", default="")
