"""The quantities that a test gives."""

from dataclasses import dataclass

from tairyoku.text import Text


@dataclass(frozen=True)
class Quantity:
    title: Text
    symbol: str
    unit: str
    """`{}` stands for the unit of displacement."""


QUANTITIES = {
    "p_max": Quantity(Text("最大耐力", "Maximum load"), "P_max", "kN"),
    "p_y": Quantity(Text("降伏耐力", "Yield strength"), "P_y", "kN"),
    "delta_y": Quantity(Text("降伏変位", "Yield displacement"), "δ_y", "{}"),
    "k": Quantity(Text("初期剛性", "Initial stiffness"), "K", "kN/{}"),
    "p_u": Quantity(Text("終局耐力", "Ultimate strength"), "P_u", "kN"),
    "delta_v": Quantity(Text("降伏点変位", "Yield point of the model"), "δ_v", "{}"),
    "delta_u": Quantity(Text("終局変位", "Ultimate displacement"), "δ_u", "{}"),
    "mu": Quantity(Text("塑性率", "Ductility"), "μ", ""),
    "ds": Quantity(Text("構造特性係数", "Structural characteristic factor"), "D_s", ""),
    "p_ductility": Quantity(Text("0.2Pu/Ds", "0.2 Pu/Ds"), "P_b", "kN"),
    "p_two_thirds": Quantity(Text("最大耐力の 2/3", "2/3 of the maximum load"), "P_c", "kN"),
    "p_drift": Quantity(Text("特定変形時の耐力", "Load at the set angle"), "P_d", "kN"),
    "m_y": Quantity(Text("曲げ降伏モーメント", "Yield moment"), "M_y", "N·mm"),
    "reduced_m_y": Quantity(Text("低減した曲げ降伏モーメント", "Reduced yield moment"), "M_y,e", "N·mm"),
    "sigma_t": Quantity(Text("引張強さ", "Tensile strength"), "σ_t", "N/mm²"),
    "sigma_y": Quantity(Text("鋼材の降伏点", "Yield stress of the steel"), "σ_y", "N/mm²"),
}

CRITERIA = {
    "wall": ("p_y", "p_ductility", "p_two_thirds", "p_drift"),
    "joint": ("p_y", "p_two_thirds"),
    "nail_bending": ("m_y",),
    "nail_tension": ("sigma_t",),
    "dowel": ("p_y",),
    "pin_bending": ("sigma_y",),
}
"""What the design value of each kind of series rests on."""


def displacement_unit(kind: str) -> str:
    return "rad" if kind == "wall" else "mm"


def unit_of(quantity: str, kind: str) -> str:
    return QUANTITIES[quantity].unit.format(displacement_unit(kind))
