"""The soil and the foundation."""

from tairyoku.project.base import Model


class Soil(Model):
    pass


class Foundation(Model):
    pass
