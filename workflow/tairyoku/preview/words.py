"""The words that the page's script shows."""

from tairyoku.preview.records import TOO_MUCH
from tairyoku.report import words
from tairyoku.text import Text

WORDS = {
    **{str(status): text for status, text in words.STATUS.items()},
    "checked elsewhere": Text("別途検討", "checked elsewhere"),
    "calculated": Text("算定済み", "calculated"),
    "buildings": Text("建物", "Buildings"),
    "series": Text("試験シリーズ", "Test series"),
    "preview": Text("プレビュー", "preview"),
    "busy": Text("計算中", "working"),
    "fault": Text("入力エラー", "fault"),
    "gone": Text("切断", "offline"),
    "note_busy": Text("計算しています…", "Calculating…"),
    "note_fault": Text("入力に誤りがあるため、判定できません。", "The input has a fault, so there is no verdict."),
    "note_gone": Text("サーバーに接続できないため、判定できません。", "The server is gone, so there is no verdict."),
    "was": Text("前回の判定（古い結果）：{status}", "Before (old result): {status}"),
    "old": Text("古い結果", "Old result"),
    "old_drawing": Text("古い図：現在のファイルの内容ではありません", "Old drawing: not of the present files"),
    "counts": Text("検定 {all} 件　NG {ng} 件　未検定 {left} 件", "{all} checks: {ng} NG, {left} not checked"),
    "simulated": Text("架空・模擬データ", "Invented or simulated"),
    "failed": Text("NG の検定", "Failing checks"),
    "owed": Text("未検定の項目", "Still owed"),
    "governing": Text("検定比の大きい項目", "Largest ratios"),
    "elsewhere": Text("別途検討とした項目", "Checked elsewhere"),
    "warnings": Text("注意事項", "Warnings"),
    "assumptions": Text("仮定", "Assumed"),
    "rating": Text("評価結果", "Rating"),
    "level": Text("{n}層", "level {n}"),
    "up_to": Text("{n}層まで", "Up to level {n}"),
    "remedy": Text("対処", "Remedy"),
    "close": Text("閉じる", "Close"),
    "no_checks": Text("この部材の検定はありません。", "No check is about this element."),
    "checks": Text("検定（設計値 / 許容値）", "Checks (demand / capacity)"),
    "owes": Text("この部材に求められる項目", "What it owes"),
    "by_ratio": Text("検定比で色分け", "Colour by ratio"),
    "solid": Text("3D", "3D"),
    "no_plan": Text("図にする層（levels）がありません。", "There are no `levels` to draw."),
    "no_curves": Text("図にする計測記録がありません。", "There is no record to draw."),
    "drawing": Text("作図しています…", "Drawing…"),
    "empty": Text(
        "建物も試験シリーズもありません。config/buildings か config/series に YAML を保存すると、ここに現れます。",
        "There is no building or series. Save one in config/buildings or config/series, and it appears here.",
    ),
    "hint_plan": Text(
        "クリックで検定と入力行を表示　ホイールで拡大　ドラッグで移動　ダブルクリックで全体",
        "Click for checks and config line · wheel to zoom · drag to move · double-click to fit",
    ),
    "hint_solid": Text(
        "ドラッグか矢印キーで回転　Shift＋ドラッグで移動　ホイールで拡大　クリックで検定を表示",
        "Drag or use the arrow keys to turn · Shift-drag to move · wheel to zoom · click for checks",
    ),
    "fitting": Text("評価しています…", "Evaluating…"),
    "too_much": TOO_MUCH[0] + Text("", " ") + TOO_MUCH[1],
    "unsent": Text(
        "ファイルを送れませんでした。フォルダではなくファイルを、もう一度ドロップしてください。",
        "The files could not be sent. Drop them again, and not their folder.",
    ),
}  # fmt: skip

KINDS = {
    "building": Text("建物", "Building"), "level": Text("層", "Level"), "floor": Text("床", "Floor"),
    "roof": Text("屋根", "Roof"), "diaphragm": Text("水平構面", "Diaphragm"), "wall": Text("壁", "Wall"),
    "opening": Text("開口", "Opening"), "lintel": Text("垂れ壁・腰壁", "Lintel"), "column": Text("柱", "Column"),
    "sill": Text("土台", "Sill"), "deck": Text("床版・根太・垂木", "Deck"), "beam": Text("梁", "Beam"),
    "member": Text("部材", "Member"), "connection": Text("接合部", "Connection"),
    "foundation": Text("基礎", "Foundation"), "foundation_beam": Text("基礎梁", "Foundation beam"),
    "slab": Text("RC 床版", "Slab"),
}  # fmt: skip
