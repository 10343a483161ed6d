"""What the evaluation of one specimen gives, and the steps that records and tables of values share."""

from dataclasses import dataclass, field

from tairyoku.codes import ratings
from tairyoku.lab.curve import Point
from tairyoku.lab.elastoplastic import PY_RANGE
from tairyoku.lab.history import History, Side
from tairyoku.lab.quantities import QUANTITIES, unit_of
from tairyoku.lab.record import Record
from tairyoku.project.base import as_text
from tairyoku.project.series import NailBendingSeries, NailTensionSeries, PinBendingSeries, Series
from tairyoku.project.specimens import Specimen
from tairyoku.tables.specimens import CurveName, SpecimenSummary, SpecimenValue, Standing
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.formula import Clause, Formula, P
from tairyoku.working.sheet import Ledger, Sheet
from tairyoku.working.topics import Topic

_WHAT_TO_DO = Text(
    " 理由を添えて Py・評価側・δu・除く行・包絡線を指定するか、この試験体を除外してください。",
    " Set Py, the side, δu, rows to drop or the envelope, or exclude the specimen, with a reason.",
)


@dataclass
class Outcome:
    series: Series
    specimen: Specimen
    ledger: Ledger
    values: dict[str, float] = field(default_factory=dict)
    faults: list[Text] = field(default_factory=list)
    record: Record | None = None
    history: History | None = None
    side: Side | None = None
    lines: dict[CurveName, list[Point]] = field(default_factory=dict)
    """Magnitudes."""

    def sheet(self, topic: Topic = Topic.FIT, case: Text = NO_TEXT) -> Sheet:
        return self.ledger.sheet(topic, self.specimen.name, case=case)

    def take(self, quantity: str, value: float, clause: Clause, method: Text, *inputs: object) -> float:
        title, symbol = QUANTITIES[quantity].title, QUANTITIES[quantity].symbol
        unit = unit_of(quantity, self.series.kind)
        self.values[quantity] = self.sheet().result(
            quantity, title, symbol, value, unit, clause, method=method, inputs=inputs
        )
        return self.values[quantity]

    def derive(self, quantity: str, formula: Formula[P], *args: P.args, **kwargs: P.kwargs) -> float:
        """Unless it is given."""
        if quantity not in self.values:
            in_unit = ratings.in_unit(formula, unit_of(quantity, self.series.kind))
            self.values[quantity] = self.sheet().calc(in_unit, *args, **kwargs)
        return self.values[quantity]

    def add_fault(self, fault: Text) -> None:
        self.faults.append(fault)
        self.sheet().note("warning", fault if self.specimen.exclude else fault + _WHAT_TO_DO)

    def check(
        self,
        name: str,
        title: Text,
        demand: float,
        capacity: float,
        unit: str,
        clause: Clause,
        *,
        is_waived: bool = False,
    ) -> None:
        """Of soundness. It gives no verdict where the engineer has decided otherwise."""
        self.sheet().check(
            name, title, demand, capacity, unit, clause, reference=is_waived or self.specimen.exclude
        )

    def check_yield_range(self, p_y: float, *, is_waived: bool) -> None:
        p_max, clause = self.values["p_max"], ratings.ELASTOPLASTIC.at("b, d")
        # The margin is that of the fit, for a curve that bends exactly at a bound.
        least, most = (PY_RANGE[0] - 5e-10) * p_max, (PY_RANGE[1] + 5e-10) * p_max
        self.check(
            "yield_above",
            Text("Py ≥ 0.4 Pmax", "Py ≥ 0.4 Pmax"),
            least,
            p_y,
            "kN",
            clause,
            is_waived=is_waived,
        )
        self.check(
            "yield_below",
            Text("Py ≤ 0.9 Pmax", "Py ≤ 0.9 Pmax"),
            abs(p_y),
            most,
            "kN",
            clause,
            is_waived=is_waived,
        )

    def derive_the_rest(self) -> None:
        """Every quantity of this kind of series that follows from the values so far."""
        series, values = self.series, self.values
        own_diameter = getattr(self.specimen, "diameter_mm", None)
        if isinstance(series, NailBendingSeries):
            self.derive("m_y", ratings.nail_yield_moment, values["p_max"], series.span_mm)
        elif isinstance(series, NailTensionSeries):
            self.derive(
                "sigma_t", ratings.nail_tensile_strength, values["p_max"], own_diameter or series.diameter_mm
            )
        elif isinstance(series, PinBendingSeries) and "p_y" in values:
            self.derive(
                "sigma_y",
                ratings.pin_yield_stress,
                values["p_y"],
                series.span_mm,
                own_diameter or series.diameter_mm,
            )
        elif series.kind in ("wall", "joint"):
            self._derive_model()

    def _derive_model(self) -> None:
        values = self.values
        if {"p_y", "delta_y"} <= values.keys():
            self.derive("k", ratings.initial_stiffness, values["p_y"], values["delta_y"])
        if {"p_u", "k"} <= values.keys():
            self.derive("delta_v", ratings.model_yield_displacement, values["p_u"], values["k"])
        if {"delta_u", "delta_v"} <= values.keys():
            self.derive("mu", ratings.ductility, values["delta_u"], values["delta_v"])
        if values.get("mu", 1) < 1 - 1e-9:
            self.add_fault(Text("μ が 1 未満です。", "μ is less than 1."))
            del values["mu"]
        if "mu" in values:
            self.derive("ds", ratings.structural_factor, values["mu"])
        if self.series.kind == "wall" and {"p_u", "mu"} <= values.keys():
            self.derive("p_ductility", ratings.ductility_strength, values["p_u"], values["mu"])
        self.derive("p_two_thirds", ratings.two_thirds_of_maximum, values["p_max"])

    def summary(self) -> SpecimenSummary:
        specimen, reason = self.specimen, as_text(self.specimen.reason)
        standing: Standing = "overridden" if reason else "sound"
        if specimen.exclude:
            standing = "excluded"
        elif self.faults:
            standing, reason = "unsound", self.faults[0]
        return SpecimenSummary(
            specimen=str(specimen.name),
            file=str(specimen.file) if specimen.file else None,
            samples=len(self.record.lines) if self.record else None,
            side=self.side,
            standing=standing,
            reason=reason,
        )

    def value_rows(self) -> list[SpecimenValue]:
        return [
            SpecimenValue(
                specimen=str(self.specimen.name),
                quantity=name,
                unit=unit_of(name, self.series.kind),
                value=self.values[name],
            )
            for name in QUANTITIES
            if name in self.values
        ]
