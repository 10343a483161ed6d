"""Records that were dropped on the page: kept in a scratch folder while `tairyoku fit` evaluates them."""

import json
import re
import subprocess
from collections.abc import AsyncIterator, Mapping
from pathlib import Path, PureWindowsPath
from typing import Any

from tairyoku.errors import InputError
from tairyoku.lab.quantities import QUANTITIES, unit_of
from tairyoku.preview.commands import start
from tairyoku.report.words import SPECIMEN
from tairyoku.tables.specimens import SIDES
from tairyoku.text import Language, Text
from tairyoku.working.notation import format_number

MOST_FILES = 50
MOST_BYTES = 200_000_000
TOO_MUCH = (
    Text("一度に評価できるのは {n} ファイル、合計 {mb} MB までです。", "The page takes up to {n} files, and {mb} MB in all.").format(
        n=MOST_FILES, mb=MOST_BYTES // 1_000_000
    ),
    Text("`tairyoku fit` を使ってください。", "Use `tairyoku fit`."),
)  # fmt: skip
_INCOMPLETE = (
    Text("ファイルを受け取れませんでした。", "The files did not arrive whole."),
    Text("もう一度ドロップしてください。", "Drop them again."),
)
_PATIENCE_S = 300
_TOO_SLOW = Text("評価が {s} 秒で終わりませんでした。", "The evaluation took more than {s} s.").format(
    s=_PATIENCE_S
)
_LONGEST_NAME, _LONGEST_OPTION = 60, 200

# The options of `fit` that the page offers: label, the kind that it applies to if only one, and its choices.
OPTIONS: dict[str, tuple[Text, str, dict[str, Text]]] = {
    "length": (Text("壁長 (mm)", "Wall length (mm)"), "wall", {}),
    "height": (Text("変位計の間隔 H (mm)", "Between gauges, H (mm)"), "wall", {}),
    "fixing": (
        Text("加力方式", "Fixing"), "wall",
        {"": Text("柱脚固定式", "Fixed base"), "tie_rod": Text("タイロッド式", "Tie rod")},
    ),
    "joints": (Text("試験体あたりの接合部数", "Joints per specimen"), "joint", {}),
    "alpha": (Text("低減係数 α", "Reduction factor α"), "", {}),
    "side": (Text("評価側", "Side"), "", {"": Text("破壊した側", "The side that failed"), **{str(k): v for k, v in SIDES.items()}}),
    "load": (Text("荷重の列", "Load column"), "", {}),
    "displacement": (Text("変位の列（, 区切り）", "Displacement columns (a, b)"), "", {}),
    "load-unit": (Text("荷重の単位", "Load unit"), "", {}),
    "displacement-unit": (Text("変位の単位", "Displacement unit"), "", {}),
    "load-factor": (Text("荷重の校正係数", "Load calibration"), "", {}),
    "displacement-factor": (Text("変位の校正係数", "Displacement calibration"), "", {}),
    "gauges": (Text("4 台の変位計の列", "Columns of four gauges"), "wall", {}),
    "span": (Text("変位計の間隔 V (mm)", "Between gauges, V (mm)"), "wall", {}),
    "limit": (Text("終局変位の上限", "Cap on δu"), "", {}),
    "sheet": (Text("シート", "Sheet"), "", {}),
}  # fmt: skip
_STATISTICS = {
    "mean": Text("平均", "Mean"),
    "cv": Text("変動係数", "CV"),
    "lower": Text("下限値", "Lower limit"),
}
_RATING = {
    "p0_kn": (Text("短期基準耐力 P0", "Base strength P0"), "kN"),
    "pa_kn": (Text("短期許容耐力 Pa", "Allowable strength Pa"), "kN"),
    "pa_kn_per_m": (Text("1 m あたり", "Per metre"), "kN/m"),
}
_MULTIPLIER = {"wall": Text("壁倍率", "Wall multiplier"), "joint": Text("接合部倍率", "Joint multiplier")}
_BASIS = Text(
    "n = {count}、下側 {fractile:.0%} 点（信頼水準 75 %）、k = {k:.3f}",
    "n = {count}, {fractile:.0%} fractile at 75 % confidence, k = {k:.3f}",
)
_ONE = Text("設計値の算定には 2 体以上が必要です。", "A rating takes two specimens or more.")
_CHARTS = "charts"


