"""What all calculated connections share."""

from collections.abc import Iterator
from typing import Any

from tairyoku.errors import Problem
from tairyoku.project.base import Count, Model, Positive, Prose, SeriesName, setting
from tairyoku.project.hysteresis import DeclaredLaw, law_setting
from tairyoku.text import Text


class CalculatedJoint(Model):
    series: SeriesName | None = setting(
        None, "計算値に代えて用いる試験シリーズ", "Test series whose values replace the calculated ones"
    )
    stiffness_kn_per_mm: Positive | None = setting(None, "剛性の直接入力値", "Declared stiffness")
    limit_mm: Positive | None = setting(None, "限界変形の直接入力値", "Declared deformation limit")
    hysteresis: DeclaredLaw | None = law_setting()
    reason: Prose = setting("", "直接入力値・仮定の根拠", "Where declared or assumed values come from")

    def declared_keys(self) -> list[str]:
        """The keys that replace a calculated value."""
        return [key for key in ("stiffness_kn_per_mm", "limit_mm") if getattr(self, key) is not None]

    def problems(self, root: Any) -> Iterator[Problem]:
        for key in self.declared_keys():
            if self.series:
                yield self.problem(
                    key,
                    Text(
                        "この値は `series` の試験結果から決まります。",
                        "This value comes from the tests in `series`.",
                    ),
                    Text("どちらか一方を削除してください。", "Remove one of the two."),
                )
            elif not self.reason:
                yield self.problem(key, *NEEDS_REASON)

    def missing(self, key: str, why: Text) -> Problem:
        return self.problem(
            "",
            Text("{why}には `{key}` が必要です。", "`{key}` is needed for {why}.").format(key=key, why=why),
            Text("`{key}` を追加してください。", "Add `{key}`.").format(key=key),
        )


class FastenerGroup(CalculatedJoint):
    diameter_mm: Positive = setting(..., "接合具の径 d", "Diameter d of the fastener")
    rows: Count = setting(1, "列数 m", "Number m of rows, which run along the grain")
    per_row: Count = setting(1, "1 列の本数 n", "Number n of fasteners in a row")


NEEDS_REASON = (
    Text("直接入力した値に根拠がありません。", "A declared value has no reason."),
    Text("報告書に記載する根拠を `reason` に書いてください。", "Add a `reason`, which the report prints."),
)


def passed_limit(
    model: Model, key: str, what: Text, value: float, relation: str, limit: float, rule: str = ""
) -> Problem:
    """A dimension that is impossible, or outside the range of a formula. `relation` is what should hold."""
    bound = f"{relation} {rule} = {limit:g}" if rule else f"{relation} {limit:g}"
    return model.problem(
        key,
        Text(
            "{what}が {value:g} で、制限（{bound}）を満たしません。",
            "{what} is {value:g}, but must be {bound}.",
        ).format(what=what, value=value, bound=bound),
        Text(
            "寸法や本数を見直すか、試験による接合部（kind: tested）としてください。",
            "Correct the dimension or count, or rate the joint by test (kind: tested).",
        ),
    )


def one_of(model: Model, first: str, second: str) -> Problem:
    return model.problem(
        first,
        Text(
            "`{a}` と `{b}` のどちらか一方だけが必要です。", "Exactly one of `{a}` and `{b}` is needed."
        ).format(a=first, b=second),
        Text("一方だけを書いてください。", "Give one and not the other."),
    )
