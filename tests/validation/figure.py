"""A published figure beside ours. Each other module here has `TITLE` and `figures(example)`."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Published:
    where: str
    """The section of the source."""
    what: str
    """With its unit."""
    printed: str
    """As printed, so that its rounding is known."""
    ours: float
    tolerance: float = 0.0
    """Relative; half a unit of the last printed digit is always allowed."""
    reason: str = ""
    """Why the two differ, in neutral words."""
    expected: float | None = None
    """The right value, derived outside the code, where the printed one has a slip. Needs a reason."""

    @property
    def decimals(self):
        return len(self.printed.partition(".")[2])

    @property
    def agrees(self):
        target = float(self.printed.replace(",", "")) if self.expected is None else self.expected
        allowed = max(self.tolerance * abs(target), 0.5000001 * 10**-self.decimals)
        return abs(self.ours - target) <= allowed and (self.expected is None or bool(self.reason))
