"""Simulate the example project's test records: `python scripts/simulate_records.py [FOLDER]`.

No specimen was ever tested. Each record is a known backbone under a loading protocol, with pinching,
strength loss on repeated cycles, overshoot, noise and scatter between specimens, in a logger's layout.
Only `random.random` is used, whose stream for a seed is the same in every Python.
"""

import math
import random
import sys
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path

TITLE = "模擬データ SIMULATED, not a real test"
Rows = list[tuple[float, ...]]


class Chance(random.Random):
    def bell(self, deviation: float) -> float:
        """Nearly normal, and never beyond three deviations."""
        return 2 * deviation * (self.random() + self.random() + self.random() - 1.5)


@dataclass(frozen=True)
class Backbone:
    """Foschi's curve up to the peak, then a straight fall that passes 0.8 of it at `failure`."""

    stiffness: float
    knee: float
    hardening: float
    peak: float
    failure: float

    def __call__(self, x: float) -> float:
        if x > self.peak:
            return self(self.peak) * max(1 - 0.2 * (x - self.peak) / (self.failure - self.peak), 0.15)
        return (self.knee + self.hardening * x) * (1 - math.exp(-self.stiffness * x / self.knee))

    def scattered(self, chance: Chance, cv: float) -> "Backbone":
        strength, reach = 1 + chance.bell(cv), 1 + chance.bell(cv)
        stiffness = self.stiffness * (1 + chance.bell(1.5 * cv))
        return Backbone(
            stiffness,
            self.knee * strength,
            self.hardening * strength,
            self.peak * reach,
            self.failure * reach,
        )


