"""The foundation's checks: their names, and what an assumed layout or a lost equilibrium makes of them."""

from dataclasses import dataclass

from tairyoku.codes import reinforced_concrete as rc
from tairyoku.codes import soil as code
from tairyoku.tables.workspace import Workspace
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.formula import Clause
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic

ASSUMED = Text("仮定した基礎伏図による参考値です。", "For reference: it rests on an assumed layout.")


@dataclass(frozen=True)
class Criterion:
    topic: Topic
    name: str
    title: Text
    clause: Clause

    def not_checked(
        self, workspace: Workspace, reason: Text, case: Text = NO_TEXT, element: str = ""
    ) -> None:
        workspace.sheet(self.topic, element, case=case).not_checked(
            self.name, self.title, reason, self.clause
        )


PRESSURE = Criterion(
    Topic.CONTACT_PRESSURE, "contact_pressure", Text("接地圧", "Contact pressure"), code.CRITERIA
)
AREA = Criterion(
    Topic.CONTACT_PRESSURE, "footing_area", Text("必要基礎面積", "Footing area"), code.FOOTING_AREA
)
STABILITY = Criterion(
    Topic.STABILITY, "stability", Text("浮上り・転倒・滑動", "Uplift, overturning and sliding"), code.CRITERIA
)
BEAMS = Criterion(
    Topic.FOUNDATION_BEAMS,
    "foundation_beams",
    Text("基礎梁の曲げ・せん断", "Foundation beams in bending and shear"),
    code.CRITERIA,
)
MAT_BENDING = Criterion(Topic.MAT, "mat_bending", Text("耐圧版の曲げ", "Mat in bending"), rc.BENDING)


@dataclass(frozen=True)
class Verdicts:
    """Checks that rest on the beams' layout. Where that is only assumed, they are for reference."""

    workspace: Workspace
    assumed: bool

    def check(
        self,
        sheet: Sheet,
        criterion: Criterion,
        demand: float,
        capacity: float,
        unit: str,
        remark: Text = NO_TEXT,
    ) -> None:
        if self.assumed:
            remark = ASSUMED + Text("", " ") + remark if remark else ASSUMED
        name = f"assumed_{criterion.name}" if self.assumed else criterion.name
        sheet.check(
            name,
            criterion.title,
            demand,
            capacity,
            unit,
            criterion.clause,
            reference=self.assumed,
            remark=remark,
        )

    def not_checked(
        self, criterion: Criterion, reason: Text, case: Text = NO_TEXT, element: str = ""
    ) -> None:
        """With an assumed layout, one entry for each criterion already says that nothing was checked."""
        if not self.assumed:
            criterion.not_checked(self.workspace, reason, case, element)
