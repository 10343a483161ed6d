"""What the page can show of a building as soon as it is read: its plans, its solids and their config lines."""

from collections.abc import Mapping
from typing import Any

from tairyoku.loader import Project, Subject
from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import ElementId
from tairyoku.model.requirements import all_owed
from tairyoku.preview.places import Places, element_key
from tairyoku.report.views.canvas import View
from tairyoku.report.views.plans import framing_plans
from tairyoku.report.views.ratios import Standing
from tairyoku.report.views.solids import solids
from tairyoku.text import Language, Text

_TABS = {
    "foundation": Text("基礎", "Foundation"),
    "level": Text("{n}層", "Level {n}"),
    "roof": Text("屋根（{n}層）", "Roof {n}"),
}


def plans_of(
    model: BuildingModel, language: Language, ratios: Mapping[ElementId, Standing] | None = None
) -> list[dict[str, str]]:
    views = framing_plans(model, language, ratios) if model.levels else ()
    return [
        {
            "name": view.name,
            "tab": _tab(view).pick(language),
            "caption": view.caption.pick(language),
            "svg": view.svg,
        }
        for view in views
    ]


def _tab(view: View) -> Text:
    kind, _, level = view.name.partition("_")
    return _TABS[kind].format(n=level) if kind in _TABS else view.caption


def draw(project: Project, subject: Subject) -> dict[str, Any]:
    source, language = project.sources[subject], project.settings.language
    model = BuildingModel(source.config)
    bodies = list(solids(model)) if model.levels else []
    elements = dict.fromkeys(
        [*(body.element for body in bodies), *(owed.element for owed in all_owed(model))]
    )
    return {
        "plans": plans_of(model, language),
        "solids": [
            {
                "element": element_key(body.element),
                "faces": [[[round(mm, 1) for mm in point] for point in face] for face in body.faces],
            }
            for body in bodies
        ],
        "places": Places(project.folder, language).of_elements(source, list(elements)),
    }
