import pytest

from tairyoku.files import bulk
from tests.lab.support import evaluate


@pytest.fixture(params=["line by line", "in bulk"])
def read(request, tmp_path, monkeypatch):
    if request.param == "in bulk":
        monkeypatch.setattr(bulk, "_WORTHWHILE_BYTES", 0)
        monkeypatch.setattr(bulk, "_STRETCH_BYTES", 100)
        monkeypatch.setattr(bulk, "_TAIL_BYTES", 250)

    def read(content, **options):
        (tmp_path / "a.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        return evaluate(tmp_path / "a.csv", **options)

    return read
