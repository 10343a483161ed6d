"""CLT panels."""

from tairyoku.project.base import Model, Name, setting


class Panel(Model):
    grade: Name = setting(..., "強度等級と構成", "JAS grade and layup, such as S60-5-5")
