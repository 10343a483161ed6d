"""Frames, members and the roof."""

from tairyoku.project.base import Model


class Members(Model):
    pass


class Roof(Model):
    pass
