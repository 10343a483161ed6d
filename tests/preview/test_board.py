"""Following the files, with no server: each test looks at them when it chooses."""

import json
import os
import shutil
import threading
import time

import pytest

import tairyoku
from tairyoku.loader import Subject
from tairyoku.preview import board as board_module
from tairyoku.preview.board import Board
from tairyoku.preview.reading import read_project
from tairyoku.preview.result import plan_for_verdict
from tests.pipeline.small import strengthen
from tests.preview.support import save

HUT, SHED, TIE = "buildings/hut", "buildings/shed", "series/tie"


def started(folder):
    board = Board(folder)
    for work in (board.keep_drawing, board.keep_calculating):
        threading.Thread(target=work, daemon=True).start()
    settled(board)
    return board


def entries(board):
    return {entry["key"]: entry for entry in board.overview()["subjects"]}


def settled(board, condition=lambda _: True):
    deadline = time.monotonic() + 300
    while True:
        board.look()
        found = entries(board)
        if all(one["state"] in ("current", "fault") for one in found.values()) and condition(found):
            return found
        assert time.monotonic() < deadline, found
        time.sleep(0.05)


def without_hut(project):
    (project / "config/buildings/hut.yaml").unlink()
    return project


def test_a_saved_record_withdraws_the_verdicts_that_rest_on_it_and_no_other(project):
    board = started(project)
    before = entries(board)
    calculated = tairyoku.calculate(project / "config/buildings/hut.yaml")
    assert before[HUT]["status"] == calculated.status
    assert len(json.loads(board.card(HUT).shown.content)["checks"]) == len(calculated.tables["checks"])
    for name in ("config/buildings/~$hut.yaml", "config/buildings/.hut.yaml.swp", "lists/~$walls.xlsx"):
        (project / name).write_bytes(b"\0")
    board.look(is_stirred=True)
    assert entries(board) == before
    # A copy keeps its date.
    record = project / "data/1.csv"
    dated = record.stat()
    strengthen(record)
    os.utime(record, ns=(dated.st_atime_ns, dated.st_mtime_ns))
    with board.changing():
        board.look()
        assert {key for key, one in entries(board).items() if one["status"] is None} == {HUT, TIE}
    after = settled(board)
    assert {key for key in after if after[key]["result"] != before[key]["result"]} == {HUT, TIE}


@pytest.mark.parametrize("is_noticed", [True, False])
def test_the_result_of_an_overtaken_save_is_dropped(project, monkeypatch, is_noticed):
    board, shed = started(without_hut(project)), project / "config/buildings/shed.yaml"
    save(shed, "force_kn: 8", "force_kn: 80")
    failing = settled(board)[SHED]
    assert failing["status"] == "NG"
    shown, published = board_module.Result.shown, []

    def overtaken(result):
        published.append(entries(board)[SHED]["result"])
        if len(published) == 1:
            save(shed, "force_kn: 7", "force_kn: 70")
            if is_noticed:
                board.look()
        return shown(result)

    monkeypatch.setattr(board_module.Result, "shown", overtaken)
    save(shed, "force_kn: 80", "force_kn: 7")
    board.look()
    while (entry := entries(board)[SHED])["state"] != "current":
        board.overview(board.version, 0.05)
    assert (entry["status"], published) == ("NG", [failing["result"]] * 2)


def test_buildings_come_and_go_and_faults_come_right(project):
    board, buildings = started(without_hut(project)), project / "config/buildings"
    (buildings / "小屋.YML").write_text("include: ../../elsewhere/shed.yaml\n", encoding="utf-8")
    (problem,) = settled(board, lambda found: "buildings/小屋" in found)["buildings/小屋"]["problems"]
    assert (problem["file"], problem["lines"][0]) == (
        "config/buildings/小屋.YML",
        (1, "include: ../../elsewhere/shed.yaml"),
    )
    (project / "elsewhere").mkdir()
    shutil.move(buildings / "shed.yaml", project / "elsewhere")
    assert settled(board, lambda found: SHED not in found)["buildings/小屋"]["state"] == "current"

    save(project / "config/series/splice.yaml", "kind: joint", "kind: joynt")
    faulty = settled(board)["buildings/小屋"]
    assert (faulty["status"], faulty["problems"][0]["file"]) == (None, "config/series/splice.yaml")
    save(project / "config/series/splice.yaml", "kind: joynt", "kind: joint")
    (project / "data/2.csv").rename(project / "data/away.csv")
    assert {key: one["state"] for key, one in settled(board).items() if one["problems"]} == {TIE: "fault"}
    (project / "data/away.csv").rename(project / "data/2.csv")
    settled(board, lambda found: found[TIE]["state"] == "current")

    save(project / "config/config.yaml", "pdf: false", "pdf: perhaps")
    assert {(one["status"], one["problems"][0]["line"]) for one in settled(board).values()} == {(None, 4)}


def test_a_stage_that_refuses_leaves_the_old_result_marked_as_old(project):
    board = started(without_hut(project))
    (project / "data/3.csv").write_text("no numbers here\n")
    entry = settled(board)[TIE]
    assert (entry["state"], entry["status"], entry["problems"][0]["file"]) == ("fault", None, "data/3.csv")
    assert 0 < entry["result"] < entry["serial"]


def test_the_time_history_is_left_to_the_run(project):
    hut = Subject("buildings", "hut")

    def stages():
        reading = read_project(project).subjects[hut]
        assert reading.problems == []
        return [job.stage.name for job in plan_for_verdict(reading.project, hut).jobs]

    plain = stages()
    save(
        project / "config/buildings/hut.yaml",
        "snow:",
        "time_history: {motions: [{name: A, generate: rare}]}\nsnow:",
    )
    assert stages() == plain
