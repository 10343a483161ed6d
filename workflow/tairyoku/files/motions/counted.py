"""K-NET, KiK-net and PEER AT2: a header that states the count, then the values, several to a line."""

import re

import numpy as np
from numpy.typing import NDArray

from tairyoku.files.cells import narrow
from tairyoku.files.document import Document
from tairyoku.files.motions.component import (
    GET_IT_AGAIN,
    NUMBER,
    Component,
    Request,
    agreed_scale,
    agreed_step,
    borehole_error,
    cut_error,
    find_unit,
    lines_of,
    number,
    vertical_error,
)
from tairyoku.text import Text

_KNET_HEADER_LINES, _AT2_HEADER_LINES = 17, 4
_KIK_NET = {"1": "NS1", "2": "EW1", "3": "UD1", "4": "NS2", "5": "EW2", "6": "UD2"}
_AT2_COUNT = rf"NPTS ?= ?(\d+) DT ?= ?({NUMBER})(?: ?SEC\b| |$)|^(\d+) ({NUMBER}) NPTS DT"
_AT2_VERTICAL = re.compile(r"(.*[-_])?(UP|DWN|DOWN|DN|U-?D|V|VER|VERT|VERTICAL|VRT|([A-Z]{2})?Z)", re.I)
_RUN_TOGETHER = re.compile(r"(?<=\d)(?=[-+])")


class _Lines:
    """A file's lines from its first that is filled, with single spaces for whatever Excel put between values."""

    def __init__(self, document: Document) -> None:
        self.document, self.raw = document, lines_of(document)
        self.separators = re.compile(r'[\s;"]+' if document.dialect.mark == "," else r'[\s;",]+')
        self.start = next((index for index in range(len(self.raw)) if self._words(index)), 0)

    def _words(self, index: int) -> str:
        return self.separators.sub(" ", narrow(self.raw[index])).strip() if index < len(self.raw) else ""

    def header(self, place: int) -> str:
        """Returns a line of the header, counted from 1."""
        line = re.sub(r"(?<=\d),(?=\d)", ".", self._words(self.start + place - 1))
        return " ".join(line.replace(",", " ").split())

    def field(self, place: int, pattern: str, label: str) -> re.Match[str]:
        if match := re.search(pattern, self.header(place), re.I):
            return match
        cause = Text("ヘッダの `{label}` を読めません。", "The header's `{label}` cannot be read here.")
        raise self.document.error(cause.format(label=label), GET_IT_AGAIN, self.start + place)

    def values(self, header_lines: int, count: int) -> NDArray[np.float64]:
        cells = [
            (cell, index + 1)
            for index in range(self.start + header_lines, len(self.raw))
            for cell in _RUN_TOGETHER.sub(" ", self._words(index)).split()
        ]
        last_line = cells[-1][1] if cells else self.start + header_lines
        if len(cells) != count:
            cause = Text(
                "ヘッダでは {count} 個の値が、{found} 個あります。ファイルが切れているか編集されています。",
                "The header promises {count} values, but there are {found}: the file was cut or edited.",
            )
            raise self.document.error(cause.format(count=count, found=len(cells)), GET_IT_AGAIN, last_line)
        widths = [len(cell.lstrip("+-")) for cell, _ in cells[-11:]]
        if self.raw[-1][-1:].strip() and len(set(widths[:-1])) == 1 and widths[-1] < widths[0]:
            raise cut_error(self.document, last_line)
        return np.array([number(self.document, cell, line) for cell, line in cells])