def load_cyclically(
    backbone: Backbone, amplitudes: Sequence[float], chance: Chance, *,
    repeats: int = 1, is_reversed: bool = False, steps: int = 12, loss: float = 0.08, noise: float = 0.002,
) -> Rows:  # fmt: skip
    """Displacement and load through the cycles, then on to failure. `steps` samples span one amplitude."""
    rows: Rows = [(0.0, 0.0)]
    reach, visits = {1: 0.0, -1: 0.0}, {1: 0, -1: 0}

    def push(side: int, target: float, is_repeat: bool, count: int) -> None:
        start, earlier = side * rows[-1][0], reach[side]
        left = (1 - loss) ** math.sqrt(visits[side])
        pinching = 1 + 0.8 * min(earlier * backbone.stiffness / backbone.knee, 4) if is_reversed else 1.2
        for step in range(1, count + 1):
            x = start + (target - start) * step / count
            if x <= earlier:
                share = (x - start) / (earlier - start)
                load = left * backbone(earlier) * (0.15 * share + 0.85 * share**pinching)
            else:
                regained = 0.0 if is_repeat else min((x - earlier) / (0.15 * earlier or x), 1.0)
                load = backbone(x) * (left + (1 - left) * regained)
            rows.append((side * x, side * load))
        reach[side], visits[side] = max(earlier, target), visits[side] + 1 if is_repeat else 1

    def unload(side: int) -> None:
        x, load = rows[-1]
        back = side * min(abs(load) / backbone.stiffness, 0.8 * abs(x))
        count = max(steps // 3, 2)
        rows.extend(
            (x - back * step / count, load * (1 - step / count) ** 1.5) for step in range(1, count + 1)
        )

    for amplitude in amplitudes:
        for repeat in range(repeats):
            for side in (1, -1) if is_reversed else (1,):
                push(
                    side,
                    amplitude * (1 + 0.03 * chance.random() * bool(repeat)),
                    repeat > 0,
                    steps * (1 + is_reversed),
                )
                unload(side)
    push(1, 1.15 * backbone.failure, False, 8 * steps)
    top = backbone(backbone.peak)
    return [(x, load + chance.bell(noise * top)) for x, load in rows]


def bend_pin(chance: Chance, yield_kn: float) -> Rows:
    """Mild steel: an upper yield point, a plateau at the lower one, then hardening."""
    level = yield_kn * (1 + chance.bell(0.015))
    corners = [
        (0.0, 0.0),
        (1.0, 1.06 * level),
        (1.2, level),
        (3.0, level),
        (6.0, 1.12 * level),
        (12.0, 1.22 * level),
    ]
    return [
        (x0 + (x1 - x0) * step / 25, p0 + (p1 - p0) * step / 25 + chance.bell(0.0005 * level))
        for (x0, p0), (x1, p1) in pairwise(corners)
        for step in range(25)
    ]


def two_gauges(rows: Rows, chance: Chance) -> Rows:
    """Load, then the gauges on the two faces, which a slight twist sets apart."""
    twist = chance.bell(0.03)
    return [
        (load, x * (1 + twist) + chance.bell(0.003), x * (1 - twist) + chance.bell(0.003)) for x, load in rows
    ]


def four_gauges(rows: Rows, chance: Chance, rocking_rad_per_kn: float, *, is_true_angle: bool) -> Rows:
    """Load, then δ1 to δ4 of a wall 2,730 mm high with its vertical gauges 910 mm apart."""
    gauges = []
    for angle, load in rows:
        rotation, sill = rocking_rad_per_kn * load, 0.02 * load
        top = (angle + rotation * is_true_angle) * 2730 + sill
        rising = rotation * 910 * (0.8 if load > 0 else 0.2)
        gauges.append(
            (load, *(mm + chance.bell(0.005) for mm in (top, sill, rising, rising - rotation * 910)))
        )
    return gauges


def _numbers(row: Sequence[float], decimals: int = 3) -> list[str]:
    return [f"{round(value, decimals) + 0.0:.{decimals}f}" for value in row]


def plain(names: Sequence[str], rows: Rows) -> bytes:
    return "\n".join(
        [TITLE.replace(",", ";"), ",".join(names), *(",".join(_numbers(row)) for row in rows), ""]
    ).encode()


def kyowa(names: Sequence[str], units: Sequence[str], rows: Rows) -> bytes:
    count = len(names)
    header: list[list[object]] = [
        ["ID番号", "EDX-100A"], ["タイトル", TITLE], ["試験日時", "2000/01/01", "00:00:00"], ["測定CH数", count],
        ["デジタル入力", "OFF"], ["サンプリング周波数(Hz)", 1], ["集録データ数/CH", len(rows)], ["測定時間(sec)", len(rows)],
        ["CH名称", *names], ["CH No", *(f"CH{n + 1}" for n in range(count))], ["レンジ", *[10] * count],
        ["校正係数", *[1] * count], ["オフセット", *[0] * count], ["単位", *units],
    ]  # fmt: skip
    lines = [",".join(f'"{cell}"' if isinstance(cell, str) else str(cell) for cell in row) for row in header]
    lines += [",".join([f"{second}.000", *_numbers(row, 4)]) for second, row in enumerate(rows)]
    return "\r\n".join([*lines, ""]).encode("cp932")


def tasc(names: Sequence[str], units: Sequence[str], rows: Rows) -> bytes:
    lines = [
        [TITLE],
        ["ﾃﾞｰﾀ番号", "日付", "時刻", *(f"CH{n}" for n in range(len(names)))],
        ["", "", "", *names],
        ["", "", "", *units],
    ]
    lines += [
        [str(n + 1), "2000/01/01", f"00:{n // 60:02}:{n % 60:02}", *_numbers(row)]
        for n, row in enumerate(rows)
    ]
    return "".join("\t".join(line) + "\r\n" for line in lines).encode("cp932")


def trapezium(specimens: Sequence[Rows], diameter_mm: float) -> bytes:
    lines = [f'"試験名","{TITLE}"', "", '"名前","直径"', '"単位","mm"']
    lines += [f'"1_{n + 1}",{diameter_mm}' for n in range(len(specimens))]
    for n, rows in enumerate(specimens):
        lines += ["", f'"1_{n + 1}"', '"時間","試験力","ストローク"', '"sec","N","mm"']
        lines += [",".join(_numbers((second, load * 1e3, x))) for second, (x, load) in enumerate(rows)]
    return "\r\n".join([*lines, ""]).encode("cp932")


def _joint(backbone: Backbone, yield_mm: float, chance: Chance, cv: float = 0.03) -> Rows:
    amplitudes = [yield_mm * n for n in (0.5, 1, 2, 4, 6, 8, 12, 16) if yield_mm * n < 0.8 * backbone.peak]
    return two_gauges(
        load_cyclically(backbone.scattered(chance, cv), amplitudes, chance, steps=16, loss=0.04), chance
    )


def _wall(backbone: Backbone, chance: Chance, rocking: float, *, is_true_angle: bool = False) -> Rows:
    amplitudes = [1 / n for n in (450, 300, 200, 150, 100, 75, 50)]
    rows = load_cyclically(
        backbone.scattered(chance, 0.04), amplitudes, chance, repeats=3, is_reversed=True, steps=8
    )
    return four_gauges(rows, chance, rocking, is_true_angle=is_true_angle)


def _in_volts(rows: Rows, kn_per_volt: float) -> Rows:
    return [(load / kn_per_volt, *rest) for load, *rest in rows]


_JOINT = ("荷重", "変位1", "変位2"), ("kN", "mm", "mm")
_WALL = ("荷重", "H1", "H2", "V3", "V4"), ("kN", "mm", "mm", "mm", "mm")
_HEADINGS = ("Load (kN)", "Front (mm)", "Back (mm)")
_BRACE = Backbone(1000, 7.0, 85, 0.04, 0.055)
SERIES: dict[str, tuple[int, Callable[[Chance], bytes]]] = {
    "base_tie_down": (6, lambda c: kyowa(*_JOINT, _joint(Backbone(82, 133, 0.65, 54, 58), 3, c))),
    "storey_tie_down": (6, lambda c: kyowa(*_JOINT, _joint(Backbone(74, 96, 0.9, 27, 30), 2, c))),
    "shear_connector": (6, lambda c: plain(_HEADINGS, _joint(Backbone(80, 138, 2.3, 22, 28), 2.5, c))),
    "hold_down": (6, lambda c: kyowa(_JOINT[0], ("V", "mm", "mm"), _in_volts(_joint(Backbone(14, 38, 0.5, 20, 25), 2.5, c), 10))),
    "girder_joint": (6, lambda c: plain(_HEADINGS, _joint(Backbone(5, 12, 0.2, 36, 42), 2, c, cv=0.05))),
    "braced_wall": (3, lambda c: tasc(*_WALL, _wall(_BRACE, c, 2e-4))),
    "bare_frame": (3, lambda c: tasc(*_WALL, _wall(Backbone(50, 0.55, 6, 0.07, 0.08), c, 2e-4))),
    "plywood_wall": (3, lambda c: tasc(*_WALL, _wall(replace(_BRACE, stiffness=1700, knee=9), c, 1e-4, is_true_angle=True))),
    "drift_pin": (4, lambda c: plain(_HEADINGS, _joint(Backbone(32, 29, 0.6, 16, 20), 1.5, c, cv=0.05))),
}  # fmt: skip


def records() -> Iterator[tuple[str, bytes]]:
    for name, (count, simulate) in SERIES.items():
        for number in range(1, count + 1):
            yield f"{name}/{number}.csv", simulate(Chance(f"{name} {number}"))
    chance = Chance("pin_bending")
    yield "pin_bending/pins.csv", trapezium([bend_pin(chance, 5.4) for _ in range(3)], 16.0)


if __name__ == "__main__":
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parents[1] / "data"
    for file, content in records():
        (folder / file).parent.mkdir(parents=True, exist_ok=True)
        (folder / file).write_bytes(content)
