import os
import re
import subprocess
import sys
import tomllib

import numpy as np
import pytest
import yaml
from packaging.requirements import Requirement

import tairyoku
from scripts import config_reference, json_schema
from tests.pipeline import small
from tests.support import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]


def test_the_conda_environment_and_the_lock_agree_with_pyproject():
    (*_, pip) = yaml.safe_load((ROOT / "environment.yml").read_text())["dependencies"]
    assert [line for line in pip["pip"] if not line.startswith("-")] == PROJECT["dependencies"]
    pinned = dict(re.findall(r"^([\w-]+)==(\S+)", (ROOT / "requirements.lock").read_text(), re.MULTILINE))
    for requirement in map(Requirement, PROJECT["dependencies"] + PROJECT["optional-dependencies"]["dev"]):
        assert pinned[requirement.name.lower()] in requirement.specifier


def test_the_schemas_and_the_config_reference_are_current():
    for path, text in (json_schema.schema_files() | {config_reference.PAGE: config_reference.page()}).items():
        assert path.read_text(encoding="utf-8") == text, "run `make docs`"


def test_every_link_in_the_manual_leads_somewhere():
    for page in (ROOT / "README.md", *(ROOT / "docs").glob("*.md")):
        for target in re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), f"{page.name}: {target}"


def test_the_wheel_runs_a_project_outside_the_checkout(tmp_path):
    def python(*arguments):
        subprocess.run([sys.executable, *map(str, arguments)], check=True, capture_output=True)

    python("-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, ROOT)
    python("-m", "zipfile", "--extract", next(tmp_path.glob("*.whl")), tmp_path / "site")
    installed = {"cwd": tmp_path, "env": {**os.environ, "PYTHONPATH": str(tmp_path / "site")}}
    small.tairyoku("init", "p", "--template", "tests", **installed)
    small.tairyoku("run", "p", **installed)
    assert list((tmp_path / "p/results/series").glob("*/report.pdf"))
    (log,) = (tmp_path / "p/.snakemake/log").iterdir()
    assert str(tmp_path / "site/tairyoku/bundle") in log.read_text(encoding="utf-8")


def test_the_python_api():
    assert all(getattr(tairyoku, name) for name in tairyoku.__all__)
    displacement = np.linspace(0, 30, 601)
    fit = tairyoku.fit_curve(displacement, np.interp(displacement, [0, 2, 30], [0, 20, 30]), limit=30)
    # Line I is the first leg, and line III passes through the knee.
    assert (fit.p_max, fit.p_y, fit.k, fit.delta_u) == pytest.approx((30, 20, 10, 30))
    assert tairyoku.tolerance_limits([20.60, 19.92, 19.74], fractile=0.5).lower == pytest.approx(
        19.87, abs=0.005
    )