def read_counted(document: Document, request: Request) -> Component | None:
    """Returns the component of a K-NET, KiK-net or AT2 file, and none for any other."""
    lines = _Lines(document)
    is_knet = lines.header(1).lower().startswith("origin time") or any(
        lines.header(place).lower().startswith("sampling freq(hz)") for place in range(1, _KNET_HEADER_LINES)
    )
    if not is_knet and not re.search(r"NPTS.*DT", lines.header(_AT2_HEADER_LINES), re.I):
        return None
    if request.column:
        raise document.error(
            Text(
                "この形式は 1 ファイルに 1 成分で、列はありません。",
                "This layout has one component a file, and no columns.",
            ),
            Text("`{axis}_column` を削除してください。", "Remove `{axis}_column`.").format(axis=request.axis),
        )
    return _read_knet(lines, request) if is_knet else _read_at2(lines, request)


def _read_knet(lines: _Lines, request: Request) -> Component:
    """Goes by position, since the labels are spelt in several ways."""
    document, start = lines.document, lines.start
    rate_hz = float(lines.field(11, r"^Sampling.*?([1-9]\d*) ?(Hz)?$", "Sampling Freq(Hz)")[1])
    duration_s = float(lines.field(12, rf"^Duration\D*({NUMBER})$", "Duration Time(s)")[1])
    written = lines.field(13, r"^Dir\.? ?(N-?S|E-?W|U-?D|[1-6])$", "Dir.")[1]
    direction = _KIK_NET.get(written, written.upper().replace("-", ""))
    if direction.startswith("UD"):
        raise vertical_error(document, direction, start + 13)
    if direction.endswith("1"):
        raise borehole_error(document, start + 13)
    factor = lines.field(14, rf"({NUMBER}) ?\(gal\) ?/ ?([1-9]\d*)$", "Scale Factor")
    stated_gal = float(lines.field(15, rf"^Max\D*?({NUMBER})$", "Max. Acc. (gal)")[1])
    counts = lines.values(_KNET_HEADER_LINES, max(round(rate_hz * min(duration_s, 1e6)), 1))
    gal = (counts - counts.mean()) * float(factor[1]) / float(factor[2])
    if not abs((peak_gal := np.abs(gal).max()) - stated_gal) <= 0.001 + 0.01 * stated_gal:
        cause = Text(
            "最大加速度が、ヘッダでは {stated:g} gal、データでは {found:.3f} gal です。",
            "The header gives a peak of {stated:g} gal, but the values reach {found:.3f} gal.",
        )
        raise document.error(cause.format(stated=stated_gal, found=peak_gal), GET_IT_AGAIN, start + 15)
    return Component(
        gal * agreed_scale(document, request, [("gal", start + 14)]),
        agreed_step(document, request, [(1 / rate_hz, start + 11)]),
        Text.same("KiK-net" if written in _KIK_NET else "K-NET"),
        direction,
        recording=" ".join(lines.header(6).split()[2:] + lines.header(1).split()[2:]),
        is_counted=True,
    )


def _read_at2(lines: _Lines, request: Request) -> Component:
    document, start = lines.document, lines.start
    if re.search("VELOCITY|DISPLACEMENT", lines.header(3), re.I):
        raise document.error(
            Text("加速度の記録ではありません。", "This is not a record of acceleration."),
            Text(".AT2 のファイルを指定してください。", "Give the .AT2 file."),
            start + 3,
        )
    # Older files end the line with the station's number in brackets.
    recording, _, direction = re.sub(r" ?\([^()]*\)$", "", lines.header(2)).rpartition(" ")
    if _AT2_VERTICAL.fullmatch(direction):
        raise vertical_error(document, direction, start + 2)
    count, step_s = filter(None, lines.field(4, _AT2_COUNT, "NPTS, DT").groups())
    unit = find_unit(re.sub(r"(?i)(UNITS OF [^ .]+).*", r"\1", lines.header(3)))
    scale = agreed_scale(document, request, [(unit[0], start + 3)] if unit else [])
    return Component(
        lines.values(_AT2_HEADER_LINES, int(count)) * scale,
        agreed_step(document, request, [(float(step_s), start + 4)]),
        Text.same("PEER AT2"),
        direction,
        recording=recording,
        is_counted=True,
    )
