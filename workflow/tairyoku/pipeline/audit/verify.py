"""Whether results are those of the present inputs and code. Changes nothing."""

from pathlib import Path

from tairyoku.errors import InputError
from tairyoku.loader import require_project
from tairyoku.pipeline.manifest import is_finished, read_manifest, sources_of
from tairyoku.pipeline.plan import RESULTS
from tairyoku.pipeline.preparation import valid_plan
from tairyoku.pipeline.receipts import is_current, is_intact
from tairyoku.text import Text

_CHANGED = {
    "inputs": Text("入力が変わりました: {name}", "Input changed: {name}"),
    "code": Text("プログラムが変わりました: {name}", "Code changed: {name}"),
    "packages": Text("パッケージの版が変わりました: {name}", "Package version changed: {name}"),
}
_EDITED = Text("結果が編集または削除されています: {name}", "Result edited or deleted: {name}")
_UNFINISHED = Text(
    "完了した実行の記録（manifest.json）がありません。", "There is no manifest.json of a finished run."
)


def reasons_outdated(folder: Path) -> list[Text]:
    require_project(folder)
    manifest = read_manifest(folder / RESULTS)
    try:
        plan = valid_plan(folder)
    except InputError as error:
        if manifest is None:
            raise
        # The config was valid when these results were made, so it has changed.
        return [_CHANGED["inputs"].format(name=Text(error.describe("ja"), error.describe("en")))]
    if manifest is None:
        return [_UNFINISHED]
    reasons = [
        _CHANGED[part].format(name=name)
        for part, present in sources_of(plan).items()
        for name in sorted(present.keys() | manifest[part].keys())
        if present.get(name) != manifest[part].get(name)
        and (part == "inputs" or name in present.keys() & manifest[part].keys())
    ]
    reasons += [
        _EDITED.format(name=f"{RESULTS}/{name}")
        for name, expected in manifest["outputs"].items()
        if not is_intact(folder / RESULTS / name, expected)
    ]
    if reasons:
        return reasons
    edited = [_EDITED.format(name=job.receipt) for job in plan.jobs if not is_current(folder, job)]
    return edited or ([] if is_finished(plan) else [_CHANGED["code"].format(name="index")])
