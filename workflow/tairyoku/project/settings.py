"""`config/config.yaml`, and the keys that every series and building has."""

from typing import Annotated, Literal

from pydantic import BeforeValidator

from tairyoku.project.base import Model, Prose, setting
from tairyoku.text import Language

Format = Annotated[Literal[1], BeforeValidator(lambda value: 1 if value == "1" else value)]


class Settings(Model):
    format: Format = setting(..., "設定の形式", "Config format")
    title: Prose = setting("", "プロジェクト名", "Project title")
    author: Prose = setting("", "作成者", "Author, for the covers")
    date: str = setting("", "日付", "Date, for the covers")
    language: Language = setting("ja", "報告書とメッセージの言語", "Language of reports and messages")
    pdf: bool = setting(True, "PDF を作成する", "Make the PDF reports")
    full_tables: bool = setting(False, "PDF の表に全行を載せる", "Print every row of a long table in the PDF")


class Described(Model):
    format: Format = setting(..., "設定の形式", "Config format")
    title: Prose = setting("", "表題", "Title")
    description: Prose = setting("", "概要", "Description")
    simulated: bool = setting(
        False, "架空の建物・模擬データ", "Invented or simulated, which the report then says"
    )
    assumptions: list[Prose] = setting([], "設計者の仮定", "The engineer's assumptions, for the report")
