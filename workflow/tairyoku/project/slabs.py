"""RC slabs."""

from tairyoku.project.base import Model


class Slabs(Model):
    pass
