import copy
import random

import pytest

from tairyoku.errors import InputError
from tairyoku.loader import Subject, load_project
from tairyoku.pipeline.names import folder_name, folder_names
from tairyoku.pipeline.preparation import valid_plan
from tests.support import ROOT, copy_example, example_config, write_config

BUILDING = """\
format: 1
title: Hut
connections:
  bolt:
    kind: declared
    allowable_kn: 20.5
levels:
  - height_mm: 2700
    weight_kn: 100
    centre_of_mass_mm: [0, 0]
"""


def project_with(folder, text, encoding="utf-8"):
    write_config(folder, "buildings/hut", {})
    (folder / "config/buildings/hut.yaml").write_bytes(text.encode(encoding))
    return load_project(folder)


def only_problem(folder, text):
    (problem,) = project_with(folder, text).problems
    assert problem.remedy.ja
    return problem


@pytest.mark.parametrize(
    ("old", "new", "line", "key", "words"),
    [
        ("allowable_kn", "alowable_kn", 6, "connections.bolt.alowable_kn", "Did you mean `allowable_kn`"),
        ("2700", "-2700", 8, "levels[1].height_mm", "greater than 0"),
        ("2700", "2,700", 8, "levels[1].height_mm", "not a number"),
        ("2700", "2700mm", 8, "levels[1].height_mm", "without a unit"),
        ("2700", ".nan", 8, "levels[1].height_mm", "not a number"),
        ("2700", "true", 8, "levels[1].height_mm", "not a number"),
        ("2700", "", 8, "levels[1].height_mm", "missing"),
        ("declared", "declard", 4, "connections.bolt", "'declared'"),
        ("weight_kn: 100", "build_up: roof", 9, "levels[1].build_up", "not in build_ups"),
        ("weight_kn: 100", "height_mm: 1", 9, "", "also on line 8"),
        ("    kind", "\tkind", 5, "", "not valid YAML"),
        ("format: 1", "format: 2", 1, "format", "Upgrade"),
        ("title: Hut", "walls: {include: nowhere.csv}", 2, "", "no file `nowhere.csv`"),
        ("title: Hut", "walls: {include: hut.yaml}", 2, "", "loop"),
    ],
)
def test_a_fault_names_its_file_line_key_and_remedy(tmp_path, old, new, line, key, words):
    problem = only_problem(tmp_path, BUILDING.replace(old, new))
    assert (problem.file, problem.line, problem.key) == ("config/buildings/hut.yaml", line, key)
    assert words in problem.describe("en")


def test_a_fault_in_an_included_list_names_that_file(tmp_path):
    (tmp_path / "levels.csv").write_text("height_mm,weight_kn\n2700,100\n-1,100\n")
    problem = only_problem(tmp_path, "format: 1\nlevels: {include: ../../levels.csv}\n")
    assert (problem.file, problem.line) == ("levels.csv", 3)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (BUILDING.replace("\n", "\r\n"), "utf-8-sig"),
        (BUILDING, "utf-16"),
        ("# 小屋の計算\n" + BUILDING, "cp932"),
        (BUILDING.replace("2700", "２７００").replace("20.5", "20.50"), "utf-8"),
        ("---\n" + BUILDING.replace("2700", "2.7e3  # m にしない"), "utf-8"),
        (BUILDING.replace("    kind: declared\n", "    <<: {kind: declared}\n"), "utf-8"),
    ],
)
def test_a_file_as_people_save_it_plans_the_same_jobs(tmp_path, text, encoding):
    project_with(tmp_path, BUILDING)
    clean = valid_plan(tmp_path).fingerprint
    project_with(tmp_path, text, encoding)
    assert valid_plan(tmp_path).fingerprint == clean


@pytest.mark.parametrize("name", ["no", "010", "1.10", "1e3", "12:30", "2026-01-01"])
def test_a_name_stays_as_it_was_typed(tmp_path, name):
    project = project_with(tmp_path, BUILDING.replace("bolt", name))
    assert list(project.sources[Subject("buildings", "hut")].config.connections) == [name]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a: " + "[" * 40 + "]" * 40, "Nesting"),
        ("a: " + "[" * 100_000, "Nesting"),
        (
            "a0: &a0 [1, 1]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}]\n" for n in range(25)),
            "more than",
        ),
        ("#" * 6_000_000, "larger than"),
    ],
    ids=["deep", "bottomless", "aliases", "large"],
)
def test_oversized_yaml_is_refused(tmp_path, text, words):
    assert words in only_problem(tmp_path, text).cause.en


def test_folder_names_are_safe_and_distinct():
    names = ["A", "a", "../x", "試験体 A/1", "試験体 A_1", "{x}", "con", ".", "x" * 300, "壁 1"]
    folders = folder_names(names)
    assert len({folder.casefold() for folder in folders}) == len(names)
    assert not any(
        set(folder) & set("/\\{}") or folder.startswith(".") or len(folder) > 50 for folder in folders
    )
    assert folder_name("壁 1") == "壁 1"


def paths_in(value, path=()):
    items = value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ()
    for key, item in items:
        yield (*path, key)
        yield from paths_in(item, (*path, key))


ODD_VALUES = [
    None,
    0,
    -1,
    1e-9,
    1e11,
    1e300,
    7,
    "",
    "x",
    "{a}",
    "1/0",
    "a\0",
    [],
    [0],
    [[0, 0]],
    {},
    {"kind": 1},
    True,
]


def mutated(config, generator):
    config = copy.deepcopy(config)
    section = generator.choice(list(config))
    *parents, last = generator.choice([(section,), *paths_in(config[section], (section,))])
    holder = config
    for key in parents:
        holder = holder[key]
    if generator.random() < 0.2:
        del holder[last]
    else:
        holder[last] = generator.choice(ODD_VALUES)
    return config


@pytest.mark.parametrize("path", sorted((ROOT / "config").glob("[bs]*/*.yaml")), ids=lambda path: path.stem)
def test_fuzzed_config_loads_or_names_a_place(tmp_path, path):
    copy_example(tmp_path)
    for other in tmp_path.glob("config/*/*.yaml"):
        other.unlink()
    subject = f"{path.parent.name}/{path.stem}"
    generator, config = random.Random(subject), example_config(subject)
    refused = 0
    for _ in range(30):
        write_config(tmp_path, subject, mutated(config, generator))
        for problem in load_project(tmp_path).problems:
            assert problem.file
            assert problem.line
            refused += 1
    assert refused


def test_fuzzed_bytes_load_or_are_refused(tmp_path):
    generator = random.Random(1)
    project_with(tmp_path, BUILDING)
    refused = 0
    for _ in range(400):
        content = bytearray(BUILDING.encode())
        for _ in range(generator.randint(1, 4)):
            position = generator.randrange(len(content))
            content[position : position + generator.randint(0, 3)] = generator.choice(
                [generator.randbytes(2), *(mark.encode() for mark in "[]{}:&*!|>'\"%?-\n\t　"), b"\n---\n"]
            )
        (tmp_path / "config/buildings/hut.yaml").write_bytes(content)
        try:
            valid_plan(tmp_path)
        except InputError as error:
            assert "hut.yaml" in error.describe("ja")
            refused += 1
    assert 100 < refused < 400
