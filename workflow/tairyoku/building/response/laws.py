"""The loops of each joint and wall: declared, or calibrated on its series, and never made up."""

from dataclasses import replace

from tairyoku.building.pushover.models import NoCapacityError, WallModel
from tairyoku.building.pushover.whole import LintelModel, Whole
from tairyoku.mechanics.dynamics.loops import CyclicLaw
from tairyoku.mechanics.loop_shape import POOR_BEYOND, Shape
from tairyoku.mechanics.pushover.model import SpringLaw
from tairyoku.mechanics.wall_frames.model import Walls
from tairyoku.project.base import as_text
from tairyoku.project.building import Building
from tairyoku.project.hysteresis import DeclaredLaw
from tairyoku.tables.connections import Connection
from tairyoku.tables.hysteresis import SeriesLaw
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.entries import NoteKind

_LACKING = Text(
    "履歴則のない接合部・壁があります: {keys}。それぞれに、正負繰返し試験（引張接合部は片振りでも可）の `series` か、"
    "根拠を付けた `hysteresis` を指定してください。",
    "These have no hysteresis law: {keys}. Give each a `series` that was cycled in both senses (in one, for a "
    "tie-down), or declare its `hysteresis` with a reason.",
)
_CALIBRATED = Text(
    "履歴則は、試験 `{series}` の試験体 {count} 体に合わせたものです"
    "（荷重の誤差は最大で Pmax の {force:.1%}、エネルギーの誤差は {energy:+.1%}）。",
    "Its loops are fitted to {count} specimens of series `{series}`. The worst errors are {force:.1%} of Pmax in force "
    "and {energy:+.1%} in energy.",
)
_POOR = Text(
    "時刻歴応答解析の履歴則が試験の記録によく合っていません。試験報告書の図を確認してください。",
    "Its law in the time history follows the records poorly: look at the charts of the test report. ",
)
_DECLARED = Text("履歴則は入力値です。根拠: ", "Its loops are declared. Source: ")


class Looped:
    """The walls of a pushover, with loops on every spring. Raises `NoCapacityError` where any has none."""

    def __init__(self, whole: Whole, config: Building, workspace: Workspace) -> None:
        self._config, self._workspace = config, workspace
        self._shapes: dict[tuple[str, bool], Shape | None] = {}
        self.sources: list[tuple[str, NoteKind, Text]] = []
        """Each connection or wall type, with a note on where its law comes from."""
        self.inputs: list[object] = []
        bays = (
            replace(wall, law=self._on(wall.law, "wall_types", pier.row.type, pier.type.series))
            for wall, (pier, _) in zip(whole.pushed.shear_walls, whole.bays, strict=True)
        )
        self.walls = Walls(
            tuple(self._wall(one).stack for one in whole.walls),
            tuple(self._lintel(one).coupler for one in whole.lintels),
            tuple(bays),
        )
        if lacking := dict.fromkeys(f"`{key}`" for (key, _), shape in self._shapes.items() if not shape):
            raise NoCapacityError(_LACKING.format(keys=", ".join(lacking)))

    def _wall(self, model: WallModel) -> WallModel:
        panels = []
        for panel, (tie_down, connector) in zip(model.stack.panels, connections_of(model), strict=True):
            if joint := panel.joint:
                # The pushover stops at the notice's elongation, even where the connection was shown to go further.
                law = replace(joint.tie_down, limit_mm=float(tie_down.limit_mm or joint.tie_down.limit_mm))
                joint = replace(joint, tie_down=self._joint(law, tie_down, one_way=True))
            slip = panel.connector and self._joint(panel.connector, connector)
            panels.append(replace(panel, joint=joint, connector=slip))
        return replace(model, stack=replace(model.stack, panels=tuple(panels)))

    def _lintel(self, model: LintelModel) -> LintelModel:
        coupler, rows = model.coupler, model.connections
        slip = coupler.connector and self._joint(coupler.connector, rows[0])
        tie = replace(
            coupler.tie, law=coupler.tie.law and self._joint(coupler.tie.law, rows[-1], one_way=True)
        )
        return replace(model, coupler=replace(coupler, connector=slip, tie=tie))

    def _joint(self, law: SpringLaw, row: Connection, *, one_way: bool = False) -> SpringLaw:
        return self._on(law, "connections", row.connection, row.series, one_way=one_way)

    def _on(
        self, law: SpringLaw, section: str, name: str, series: str | None, *, one_way: bool = False
    ) -> SpringLaw:
        key = f"{section}.{name}", one_way
        if key not in self._shapes:
            declared = getattr(self._config, section)[name].hysteresis
            self._shapes[key] = self._shape(str(name), declared, series, one_way)
        return CyclicLaw.on(law, shape) if (shape := self._shapes[key]) else law

    def _shape(
        self, name: str, declared: DeclaredLaw | None, series: str | None, one_way: bool
    ) -> Shape | None:
        if declared:
            self.sources.append((name, "assumption", _DECLARED + as_text(declared.reason)))
            self.inputs.append(declared)
            return declared.shape
        for law in self._workspace.series[series].read_if_any(SeriesLaw) if series else ():
            if one_way or not law.one_way:
                errors = {"force": law.force_error, "energy": law.energy_error}
                text = _CALIBRATED.format(series=series, count=law.specimens, **errors)
                is_poor = max(map(abs, errors.values())) > POOR_BEYOND
                self.sources.append((name, "warning", _POOR + text) if is_poor else (name, "method", text))
                self.inputs.append(law)
                return law.shape
        return None


def connections_of(model: WallModel) -> list[tuple[Connection, Connection]]:
    """Returns the tie-down and the shear connector of each panel."""
    return list(zip(model.connections[::2], model.connections[1::2], strict=True))
