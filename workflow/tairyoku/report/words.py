"""Words that more than one output prints."""

from tairyoku.text import Text
from tairyoku.working.entries import NoteKind, Status

STATUS: dict[Status, Text] = {
    "OK": Text.same("OK"),
    "NG": Text.same("NG"),
    "not checked": Text("未検定", "not checked"),
    "reference": Text("参考", "reference"),
}
STATUS_CLASS: dict[Status, str] = {
    "OK": "ok",
    "NG": "ng",
    "not checked": "unchecked",
    "reference": "reference",
}
"""In `assets/base.css`: `<span class="badge ng">`."""

NOTE_KIND: dict[NoteKind, Text] = {
    "method": Text("方法", "Method"),
    "assumption": Text("仮定", "Assumption"),
    "override": Text("指定値", "Override"),
    "unverified": Text("原典未確認", "Unverified"),
    "warning": Text("注意", "Warning"),
    "simulated": Text("模擬データ", "Simulated"),
}

NOT_CERTIFIED = Text(
    "tairyoku は国土交通大臣の認定を受けた構造計算プログラムではありません。"
    "入力、計算方法の適否および結果の妥当性は、本書を用いる技術者の責任において確認してください。",
    "tairyoku is not a ministry-certified structural calculation program. The engineer who uses this report "
    "stays responsible for the inputs, for the choice of methods and for the results.",
)
FINGERPRINT = Text("入力の識別値", "Fingerprint of the inputs")

NOT_GIVEN = Text("未入力", "not given")
ABRIDGED = Text(
    "全 {total} 行のうち {shown} 行を示します。全行は report.html と tables.xlsx にあります。",
    "{shown} of {total} rows. All are in report.html and tables.xlsx.",
)


def not_given(key: str) -> Text:
    return Text("未入力（{key}）", "Not given ({key})").format(key=key)


ITEM = Text("項目", "Item")
PART = Text("部位", "Part")
MATERIAL = Text("材料", "Material")
CONTENTS = Text("目次", "Contents")
NOTE = Text("内容", "Note")
SECTION = Text("検討項目", "Section")
CHECK = Text("検定項目", "Check")
QUANTITY = Text("項目", "Quantity")
SYMBOL = Text("記号", "Symbol")
VALUE = Text("値", "Value")
UNIT = Text("単位", "Unit")
PLACE = Text("位置・ケース", "Place and case")
ELEMENT = Text("符号", "Element")
SPECIMEN = Text("試験体", "Specimen")
LEVEL = Text("層", "Level")
CASE = Text("ケース", "Case")
DEMAND = Text("設計値", "Demand")
CAPACITY = Text("許容値", "Capacity")
RATIO = Text("検定比", "Ratio")
VERDICT = Text("判定", "Status")
CLAUSE = Text("根拠", "Clause")
REMARK = Text("備考", "Remark")
KEY = Text("設定キー", "Config key")
DEFAULT = Text("既定値", "Default")
YES = Text("はい", "yes")
NO = Text("いいえ", "no")
UNVERIFIED_MARK = Text("〔原典未確認〕", " [unverified]")
