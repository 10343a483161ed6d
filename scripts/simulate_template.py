"""Simulate the records of the `tests` template: `python -m scripts.simulate_template`."""

from collections.abc import Iterator
from pathlib import Path

from scripts.simulate_records import TITLE, Backbone, Chance, load_cyclically

FOLDER = Path(__file__).parents[1] / "templates" / "tests" / "data"
_WALL = Backbone(1200, 7.0, 85, 0.04, 0.055)
_AMPLITUDES = [1 / n for n in (450, 300, 200, 150, 100, 75, 50)]


def records() -> Iterator[tuple[str, bytes]]:
    for number in (1, 2, 3):
        chance = Chance(f"template {number}")
        rows = load_cyclically(_WALL.scattered(chance, 0.04), _AMPLITUDES, chance, is_reversed=True, steps=8)
        lines = [TITLE.replace(",", ";"), "荷重 (kN),変形角 (rad)"]
        lines += [f"{load:.3f},{angle:.6f}" for angle, load in rows]
        yield f"wall_{number}.csv", "\n".join([*lines, ""]).encode()


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for file, content in records():
        (FOLDER / file).write_bytes(content)
