"""The parameters of the hysteresis law, apart from it so that reading a config needs no numpy."""

from dataclasses import dataclass, fields

from tairyoku.text import Text

POOR_BEYOND = 0.1
"""A fitted law that is further off its record than this, in force or in energy, earns a warning."""


@dataclass(frozen=True)
class Shape:
    """The shape of the loops, without dimension. The defaults give a slip spring that loses no strength."""

    retraced: float = 0.0
    """The elastic share of the envelope, as far as the envelope never falls below it."""
    friction: float = 0.0
    """The elasto-plastic share of the rest."""
    friction_stiffness: float = 1.0
    """The friction part's stiffness over the steepest slope of its envelope."""
    unloading_stiffness: float = 1.0
    """The same for the bearing part."""
    unloading_force: float = 0.0
    """The share of the tip's force at which the unloading curve starts."""
    unloading_power: float = 1.0
    """The power of the unloading curve over that of the reloading curve."""
    reloading_slope: float = 0.0
    """The share of the reloading curve that runs straight to the tip."""
    reloading_power: float = 20.0
    """The power of the rest of it."""
    cyclic_loss: float = 0.0
    """The share of the tip's force that repeated cycles take in the end."""
    shared_loss: float = 0.0
    """How much of one side's fall past its peak the other side suffers too."""
    recovery: float = 4.0
    """Beyond the tip, the lost share shrinks with this power of the displacement."""

    def __post_init__(self) -> None:
        for name, (least, most) in BOUNDS.items():
            if not least <= getattr(self, name) <= most:
                raise ValueError(f"{name} must lie between {least:g} and {most:g}")


BOUNDS = {
    "retraced": (0.0, 1.0), "friction": (0.0, 1.0), "friction_stiffness": (1.0, 6.0),
    "unloading_stiffness": (1.0, 6.0), "unloading_force": (0.0, 1.0), "unloading_power": (1.0, 10.0),
    "reloading_slope": (0.0, 1.0), "reloading_power": (1.0, 20.0), "cyclic_loss": (0.0, 0.8),
    "shared_loss": (0.0, 2.0), "recovery": (1.0, 12.0),
}  # fmt: skip
PARAMETERS = tuple(field.name for field in fields(Shape))
TITLES = {
    "retraced": Text("弾性成分の割合", "Elastic share"),
    "friction": Text("摩擦成分の割合", "Friction share"),
    "friction_stiffness": Text("摩擦成分の剛性比", "Stiffness ratio of the friction"),
    "unloading_stiffness": Text("除荷剛性比", "Stiffness ratio in unloading"),
    "unloading_force": Text("除荷曲線の始点の荷重比", "Share of the tip at which the unloading curve starts"),
    "unloading_power": Text("除荷曲線の次数比", "Power of the unloading curve over that of reloading"),
    "reloading_slope": Text("再載荷曲線の直線成分の割合", "Straight share of the reloading curve"),
    "reloading_power": Text("再載荷曲線の次数", "Power of the reloading curve"),
    "cyclic_loss": Text("繰返しによる耐力低下率", "Strength lost to repeated cycles"),
    "shared_loss": Text("反対側の破壊による耐力低下の係数", "Factor on the other side's fall past its peak"),
    "recovery": Text("包絡線への復帰の次数", "Power of the return to the envelope"),
}
