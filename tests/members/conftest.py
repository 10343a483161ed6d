import pytest

from tests.members.hut import hut
from tests.support import compute, write_config


@pytest.fixture
def run(tmp_path):
    """`run(members, **sections)` gives the results of the hut, with these keys of the building replaced."""

    def run(members, until="members", **sections):
        write_config(tmp_path, "buildings/hut", hut(members) | sections)
        return compute(tmp_path, "buildings/hut", until)

    return run
