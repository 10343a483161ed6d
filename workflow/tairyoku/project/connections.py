"""Connections, and the checks of single connections against given forces."""

from typing import Literal

from tairyoku.project.base import Model, Positive, setting


class DeclaredConnection(Model):
    kind: Literal["declared"] = setting(..., "接合部の形式", "Kind of connection")
    allowable_kn: Positive = setting(..., "短期許容耐力", "Short-term allowable strength")


ConnectionType = DeclaredConnection


class ConnectionCheck(Model):
    pass
