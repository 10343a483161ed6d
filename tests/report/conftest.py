import shutil

import pytest

from tairyoku.report import drawings
from tests.report import made


@pytest.fixture
def one_chart(monkeypatch):
    monkeypatch.setattr(drawings, "_BUILDING_CHARTS", (made,))


@pytest.fixture(scope="session")
def made_report(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(drawings, "_BUILDING_CHARTS", (made,))
        return made.make_report(tmp_path_factory.mktemp("made"), made.beams(), simulated=True)


@pytest.fixture(scope="module")
def browser():
    playwright = pytest.importorskip("playwright.sync_api")
    program = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
    if not program:
        pytest.skip("Chromium is not installed")
    with playwright.sync_playwright() as session:
        yield session.chromium.launch(executable_path=program)


@pytest.fixture
def page(browser):
    """Offline. The test fails if the page asks for the network or reports an error."""
    context = browser.new_context(offline=True, viewport={"width": 1280, "height": 900})
    page, faults = context.new_page(), []
    page.on(
        "request", lambda request: request.url.startswith(("file:", "data:")) or faults.append(request.url)
    )
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda message: message.type == "error" and faults.append(message.text))
    yield page
    context.close()
    assert faults == []
