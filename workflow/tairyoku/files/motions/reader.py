"""A ground-motion file of any known layout, which its content tells."""

import re
from pathlib import Path

from tairyoku.files.document import open_record
from tairyoku.files.motions.columns import read_columns
from tairyoku.files.motions.component import Component, Request
from tairyoku.files.motions.counted import read_counted
from tairyoku.text import Text

_COUNTED_SUFFIX = re.compile(r"\.(at2|(ns|ew|ud)[12]?)", re.I)
_LEAST_SAMPLES, _MOST_SAMPLES = 10, 500_000


def read_component(path: Path, shown_as: str, request: Request) -> Component:
    """Reads one horizontal component. Errors name the file `shown_as`."""
    document = open_record(path, shown_as, request.sheet)
    if document.other_sheets:
        raise document.error(
            Text("ブックに複数のシートがあります。", "The workbook has several sheets."),
            Text("`sheet` を指定してください。", "Give `sheet`."),
        )
    component = read_counted(document, request)
    # Its values may run several to a line, and would then pass for columns.
    if component is None and _COUNTED_SUFFIX.fullmatch(path.suffix):
        raise document.error(
            Text("{suffix} 形式のヘッダがありません。", "The header of a {suffix} file is missing.").format(
                suffix=path.suffix
            ),
            Text(
                "元のファイルを使ってください。1 行に 1 時刻の表なら、拡張子を .txt にしてください。",
                "Use the original file, or rename it .txt if it has one moment a row.",
            ),
            1,
        )
    component = component or read_columns(document, request)
    values = component.acceleration_m_per_s2
    if not _LEAST_SAMPLES <= len(values) <= _MOST_SAMPLES:
        cause = Text(
            "データ数 {n:,} は {least}～{most:,} の範囲外です。",
            "The record has {n:,} samples, outside {least} to {most:,}.",
        )
        remedy = Text("一つの地震の記録全体を指定してください。", "Give the whole record of one earthquake.")
        raise document.error(cause.format(n=len(values), least=_LEAST_SAMPLES, most=_MOST_SAMPLES), remedy)
    if values.min() == values.max():
        raise document.error(
            Text("加速度が変化しません。", "The acceleration never changes."),
            Text(
                "列を確認してください。加振しない方向は省略できます。",
                "Check the column. A direction at rest needs no file.",
            ),
        )
    return component
