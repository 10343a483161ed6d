"""Writes the table of requirements at the end of docs/verdict.md."""

from pathlib import Path

from tairyoku.model.requirements import REQUIREMENTS

PAGE = Path(__file__).parents[1] / "docs/verdict.md"
HEAD = "| `requirement` | Asks for | Answered through |\n|---|---|---|\n"


def row(requirement):
    otherwise = "The calculation" if requirement.topics else "`checked_elsewhere` only"
    through = f"`{requirement.key}`" if requirement.key else otherwise
    return f"| `{requirement.name}` | {requirement.title.en} ({requirement.title.ja}) | {through} |\n"


def page():
    rows = map(row, REQUIREMENTS.values())
    return PAGE.read_text(encoding="utf-8").partition(HEAD)[0] + HEAD + "".join(rows)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
