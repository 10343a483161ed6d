"""Settings of the pushovers and of Qu/Qun."""

from tairyoku.project.base import Model


class Pushover(Model):
    pass


class Ultimate(Model):
    pass
