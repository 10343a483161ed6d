"""An OK building with one part weakened to a fiftieth, or taken out.

`python -m tests.mutations FILE...` tries every mutation of each building and prints those that stay OK.
"""

import copy
import sys

import tairyoku
from tairyoku.errors import InputError
from tests.support import ROOT, plain_building

SHARE = 1 / 50
_STRENGTHS = ("fc", "ft", "fb", "fs", "fcv")
_PANEL = {
    "fc": 8,
    "ft": 6,
    "fb_in_plane": 8,
    "fs_in_plane": 2,
    "fb_out_of_plane": 10,
    "fs_out_of_plane": 0.9,
    "fcv": 6,
}
_THIN_BARS = {"top_bars": "1-D6", "bottom_bars": "1-D6", "stirrups": "D6@2000"}
_LISTS = (
    "walls", "columns", "lintels", "members.decks", "members.beams", "members.frames", "roof.diaphragms",
    "members.roof_framing", "roof.fixings", "foundation.beams",
)  # fmt: skip
_KEYS = (
    "members", "roof", "soil", "foundation", "wind", "snow", "sills", "members.column_section", "foundation.mat",
    "foundation.floor",
)  # fmt: skip
_JOINTS = ("hold_down", "splice", "head_connector", "head_tie_down")


def status(config):
    try:
        return tairyoku.calculate(config, project=ROOT).status
    except InputError:
        return "refused"


def _at(config, path):
    for key in path.split(".") if path else ():
        config = (config or {}).get(key)
    return config


def _weak_panel(config, name):
    values = {f"{key}_n_per_mm2": SHARE * value for key, value in _PANEL.items()} | {"reason": "mutation"}
    config["panels"]["weak"] = config["panels"][name] | {"strong_axis": values}
    return "weak"


def _weak_section(config, name, tables):
    members, section = config["members"], config["members"]["sections"][name]
    if section["kind"] == "clt":
        members["sections"]["weak"] = section | {"panel": _weak_panel(config, section["panel"])}
    else:
        row = tables["sections"].set_index("section").loc[name]
        grade = {f"{key}_n_per_mm2": SHARE * float(row[f"{key}_n_per_mm2"]) for key in _STRENGTHS}
        members["grades"] = {"weak": grade | {"e_n_per_mm2": float(row.e_n_per_mm2), "reason": "mutation"}}
        members["sections"]["weak"] = section | {"grade": "weak"}
    return "weak"


def _weak_connection(name, tables):
    row = tables["connections"].set_index(["connection", "variant"]).loc[name, "design"].dropna()
    kept = {key: float(row[key]) for key in ("stiffness_kn_per_mm", "limit_mm", "elongation") if key in row}
    ultimate = {"ultimate_kn": SHARE * float(row.ultimate_kn)} if "ultimate_kn" in row else {}
    return {"kind": "declared", "allowable_kn": SHARE * float(row.allowable_short_kn)} | ultimate | kept


def mutations(config):
    """Yields each mutation's name, and a function that makes it."""
    tables = tairyoku.calculate(config, project=ROOT).tables
    for name, change in (*_weakenings(config, tables), *_removals(config)):

        def make(change=change):
            mutant = copy.deepcopy(config)
            change(mutant)
            return mutant

        yield name, make


def _label(path, index, row):
    return (
        f"{path}[{row['name']}@{row.get('level', '')}]"
        if isinstance(row.get("name"), str)
        else f"{path}[{index}]"
    )


def _weakenings(config, tables):
    for name in config.get("connections", {}):
        yield (
            f"weaken {name}",
            lambda c, name=name: c["connections"].update({name: _weak_connection(name, tables)}),
        )
    for index, wall in enumerate(config["walls"]):
        is_clt = config["wall_types"][wall["type"]]["kind"] == "clt"
        for part in ("panel", "tie_down", "shear_connector", "head_connector") if is_clt else ("multiplier",):
            yield (
                f"weaken {_label('walls', index, wall)}.{part}",
                lambda c, index=index, part=part: _weaken_wall(c, c["walls"][index], part, tables),
            )
    for path in ("columns", "members.decks", "members.beams"):
        for index, row in enumerate(_at(config, path) or ()):

            def weaken(c, path=path, index=index):
                row = _at(c, path)[index]
                row["section"] = _weak_section(
                    c, row.get("section") or c["members"]["column_section"], tables
                )

            yield f"weaken {_label(path, index, row)}", weaken
    if config.get("sills"):
        yield (
            "weaken sills",
            lambda c: c["sills"].update(section=_weak_section(c, c["sills"]["section"], tables)),
        )
    for path, key in (("roof.diaphragms", "allowable_kn_per_m"), ("roof.fixings", "allowable_kn")):
        for index, row in enumerate(_at(config, path)):
            if key in row:
                change = {key: SHARE * row[key]}
                yield (
                    f"weaken {path}[{index}]",
                    lambda c, p=path, i=index, change=change: _at(c, p)[i].update(change),
                )
    for index, row in enumerate(config["foundation"]["beams"]):

        def thin_out(c, index=index):
            types, row = c["foundation"]["types"], c["foundation"]["beams"][index]
            types["weak"], row["type"] = types[row["type"]] | _THIN_BARS, "weak"

        yield f"weaken {_label('foundation.beams', index, row)}", thin_out
    if config["foundation"].get("mat"):
        yield "weaken mat", lambda c: c["foundation"]["mat"].update(bars="D6@2000")
    yield (
        "weaken soil",
        lambda c: c["soil"].update(allowable_kn_per_m2=SHARE * c["soil"]["allowable_kn_per_m2"]),
    )


def _weaken_wall(config, wall, part, tables):
    weak = dict(config["wall_types"][wall["type"]])
    if part == "panel":
        weak[part] = _weak_panel(config, weak[part])
    elif part == "multiplier":
        row = tables["frame_walls"].set_index(["wall", "level"]).loc[wall["name"], int(wall["level"])]
        weak = {key: value for key, value in weak.items() if key not in ("series", "sheathing")} | {
            part: SHARE * float(row.multiplier)
        }
    else:
        config["connections"]["weak"], weak[part] = _weak_connection(weak[part], tables), "weak"
    config["wall_types"]["weak"], wall["type"] = weak, "weak"


def _removals(config):
    for path in _KEYS:
        parent, _, key = path.rpartition(".")
        if _at(config, path):
            yield f"remove {path}", lambda c, parent=parent, key=key: _at(c, parent).pop(key)
    for path in _LISTS:
        for index, row in enumerate(_at(config, path) or ()):
            label = _label(path, index, row)
            yield f"remove {label}", lambda c, path=path, index=index: _at(c, path).pop(index)
            for key in (key for key in _JOINTS if key in row):
                yield f"remove {label}.{key}", lambda c, p=path, i=index, key=key: _at(c, p)[i].pop(key)
    for name, wall_type in config["wall_types"].items():
        for key in (key for key in _JOINTS if key in wall_type):
            yield (
                f"remove wall_types.{name}.{key}",
                lambda c, name=name, key=key: c["wall_types"][name].pop(key),
            )


if __name__ == "__main__":
    for path in sys.argv[1:]:
        outcomes = [(name, status(make())) for name, make in mutations(plain_building(path))]
        counts = {one: [found for _, found in outcomes].count(one) for _, one in outcomes}
        print(
            path, counts, *(f"\n  still OK: {name}" for name, found in outcomes if found == "OK"), flush=True
        )
