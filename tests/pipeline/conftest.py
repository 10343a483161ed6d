import shutil

import pytest
from filelock import FileLock

from tests.pipeline.small import copy_small, tairyoku


@pytest.fixture(scope="session")
def finished(example_folder):
    """The small project after one run. Do not edit it."""
    folder = example_folder.with_name("小さな project")
    with FileLock(folder.with_suffix(".lock")):
        if not (folder / "results/manifest.json").exists():
            shutil.rmtree(folder, ignore_errors=True)
            tairyoku("run", copy_small(folder), cold=True)
    return folder


@pytest.fixture
def project(finished, tmp_path):
    """A copy of it to edit, under a path with Japanese and a space."""
    return shutil.copytree(finished, tmp_path / "耐力 計算")