async def receive(names: list[str], sizes: list[int], body: AsyncIterator[bytes], folder: Path) -> list[str]:
    """Writes the files, which the body holds one after another, and returns their paths within `folder`."""
    if not names or len(names) != len(sizes):
        raise InputError(*_INCOMPLETE)
    paths: list[str] = []
    rest = b""
    for name, size in zip(names, sizes, strict=True):
        path = _safe_name(name)
        if (folder / path).exists():
            path = f"({len(paths) + 1})/{path}"
            (folder / path).parent.mkdir()
        paths.append(path)
        with (folder / path).open("wb") as file:
            while size:
                if not (rest := rest or await anext(body, b"")):
                    raise InputError(*_INCOMPLETE)
                size -= (count := file.write(rest[:size]))
                rest = rest[count:]
    if rest or await anext(body, b""):
        raise InputError(*_INCOMPLETE)
    return paths


def _safe_name(name: str) -> str:
    """Without folders, and without what Windows refuses or takes for a device."""
    stem, dot, suffix = re.sub(r'[\0-\x1f<>:"/\\|?*]', "_", name).strip(". ").rpartition(".")
    name = f"{stem[:_LONGEST_NAME]}{dot}{suffix[:10]}" if dot else f"{suffix[:_LONGEST_NAME]}.txt"
    return f"_{name}" if PureWindowsPath(name).is_reserved() else name


def rate(folder: Path, paths: list[str], given: Mapping[str, str], language: Language) -> dict[str, Any]:
    """Returns what `fit` found, or else its refusal."""
    kind = "joint" if given.get("kind") == "joint" else "wall"
    options = [
        f"--{name}={value.strip()}"
        for name, (_, only, _) in OPTIONS.items()
        if only in ("", kind) and (typed := given.get(name, "")[:_LONGEST_OPTION].replace("\0", "").strip())
        for value in (re.split("[,、，]", typed) if name == "displacement" else [typed])
    ]
    fixed = [f"--kind={kind}", f"--language={language}", "--json", "--plot", f"--plot-dir={_CHARTS}"]
    with start(["fit", *fixed, *options, "--", *paths], folder, subprocess.PIPE) as process:
        try:
            printed, refusal = process.communicate(timeout=_PATIENCE_S)
        except subprocess.TimeoutExpired:
            process.kill()
            raise InputError(_TOO_SLOW, TOO_MUCH[1]) from None
    if process.returncode:
        # The command line's own complaint follows its usage.
        return {"refusal": refusal.rpartition("\nError: ")[2].strip()}
    found = json.loads(printed)
    captions = [one["name"] for one in found["specimens"]] + [Text("包絡線", "Envelopes").pick(language)]
    return {
        "table": _table(found, kind, language),
        "lines": [(label.pick(language), value) for label, value in _rating(found, kind)],
        "warnings": _notes(found, "warnings") + (found["rating"] or {}).get("warnings", []),
        "assumptions": _notes(found, "assumptions"),
        "curves": [
            {"caption": caption, "svg": (folder / path).read_text(encoding="utf-8")}
            for caption, path in zip(captions, found["plots"], strict=False)
        ],
    }


def _notes(found: dict[str, Any], kind: str) -> list[str]:
    return [f"{one['name']}: {note}" for one in found["specimens"] for note in one[kind]]


def _number(value: float | None) -> str:
    return "–" if value is None else format_number(value)


def _table(found: dict[str, Any], kind: str, language: Language) -> list[list[str]]:
    specimens, statistics = found["specimens"], found["statistics"] or {}
    keys = [key for key in specimens[0] if key in QUANTITIES]
    heads = [
        "\n".join((QUANTITIES[key].title.pick(language), QUANTITIES[key].symbol.replace("_", ""), unit_of(key, kind)))
        for key in keys
    ]  # fmt: skip
    rows = [[SPECIMEN.pick(language), OPTIONS["side"][0].pick(language), *heads]]
    for one in specimens:
        side = SIDES[one["side"] or "positive"].pick(language)
        rows.append([one["name"], side, *(_number(one[key]) for key in keys)])
    for column, label in _STATISTICS.items() if statistics else ():
        rows.append(
            [label.pick(language), "", *(_number(statistics.get(key, {}).get(column)) for key in keys)]
        )
    return rows


def _rating(found: dict[str, Any], kind: str) -> list[tuple[Text, str]]:
    if not (rating := found["rating"]):
        return [(_ONE, "")]
    lines = [
        (label, f"{format_number(rating[key])} {unit}")
        for key, (label, unit) in _RATING.items()
        if rating[key] is not None
    ]
    if rating["multiplier"] is not None:
        lines.append((_MULTIPLIER[kind], f"{rating['multiplier']:.1f}"))
    if rating["governing"]:
        lines.append((Text("決定要因", "Governed by"), rating["governing"]))
    if rating["reason"]:
        lines.append((Text.same(rating["reason"]), ""))
    return lines + [(_BASIS.format(**row), "") for row in list(found["statistics"].values())[:1]]
