"""Invented accelerations in the layouts of real files."""

import numpy as np
import pytest

from tests.support import RECORDS

MOTIONS = RECORDS.parent / "motions"
needs_motions = pytest.mark.skipif(
    not MOTIONS.is_dir(), reason="the recorded motions are other people's data, kept outside the project"
)
TIME_S = np.arange(400) * 0.01


def burst(peak_gal, hz):
    """Four seconds at 100 Hz with a mean of zero, in gal to three decimals."""
    return (peak_gal * np.sin(np.pi * TIME_S / 4) ** 6 * np.sin(2 * np.pi * hz * TIME_S)).round(3)


NS, EW, UD = burst(300, 2), burst(200, 3), burst(100, 5)


def knet(gal=EW, direction="E-W", station="ABC001", rate=100):
    counts = np.round(gal * 8388608 / 2000).astype(int) + 17000
    header = {
        "Origin Time": "2001/02/03 04:05:00", "Lat.": "35.000", "Long.": "135.000", "Depth. (km)": "10", "Mag.": "6.0",
        "Station Code": station, "Station Lat.": "35.1000", "Station Long.": "135.1000", "Station Height(m)": "-9999",
        "Record Time": "2001/02/03 04:05:21", "Sampling Freq(Hz)": f"{rate}Hz", "Duration Time(s)": len(gal) // rate,
        "Dir.": direction, "Scale Factor": "2000(gal)/8388608", "Max. Acc. (gal)": f"{abs(gal).max():.3f}",
        "Last Correction": "2001/02/03 04:00:00", "Memo.": "",
    }  # fmt: skip
    rows = ("".join(f"{count:8d} " for count in row) for row in counts.reshape(-1, 8))
    return "\n".join([*(f"{label:18}{value}" for label, value in header.items()), *rows, ""])


def at2(gal=EW, direction="90", count="NPTS=   {n}, DT=   .0100 SEC,", cell="{:15.7E}"):
    header = [
        "PEER NGA STRONG MOTION DATABASE RECORD",
        f"Invented, 2/3/2001, Nowhere, {direction}",
        "ACCELERATION TIME SERIES IN UNITS OF G",
        count.format(n=len(gal)),
    ]
    rows = ("".join(map(cell.format, gal[at : at + 5] / 980.665)) for at in range(0, len(gal), 5))
    return "\n".join([*header, *rows, ""])


def jma():
    header = [
        "SITE CODE= 999架空市中央,35.00,135.00,10,6.0", " LAT.=  35.1000", " LON.= 135.1000", " SAMPLING RATE= 100Hz",
        " UNIT  = gal(cm/s/s)", "INITIAL TIME = 2001 02 03 04 05 06", " NS,EW,UD",
    ]  # fmt: skip
    return "\n".join([*header, *(f"{a:.3f},{b:.3f},{c:.3f}" for a, b, c in zip(NS, EW, UD, strict=True)), ""])


def columns(header, *values, delimiter=","):
    rows = (delimiter.join(f"{cell:.9g}" for cell in row) for row in zip(*values, strict=True))
    return "\n".join([*[header] * bool(header), *rows, ""])


def with_line(text, number, *new):
    """With one line, counted from 1, replaced by any number of others."""
    lines = text.split("\n")
    return "\n".join([*lines[: number - 1], *new, *lines[number:]])
