import json
import subprocess
import sys

import pytest
from typer.testing import CliRunner

from tairyoku.cli import app
from tests.lab.support import POLYGON, densely, write_record


def fit(*arguments):
    return CliRunner().invoke(app, ["fit", *map(str, arguments)], catch_exceptions=False)


@pytest.fixture
def joint(tmp_path):
    return write_record(tmp_path / "[red]試験.csv", densely(POLYGON))


def test_json(joint, tmp_path):
    linear = write_record(tmp_path / "linear.csv", densely([(0, 0), (10, 100), (11, 0)]))
    output = json.loads(fit(joint, linear, "--kind", "joint", "--json").stdout)
    sound, unsound = output["specimens"]
    assert {"p_max", "p_y", "delta_y", "k", "p_u", "delta_v", "delta_u", "mu", "ds"} <= sound.keys()
    assert (sound["name"], sound["p_y"], sound["warnings"]) == ("[red]試験", pytest.approx(60), [])
    assert sound["units"] == {"load": "kN", "displacement": "mm"}
    assert unsound["p_y"] is unsound["mu"] is output["rating"]["p0_kn"] is None
    assert unsound["warnings"]


def test_walls_are_rated_and_drawn(tmp_path):
    files = [
        write_record(tmp_path / f"{n}/a.csv", densely(POLYGON) * (0.002, 0.1), "gamma,Load") for n in range(3)
    ]
    options = ["--kind", "wall", "--length", 910, "--plot", "--plot-dir", tmp_path, "--language", "en"]
    output = fit(*files, *options).stdout
    # 0.2 Pu/Ds = 0.2 × 8.768 × √(2 × 2.737 − 1)
    assert "P0 = 3.709 kN" in output
    assert "50% fractile at 75 % confidence, k = 0.471" in output
    assert "Wall multiplier 2.0" in output
    assert "kN is assumed" in output
    assert len(list(tmp_path.glob("*.svg"))) == 4
    drawing = (tmp_path / "a.fit.svg").read_text(encoding="utf-8")
    assert all(f">{label}</text>" in drawing for label in ("I", "II", "III", "IV", "V", "VI"))


@pytest.mark.parametrize(
    ("options", "said"),
    [
        (["--limit", "-1"], "--limit"),
        (["--limit", "nan"], "--limit"),
        (["--load-unit", "stone"], "--load-unit"),
        (["--length", "910"], "does not apply"),
        (["--load", "nothing"], "1: displacement [mm]; 2: load [kN]"),
        (["--side", "negative"], "no loading on the negative side"),
        (["--gauges", "a,b"], "--gauges"),
        (["--load-factor", "0"], "zero"),
        (["--drop-rows", "1-999"], "only 0 rows"),
        (["missing.csv"], "missing.csv: The file cannot be read"),
    ],
)
def test_bad_input_exits_2(joint, options, said):
    result = fit(joint, "--kind", "joint", "--language", "en", *options)
    assert (result.exit_code, result.stdout) == (2, "")
    assert said in result.stderr


def test_a_small_file_loads_no_heavy_library(joint):
    code = (
        "import sys; from tairyoku.cli import app; app(sys.argv[1:], standalone_mode=False);"
        "print(sorted({'pandas', 'pyarrow', 'pandera', 'altair', 'scipy'} & set(sys.modules)))"
    )
    done = subprocess.run(
        [sys.executable, "-c", code, "fit", joint, "--kind", "joint"], capture_output=True, check=True
    )
    assert done.stdout.splitlines()[-1] == b"[]"


@pytest.mark.parametrize("side", ["Negative", "neg", "-"])
def test_options_in_other_spellings(tmp_path, side):
    record = write_record(tmp_path / "a.csv", densely(POLYGON) * (-1, -1000), "")
    options = ["--kind", "Joint", "--side", side, "--load-unit", "n", "--displacement-unit", "MM", "--json"]
    (specimen,) = json.loads(fit(record, *options).stdout)["specimens"]
    assert (specimen["side"], specimen["p_y"]) == ("negative", pytest.approx(60))
