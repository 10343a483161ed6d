"""A record in kN and mm or rad, from a file and the `record` section of its series."""

import math
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from tairyoku.files.cells import uncalculated_fault
from tairyoku.files.document import open_record
from tairyoku.files.header import find_header
from tairyoku.files.headings import Column
from tairyoku.files.mentions import Mention
from tairyoku.files.names import quantities
from tairyoku.files.samples import DROP_IT, Samples, read_samples
from tairyoku.files.units import KN_PER_UNIT, MM_PER_UNIT, RAD_PER_UNIT, SIGNALS, quantity_of
from tairyoku.lab.columns import ANGLE, LENGTH, LOAD, ColumnChooser, Role
from tairyoku.lab.conditioning import dot, is_opposed, largest, overview
from tairyoku.lab.curve import Floats
from tairyoku.lab.gauges import combine_gauges
from tairyoku.lab.spikes import Spike
from tairyoku.project.records import WallRecordLayout
from tairyoku.project.series import Series
from tairyoku.project.specimens import Specimen
from tairyoku.text import Text

_FEWEST_SAMPLES = 3
# Without a stated unit, only peaks in these ranges are taken to be in kN, mm and rad.
_PLAUSIBLE = {"kN": (0.3, 500.0), "mm": (0.5, 1000.0), "rad": (1e-3, 0.5)}


@dataclass
class Record:
    file: str
    unit: str
    """Of the displacement: mm or rad."""
    displacement: Floats
    load_kn: Floats
    lines: NDArray[np.int32]
    reading: Text
    """Which columns were read, and how."""
    gauges_mm: Floats | None = None
    """δ1 to δ4 of a wall."""
    assumptions: list[Text] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)
    spikes: list[Spike] = field(default_factory=list)
    """Already left out of the samples."""


def read_record(series: Series, specimen: Specimen, path: Path, shown_as: str) -> Record:
    return _RecordReader(series, specimen, path, shown_as).read()


