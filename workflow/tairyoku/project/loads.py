"""Build-ups, and the site's seismic, wind and snow data."""

from tairyoku.project.base import Model, Positive, setting


class BuildUp(Model):
    pass


class Seismic(Model):
    zone_factor: Positive = setting(1.0, "地域係数 Z", "Zone factor Z")


class Wind(Model):
    pass


class Snow(Model):
    pass


class Takedown(Model):
    pass
