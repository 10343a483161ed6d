"""Steps that concern one part of a joint.

A report gathers the steps of one case, so a part is named in the steps' titles rather than made a case:
the joint's working then reads in one piece, from top to bottom.
"""

from copy import copy
from dataclasses import dataclass
from typing import ParamSpec

from tairyoku.text import NO_TEXT, Text
from tairyoku.working.formula import Formula
from tairyoku.working.sheet import Sheet

P = ParamSpec("P")


@dataclass(frozen=True)
class Aspect:
    sheet: Sheet
    label: Text = NO_TEXT

    def title(self, title: Text) -> Text:
        return (
            Text("{label}: {title}", "{title}: {label}").format(title=title, label=self.label)
            if self.label
            else title
        )

    def calc(self, formula: Formula[P], *args: P.args, **kwargs: P.kwargs) -> float:
        labelled = copy(formula)
        labelled.title = self.title(formula.title)
        return self.sheet.calc(labelled, *args, **kwargs)
