"""Exporting a building, editing its drawing as a user would, and reading it back."""

import copy
import math
from pathlib import Path

import ezdxf
import ezjww
import pytest

from tairyoku.errors import InputError
from tairyoku.loader import load_building
from tairyoku.pipeline.execute import compute
from tairyoku.pipeline.plan import make_plan
from tairyoku.project.building import Building
from tairyoku.project.includes import read_with_includes
from tairyoku.project.yaml_file import node_of
from tests.support import ROOT

FORMATS = ("dxf", "jww")
LISTS = ("walls", "columns", "members.beams", "foundation.beams")


def typed(path):
    """A building as plain data, with its shorthand as it was typed."""
    return read_with_includes(ROOT / path, ROOT, hint=Building).plain()


def loaded(config, folder=ROOT):
    project = load_building(folder, folder / "config/buildings/building.yaml", node_of(config))
    return project, list(project.sources.values())[-1]


def cad_job(config):
    plan = make_plan(loaded(config)[0])
    return plan, next(job for job in plan.jobs if job.stage.name == "cad")


def export(config, folder):
    """Returns the paths of the two drawings, by format."""
    files = compute(*cad_job(config), None)
    for name, content in files.items():
        (folder / Path(name).name).write_bytes(content)
    return {suffix: folder / f"plans.{suffix}" for suffix in FORMATS}


def including(config, path, lists=LISTS, **options):
    config = copy.deepcopy(config)
    for key in lists:
        section, _, name = key.rpartition(".")
        if not section or section in config:
            (config[section] if section else config)[name] = {"include": str(path), **options}
    return config


def rows(source, key):
    section, _, name = key.rpartition(".")
    holder = getattr(source.config, section) if section else source.config
    found = [row.model_dump() for row in getattr(holder, name, None) or ()]
    for row in found:
        if "angle_deg" in row:
            row["angle_deg"] = round(row["angle_deg"] % 360, 7) % 360
    return found


def assert_same_rows(first, second, mm=1e-6):
    for key in (*LISTS, "lintels"):
        for one, other in zip(rows(first, key), rows(second, key), strict=True):
            assert other == {
                name: pytest.approx(value, abs=mm) if isinstance(value, float) else value
                for name, value in one.items()
            }


def refusal(config):
    with pytest.raises(InputError) as caught:
        loaded(config)
    return str(caught.value)


def doubts(source):
    return [one.text.en for one in source.root.unread if one.may_hold_rows]


def remarks(source):
    return "\n".join(one.text.en for one in source.root.unread)


class Editor:
    """The same few edits of either format, through its library. Distances are real millimetres."""

    def __init__(self, path):
        self.is_dxf = path.suffix == ".dxf"
        if self.is_dxf:
            self.document = ezdxf.readfile(path)
            self.items = list(self.document.modelspace())
        else:
            self.document = ezjww.to_write_document(ezjww.read_document(str(path)))["document"]
            self.items = self.document["entities"]
            self.groups = self.document["options"]["layer_groups"]
            self.scale = self.groups[0]["scale"]

    def words(self, item):
        return (item.dxf.text if item.dxftype() == "TEXT" else "") if self.is_dxf else item.get("content", "")

    def text(self, start):
        return next(item for item in self.items if f"{self.words(item)} ".startswith(f"{start} "))

    def member(self, name):
        """Returns its mark and its label, which follows it in the file."""
        index = next(n for n, item in enumerate(self.items) if item is self.text(name))
        return self.items[index - 1], self.items[index]

    def move(self, items, dx, dy):
        for item in items:
            if self.is_dxf:
                item.translate(dx, dy, 0)
            else:
                for key in item:
                    if key.endswith(("_x", "_y")) and not key.startswith("size"):
                        item[key] += (dx if key.endswith("x") else dy) / self.scale

    def stretch(self, line, dx, dy):
        if self.is_dxf:
            line.dxf.end += (dx, dy, 0)
        else:
            line["end_x"] += dx / self.scale
            line["end_y"] += dy / self.scale

    def reverse(self, line):
        if self.is_dxf:
            line.dxf.start, line.dxf.end = line.dxf.end, line.dxf.start
        else:
            for axis in "xy":
                line[f"start_{axis}"], line[f"end_{axis}"] = line[f"end_{axis}"], line[f"start_{axis}"]

    def copy(self, items, dx, dy):
        copies = [item.copy() if self.is_dxf else copy.deepcopy(item) for item in items]
        for item in copies:
            self.document.modelspace().add_entity(item) if self.is_dxf else self.items.append(item)
        self.move(copies, dx, dy)
        return copies

    def delete(self, *items):
        self.items[:] = [one for one in self.items if not any(one is item for item in items)]
        for item in items if self.is_dxf else ():
            self.document.modelspace().delete_entity(item)

    def retype(self, item, words):
        if self.is_dxf:
            item.dxf.text = words
        else:
            item["content"] = words

    def put_on(self, item, layer):
        if self.is_dxf:
            item.dxf.layer = layer
            return
        for number, group in enumerate(self.groups):
            for index, slot in enumerate(group["layers"]):
                if slot["name"] == layer:
                    item["base"].update(layer_group=number, layer=index)

    def save(self, folder):
        path = folder / ("edited.dxf" if self.is_dxf else "edited.jww")
        self.document.saveas(path) if self.is_dxf else path.write_bytes(ezjww.to_jww_bytes(self.document))
        return path


def ends(wall):
    return [tuple(math.floor(mm + 0.5) for mm in wall.point_at(at)) for at in (0, wall.length_mm)]