class _RecordReader:
    def __init__(self, series: Series, specimen: Specimen, path: Path, shown_as: str) -> None:
        self.series, self.specimen, self.layout = series, specimen, series.record
        self.document = open_record(path, shown_as, specimen.sheet)
        self.header = find_header(self.document)
        self.chooser = ColumnChooser(self.document, self.header.columns, specimen.block)
        self.wall = self.layout if isinstance(self.layout, WallRecordLayout) else None
        self.assumptions: list[Text] = []
        self.warnings: list[Text] = []

    def read(self) -> Record:
        load, gauges, is_order_guessed = self.choose_columns()
        samples = self.read_samples([load, *gauges])
        values = samples.values
        self.refuse_count(samples)
        if is_order_guessed:
            if _looks_swapped(values[1], values[0]):
                load, gauges, values = gauges[0], [load], values[::-1]
            guess = Text(
                "列の名前から判別できないため、曲線の形から {load} 列目を荷重、{x} 列目を変位としました。",
                "No heading tells the columns apart; by the curve's shape, column {load} is taken as load and {x} as displacement.",
            )
            self.assumptions.append(guess.format(load=load.position + 1, x=gauges[0].position + 1))
        for column, column_values in zip([load, *gauges], values, strict=True):
            self.refuse_over_range(column, column_values, samples)
        load_kn = self.converted(load, values[0], LOAD)[0]
        converted = [
            self.converted(column, row, LENGTH) for column, row in zip(gauges, values[1:], strict=True)
        ]
        displacement, gauges_mm = combine_gauges(
            self.series,
            self.chooser,
            self.warnings,
            [row for row, _ in converted],
            {unit for _, unit in converted},
        )
        reading = Text(
            "{file}（{form}）{first}〜{last} 行: 荷重「{load}」、変位「{x}」",
            "{file} ({form}), lines {first} to {last}: load '{load}', displacement '{x}'",
        )
        return Record(
            self.document.name,
            "rad" if self.wall else "mm",
            displacement,
            load_kn,
            samples.lines,
            reading.format(
                file=self.document.name, form=self.document.form, first=samples.lines[0], last=samples.lines[-1],
                load=load, x=", ".join(map(str, gauges)),
            ),
            gauges_mm,
            self.assumptions,
            samples.warnings + self.warnings,
        )  # fmt: skip

    def choose_columns(self) -> tuple[Column, list[Column], bool]:
        chooser, layout = self.chooser, self.layout
        load = chooser.named(layout.load, "load") if layout.load else chooser.guess(LOAD)
        if self.wall and (four := self.wall.gauges):
            gauges = [
                chooser.named(name, "gauges")
                for name in (four.top, four.sill, four.rising_foot, four.sinking_foot)
            ]
        else:
            gauges = [chooser.named(name, "displacement") for name in layout.displacement]
        if not gauges:
            guessed = chooser.guess(ANGLE, by_name_only=True) if self.wall else None
            if self.wall and self.wall.height_mm:
                guessed = guessed or chooser.guess(LENGTH, by_name_only=True)
            for role in (ANGLE, LENGTH) if self.wall else (LENGTH, ANGLE):
                guessed = guessed or chooser.guess(role)
            gauges = [guessed] if guessed else []
        rest = chooser.remaining(load, *gauges)
        if not load and not gauges and len(rest) == 2:
            return rest[1], [rest[0]], True
        if len(rest) == 1 and bool(load) != bool(gauges):
            last = Text(
                "残る数値の列「{column}」を{role}としました。",
                "The one remaining column, '{column}', is taken as the {role}.",
            )
            self.assumptions.append(last.format(column=rest[0], role=(LENGTH if load else LOAD).title))
            load, gauges = load or rest[0], gauges or rest
        if not load or not gauges or load in gauges:
            role = LENGTH if load else LOAD
            raise chooser.error(
                Text("{role}の列を判別できません。", "No column is plainly the {role}.").format(
                    role=role.title
                ),
                role.key,
            )
        return load, gauges, False

    def read_samples(self, columns: list[Column]) -> Samples:
        block, side_by_side = self.specimen.block, self.chooser.side_by_side
        wanted = 1 if side_by_side > 1 else int(block or 1)
        samples = read_samples(self.document, self.header, columns, wanted, self.specimen.drop_rows)
        count = max(samples.blocks, side_by_side)
        if (block is None and count > 1) or (block or 1) > count:
            raise self.document.error(
                Text(
                    "このファイルには {n} 体分のデータがあります。",
                    "The file holds the data of {n} specimen(s).",
                ).format(n=count),
                Text(
                    "何体目かを `block`（fit では --block）で指定してください。",
                    "Say which with `block` (--block for fit).",
                ),
            )
        if len(samples.lines) < _FEWEST_SAMPLES:
            raise self.document.error(
                Text("データが {n} 行しかありません。", "There are only {n} rows of data.").format(
                    n=len(samples.lines)
                ),
                Text("ファイルと drop_rows を確認してください。", "Check the file and `drop_rows`."),
            )
        if samples.chunks > 1:
            joined = Text(
                "見出しが {n} 回ありますが、続いているため 1 体の試験として読みました。",
                "The header stands {n} times, but the test runs on, so it was read as one.",
            )
            self.assumptions.append(joined.format(n=samples.chunks))
        if self.document.other_sheets:
            self.assumptions.append(
                Text(
                    "データのある最初のシートを読みました。読んでいないシート（`sheet` で指定）: {names}",
                    "The first sheet with data was read; `sheet` names another. Not read: {names}",
                ).format(names=", ".join(self.document.other_sheets))
            )
        return samples

    def refuse_count(self, samples: Samples) -> None:
        """Some programs write the number of rows above them, in the shape of a sample."""
        for values in samples.values if len(samples.lines) > 10 else ():
            first, rest = float(values[0]), overview(values[1:])
            leap = first - float(values[1])
            is_count = abs(first - len(values)) <= 2 and leap > first / 2
            is_apart = leap > max(0.25 * np.ptp(rest), 10 * abs(values[2] - values[1]))
            if first >= 3 and first.is_integer() and (is_count or is_apart) and np.diff(rest).max() > 0:
                cause = Text(
                    "先頭行の {value:g} は続く値からかけ離れています。行数など、測定値でないもののようです。",
                    "{value:g} in the first row is far from what follows: it looks like a count of rows, not a reading.",
                )
                raise self.document.error(cause.format(value=first), DROP_IT, int(samples.lines[0]))

    def refuse_over_range(self, column: Column, values: Floats, samples: Samples) -> None:
        """Some loggers write 99999 or their full scale, far from every true reading."""
        top, seen = largest(values), np.abs(overview(values))
        rest = seen[seen <= 0.9 * top]
        # The last digit of an idle gauge flickers, so small numbers never count.
        if len(rest) >= max(30, len(seen) / 2) and top > max(10 * rest.max(), 5) and rest.max() > 0:
            index = int((np.abs(values) > 0.9 * top).argmax())
            cause = Text(
                "列「{column}」の {value:g} は他の値からかけ離れています（レンジオーバー）。",
                "{value:g} in column '{column}' is far from all other readings, as an over-range mark is.",
            )
            raise self.document.error(
                cause.format(column=column, value=values[index]), DROP_IT, int(samples.lines[index])
            )

    def converted(self, column: Column, values: Floats, role: Role) -> tuple[Floats, str]:
        """In kN, mm or rad, and which."""
        layout, key = self.layout, role.key
        given, factor = (
            (layout.load_unit, layout.load_factor)
            if role is LOAD
            else (layout.displacement_unit, layout.displacement_factor)
        )
        scales = KN_PER_UNIT if role is LOAD else MM_PER_UNIT | RAD_PER_UNIT
        usual = "kN" if role is LOAD else "rad" if self.wall and self.wall.height_mm is None else "mm"
        column = self.with_stated_unit(column, role, is_set=given is not None or factor is not None)
        facts = {"column": column, "unit": column.unit, "given": given, "usual": usual}
        if factor is not None:
            values = values * float(factor)
            unit = given or (self.unit_after(factor, column, role) if column.unit in scales else usual)
            calibrated = Text(
                "列「{column}」に {factor:g} を乗じて {to} としました。",
                "Column '{column}' times {factor:g} gives {to}.",
            )
            self.assumptions.append(calibrated.format(column=column, factor=factor, to=unit))
        elif column.unit in SIGNALS:
            cause = Text(
                "列「{column}」は {unit} のままで、校正係数が必要です。",
                "Column '{column}' is in {unit} and needs a calibration factor.",
            )
            raise self.chooser.error(cause.format(**facts), f"{key}_factor")
        elif column.unit in scales:
            unit = column.unit
            if given not in (None, unit):
                conflict = Text(
                    "列「{column}」を、ファイルの単位ではなく指定の {given} で読みました。",
                    "Column '{column}' was read in {given} as set, not in the unit that the file states.",
                )
                self.warnings.append(conflict.format(**facts))
                unit = str(given)
        elif column.unit == "%" and role is not LOAD and "angle" in quantities(column.name):
            values, unit = values / 100, "rad"
        elif given:
            unit = given
        else:
            unit = self.assumed_unit(column, values, role, usual)
        sign = -1.0 if column.position in self.chooser.reversed else 1.0
        scale = sign * scales[unit]
        return values if scale == 1 else values * scale, "rad" if unit in RAD_PER_UNIT else "mm"

    def unit_after(self, factor: float, column: Column, role: Role) -> str:
        """A factor on a column that states its unit may be a calibration, or the conversion of that very unit."""
        scale = (KN_PER_UNIT | MM_PER_UNIT | RAD_PER_UNIT)[column.unit]
        if scale == 1 or abs(factor) == 1:
            return column.unit
        to = "kN" if role is LOAD else "rad" if column.unit in RAD_PER_UNIT else "mm"
        facts = {"column": column, "factor": factor, "unit": column.unit, "to": to, "key": role.key}
        from_conversion = abs(math.log(abs(factor) / scale))
        # Such as 0.01 for the 0.00981 kN of a kgf.
        if from_conversion < 0.025:
            once = Text(
                "列「{column}」の係数 {factor:g} は {unit} から {to} への換算とみなし、重ねては換算していません。"
                "乗じた後の単位は `record.{key}_unit` で指定できます。",
                "The factor {factor:g} on column '{column}' is taken to convert {unit} to {to}, which is not done twice. "
                "`record.{key}_unit` sets the unit after the factor.",
            )
            self.warnings.append(once.format(**facts))
            return to
        if from_conversion < abs(math.log(abs(factor))):
            cause = Text(
                "列「{column}」に {factor:g} を乗じた後の単位が {unit} か {to} か分かりません。",
                "Column '{column}' times {factor:g} could be in {unit} or in {to}.",
            )
            raise self.chooser.error(cause.format(**facts), f"{role.key}_unit")
        both = Text(
            "列「{column}」は {factor:g} を乗じたうえで {unit} から {to} に換算しました。"
            "係数が換算を含むなら `record.{key}_unit: {to}` を指定してください。",
            "Column '{column}' was multiplied by {factor:g} and then converted from {unit} to {to}. "
            "If the factor includes that, set `record.{key}_unit: {to}`.",
        )
        self.warnings.append(both.format(**facts))
        return column.unit

    def with_stated_unit(self, column: Column, role: Role, *, is_set: bool) -> Column:
        """A title or a note may state the unit that the column's own cells lack."""
        if fault := uncalculated_fault([column.heading, column.unit]):
            raise self.document.error(*fault)
        stated = [m for m in self.mentions_of(column, role) if m.is_plain and column.unit in ("", "?")]
        units = [column.unit, column.other_unit] if column.other_unit else sorted({m.unit for m in stated})
        if len(units) > 1 and not is_set:
            cause = Text(
                "見出しには列「{column}」の単位が複数あります（{units}）。",
                "The header gives column '{column}' more than one unit: {units}.",
            )
            raise self.chooser.error(cause.format(column=column, units=", ".join(units)), f"{role.key}_unit")
        if len(units) != 1:
            return replace(column, unit="") if units else column
        taken = Text(
            "列「{column}」の単位は {line} 行目の記載から {unit} としました。",
            "Column '{column}' is in {unit}, as line {line} states.",
        )
        column = replace(column, unit="")
        self.assumptions.append(taken.format(column=column, unit=units[0], line=stated[0].line))
        return replace(column, unit=units[0])

    def mentions_of(self, column: Column, role: Role) -> list[Mention]:
        """Those that could be the column's unit."""
        named = [one for one in quantities(column.name)[:1] if one != "load"]
        wanted = [role.quantity] if role is LOAD or not self.wall else named or ["length", "angle"]
        return [mention for mention in self.header.mentions if quantity_of(mention.unit) in wanted]

    def refuse_guess(self, column: Column, role: Role, usual: str, peak: float) -> None:
        """The header speaks of another unit, or of a load in it that the column would exceed many times."""
        for mention in self.mentions_of(column, role):
            value = mention.value
            is_like = value is None or (
                role is LOAD and 2 * value * KN_PER_UNIT[mention.unit] < peak <= 1.1 * value
            )
            if is_like and mention.unit != usual and quantity_of(mention.unit) == quantity_of(usual):
                cause = Text(
                    "列「{column}」に単位がなく、{line} 行目には {unit} とあるため、{usual} と仮定できません。",
                    "Column '{column}' states no unit, and line {line} speaks of {unit}, so {usual} cannot be assumed.",
                )
                facts = {"column": column, "line": mention.line, "unit": mention.unit, "usual": usual}
                raise self.chooser.error(cause.format(**facts), f"{role.key}_unit")

    def assumed_unit(self, column: Column, values: Floats, role: Role, usual: str) -> str:
        peak = largest(values)
        if role is not LOAD and self.wall and "angle" in quantities(column.name):
            usual = "rad"
        self.refuse_guess(column, role, usual, peak)
        least, most = _PLAUSIBLE[usual]
        is_one_of_four = role is not LOAD and self.wall and self.wall.gauges
        is_small_specimen = role is LOAD and self.series.kind in ("nail_bending", "nail_tension")
        if column.unit or is_small_specimen or peak > most or (peak < least and not is_one_of_four):
            cause = Text(
                "列「{column}」（最大 {peak:.4g}）の単位が分かりません。",
                "The unit of column '{column}', which reaches {peak:.4g}, is not known.",
            )
            raise self.chooser.error(cause.format(column=column, peak=peak), f"{role.key}_unit")
        assumed = Text(
            "列「{column}」に単位がないため {unit} としました。",
            "Column '{column}' states no unit; {unit} is assumed.",
        )
        self.assumptions.append(assumed.format(column=column, unit=usual))
        return usual


def _looks_swapped(displacement: Floats, load: Floats) -> bool:
    """A specimen takes in work: its curve, closed by a chord, turns clockwise. Swapped columns turn the other way."""
    x, p = displacement - displacement[0], load - load[0]
    turning = dot(p[:-1], x[1:]) - dot(x[:-1], p[1:])
    return (turning < 0) != is_opposed(x, p)
