"""Whether each lintel and spandrel fits a gap between two CLT walls."""

from collections.abc import Iterator

from tairyoku.errors import Problem
from tairyoku.model.building import BuildingModel
from tairyoku.model.large_panels import has_large_panels
from tairyoku.model.lintels import Gap
from tairyoku.project.building import Building
from tairyoku.project.lintels import Lintel
from tairyoku.text import Text


def lintel_problems(root: Building) -> Iterator[Problem]:
    """The walls and levels must have no fault."""
    if not root.lintels:
        return
    model = BuildingModel(root)
    yield from _corner_problems(model)
    gaps = model.gaps
    filled: dict[Gap, list[Lintel]] = {}
    taken = {(wall.name, level) for wall in root.walls for level in wall.levels}
    for row in root.lintels:
        if (row.name, row.level) in taken:
            yield row.problem(
                "name",
                Text(
                    "この層には `{name}` という壁か垂れ壁・腰壁がすでにあります。",
                    "This level already has a wall, lintel or spandrel named `{name}`.",
                ).format(name=row.name),
                Text("別の名前を付けてください。", "Give it another name."),
            )
        taken.add((row.name, row.level))
        gap = next((gap for gap in gaps if gap.holds(row)), None)
        if gap is None:
            yield _no_gap(row, [gap.name for gap in gaps if gap.level == row.level])
        else:
            yield from _fit_problems(row, gap, filled.setdefault(gap, []))
            filled[gap].append(row)


def _corner_problems(model: BuildingModel) -> Iterator[Problem]:
    """Narrow panels have a tie-down beside each opening, so a large one taken for them may be far too strong."""
    for kind in () if has_large_panels(model) else model.config.lintel_types.values():
        if kind.corner_factor != 1:
            yield kind.problem(
                "corner_factor",
                Text(
                    "大版パネル用のキーですが、この建物は小幅パネルとして計算されます。",
                    "This key is for large panels, but the building would be calculated as narrow panels.",
                ),
                Text(
                    "`mechanism.ductility` に `kind: notice_611` と大版パネルの `construction` を書くか、このキーを消してください。",
                    "Give `mechanism.ductility` `kind: notice_611` and a `construction` of large panels, or remove the key.",
                ),
            )


def _no_gap(row: Lintel, gaps: list[str]) -> Problem:
    return row.problem(
        "between",
        Text(
            "層 {level} の `{first}` と `{second}` は、同じ通りで開口を挟んで隣り合う CLT 壁ではありません。",
            "On level {level}, `{first}` and `{second}` are not neighbouring CLT walls in one line with a gap between them.",
        ).format(level=row.level, first=row.between[0], second=row.between[1]),
        Text(
            "壁の名前か層を直してください。この層の開口: {gaps}",
            "Correct the walls' names or the level. The gaps of this level: {gaps}",
        ).format(gaps=", ".join(gaps[:20]) or "–"),
    )


def _fit_problems(row: Lintel, gap: Gap, others: list[Lintel]) -> Iterator[Problem]:
    height_mm = min(gap.first.height_mm, gap.second.height_mm)
    if same := [other.name for other in others if other.kind == row.kind]:
        yield row.problem(
            "",
            Text("同じ位置にすでに `{name}` があります。", "`{name}` is already in this place.").format(
                name=same[0]
            ),
            Text(
                "一方を消すか、腰壁なら `kind: spandrel` と書いてください。",
                "Remove one, or write `kind: spandrel` for the one under the opening.",
            ),
        )
    elif row.depth_mm + sum(other.depth_mm for other in others) >= height_mm:
        yield row.problem(
            "depth_mm",
            Text(
                "垂れ壁と腰壁のせいの合計が壁の高さ {height:g} mm 以上で、開口が残りません。",
                "The lintel and spandrel together are as deep as the walls' height of {height:g} mm, and leave no opening.",
            ).format(height=height_mm),
            Text("せいを直してください。", "Correct the depth."),
        )
