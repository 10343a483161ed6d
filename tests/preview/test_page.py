"""One server, used as an engineer does in Chromium, and asked what it must refuse. The last test stops it."""

import json
import shutil
import signal
import socket
from pathlib import Path

import pytest
from typer.testing import CliRunner

from tairyoku.cli import app
from tairyoku.preview.pages import ASSETS
from tests.preview.support import MARKUP, save

_DROP = """(files) => {
  const dataTransfer = new DataTransfer();
  for (const [name, bytes] of files) dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
  document.querySelector("#stage").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
}"""
_NOTE_STATES = """() => {
  window.seen = [];
  new MutationObserver(() => {
    const now = [document.querySelector("#verdict").dataset.state, Boolean(document.querySelector("#stage.old")),
      Boolean(document.querySelector("#details.old"))].join(" ");
    if (seen.at(-1) !== now) seen.push(now);
  }).observe(document.body, { subtree: true, attributes: true });
}"""


def files_of(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_it_listens_on_loopback_and_admits_only_its_own_page(served):
    import psutil

    root, port = f"/{served.token}", served.port
    assert served.request(f"/?token={served.token}").status == 200
    listening = [
        one.laddr for one in psutil.Process(served.process.pid).net_connections() if one.status == "LISTEN"
    ]
    assert listening == [("127.0.0.1", port)]
    own = served.request(f"{root}/state", Host=f"localhost:{port}", Origin=f"http://localhost:{port}")
    assert own.status == 200
    assert "default-src 'none'; script-src 'self'" in own.headers["content-security-policy"]
    for target in ("/", "/?token=", "/?token=%E3%81%82", "/state", f"{root}0/state", "/results/index.html"):
        assert served.request(target).status == 403
    for headers in (
        {"Host": f"other.example:{port}"},
        {"Host": "127.0.0.1"},
        {"Origin": "http://other.example"},
        {"Origin": f"http://127.0.0.1:{port + 1}"},
        {"Origin": "null"},
        {"Sec_Fetch_Site": "same-site"},
    ):
        for method, path in (("GET", "state"), ("POST", "run"), ("POST", "fit")):
            assert served.request(f"{root}/{path}", method, **headers).status == 403
    assert not (served.folder / "results").exists()


def test_a_port_in_use_is_refused_in_words(project):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        done = CliRunner().invoke(app, ["serve", str(project), "--port", str(taken.getsockname()[1])])
    assert (done.exit_code, done.stdout) == (2, "")
    assert "leave out `--port`" in done.stderr


def test_a_save_changes_the_plan_and_then_the_verdict(page, served):
    walls, wall = served.folder / "lists/walls.csv", page.locator('#plan [data-element="wall|S|1"]').first
    assert page.inner_text("#verdict .status").startswith("not checked")
    assert "Give" in page.inner_text("#findings .owed")
    width = wall.bounding_box()["width"]
    page.evaluate(_NOTE_STATES)
    save(walls, "2500,0,0,1800", "2500,0,0,600")
    page.wait_for_selector("#verdict .ng")
    assert wall.bounding_box()["width"] == pytest.approx(width / 3, rel=0.2)
    assert page.evaluate("seen")[-3:] == ["busy true true", "busy false true", "current false false"]

    save(walls, "2500,0,0,600", "2500,0,0,six")
    page.wait_for_selector("#verdict[data-state=fault]")
    assert "lists/walls.csv:2" in page.inner_text("#problems")
    assert page.inner_text("#problems .here") == "S,1,wall,2500,0,0,six"
    assert "faulty" in wall.get_attribute("class")
    assert page.is_visible("#stale") and page.is_visible("#old")
    assert page.locator("#verdict .ng, nav [aria-current=true] .ng").count() == 0

    save(walls, "2500,0,0,six", "2500,0,0,1800")
    page.wait_for_selector("#verdict .unchecked")
    assert page.is_hidden("#problems") and page.is_hidden("#stale")


def test_a_click_gives_an_elements_checks_and_line_and_its_name_stays_text(page):
    page.locator(f'#plan [data-element="wall|{MARKUP}|1"] text').click()
    assert page.inner_text("#element h3").startswith(f"Wall {MARKUP} level 1")
    assert "lists/walls.csv:3" in page.inner_text("#element")
    assert page.inner_text("#element .here").startswith(f"{MARKUP},1,wall")
    assert page.inner_text("#element .lines").startswith("name,level,type")
    assert "kN" in page.inner_text("#element .checks")
    assert page.locator("img").count() == 0

    def picked_in_the_middle():
        page.keyboard.press("Escape")
        page.wait_for_timeout(100)
        page.evaluate("new Promise(requestAnimationFrame)")
        page.click("#solid canvas")
        return page.text_content("#element h3") if page.is_visible("#element") else ""

    # From the south, then from the west.
    page.click("#tabs >> text=3D")
    box = page.locator("#solid canvas").bounding_box()
    for (across, down), name in (((82, -75), "Wall S "), ((236, 0), "Wall W ")):
        page.mouse.move(box["x"] + 100, box["y"] + 200)
        page.mouse.down()
        page.mouse.move(box["x"] + 100 + across, box["y"] + 200 + down)
        page.mouse.up()
        assert picked_in_the_middle().startswith(name)


def test_dropped_records_are_rated_as_by_fit_and_a_series_shows_its_curves(page, served):
    before, records = files_of(served.folder), sorted((served.folder / "data").iterdir())[:2]
    page.click("#to-records")
    page.select_option("[name=kind]", "joint")
    page.click("#options summary")
    page.fill("[name=displacement]", "変位1、変位2")
    page.click("nav >> text=tie")
    assert page.wait_for_selector("#curves figcaption").inner_text() == "Envelopes of the specimens"
    page.evaluate(_DROP, [(f"../-{path.name}", list(path.read_bytes())) for path in records])
    page.wait_for_selector("#fitted .rating, #fitted .refusal")
    options = ["--kind", "joint", "--displacement", "変位1", "--displacement", "変位2", "--json"]
    expected = json.loads(CliRunner().invoke(app, ["fit", *options, *map(str, records)]).stdout)
    assert f"{expected['rating']['p0_kn']:#.4g} kN" in page.inner_text("#fitted .rating")
    assert page.locator("#fitted tbody td:nth-child(4)").all_inner_texts()[:2] == [
        f"{one['p_y']:#.4g}" for one in expected["specimens"]
    ]
    assert page.locator("#fitted svg").count() == 3
    assert files_of(served.folder) == before


def test_records_that_are_too_large_or_broken_are_refused(served):
    def sent(query, body):
        answer = served.request(f"/{served.token}/fit?{query}", "POST", body)
        return answer.status, json.loads(answer.body)["refusal"]

    assert sent("name=a.csv&size=200000001", b"")[0] == sent("&".join(["name=a&size=0"] * 51), b"")[0] == 413
    for query in ("name=a.csv&size=3", "name=a.csv&size=9", "name=a.csv", "name=a.csv&size=-4", ""):
        assert sent(query, b"1,2\n")[0] == 400
    assert sent("name=-a.csv&size=2&name=-a.csv&size=2", b"a\nb\n")[1].startswith("-a.csv")


def test_the_button_opens_a_book_that_is_served_only_while_it_is_current(page, served):
    folder, book = served.folder, f"/{served.token}/results/buildings/shed/report.html"
    # The run is kept short.
    (folder / "config").rename(folder / "kept")
    (folder / "config/buildings").mkdir(parents=True)
    shutil.copy(folder / "kept/config.yaml", folder / "config")
    shed = Path(shutil.copy(folder / "kept/buildings/shed.yaml", folder / "config/buildings"))
    save(shed, "kind: tested, series: splice", "kind: declared, allowable_kn: 10")
    page.wait_for_selector("nav >> text=tie", state="detached")
    page.click("nav >> text=shed")
    assert page.is_hidden("#book") and served.request(book).status == 404
    with page.expect_popup() as opened:
        page.click("#run button")
    opened.value.wait_for_url(served.origin + book)
    assert "J1" in opened.value.inner_text("main")
    page.wait_for_selector("#book")
    results = f"/{served.token}/results"
    assert served.request(book).body == (folder / "results/buildings/shed/report.html").read_bytes()
    assert served.request(f"{results}/index.html").status == 200

    (folder / "results/link.yaml").symlink_to(folder / "config/config.yaml")
    (folder / "results/linked").symlink_to(folder / "config")
    for path in (
        "link.yaml",
        "linked/config.yaml",
        "../config/config.yaml",
        "%2e%2e/config/config.yaml",
        "a%00",
    ):
        assert served.request(f"{results}/{path}").status == 404
    assert served.request(f"{results}/{folder}/config/config.yaml").status == 404
    assert served.request(f"/{served.token}/assets/..%2fserver.py").status == 404
    assert all(served.request(f"/{served.token}/assets/{name}", "HEAD").status == 200 for name in ASSETS)
    (folder / "results/buildings/shed/checks.csv").write_text("OK")
    assert served.request(f"{results}/buildings/shed/checks.csv").status == 409

    save(shed, "force_kn: 8", "force_kn: 9")
    assert served.request(book).status == served.request(f"{results}/index.html").status == 409
    page.wait_for_selector("#book", state="hidden")
    opened.value.reload()
    assert opened.value.inner_text("h1") == "This book is outdated"
    opened.value.close()
    shutil.rmtree(folder / "config")
    (folder / "kept").rename(folder / "config")


def test_everything_is_old_once_the_server_is_gone(page, served):
    served.process.send_signal(signal.SIGTERM)
    page.wait_for_selector("#verdict[data-state=gone]")
    assert page.is_visible("#gone") and page.is_visible("#old")
    assert page.locator("#verdict .ok, #verdict .unchecked, nav .ok, nav .unchecked").count() == 0
