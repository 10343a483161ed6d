import pytest
from hypothesis import given
from hypothesis import strategies as st

from tairyoku.report.blocks.cells import aligned
from tairyoku.report.document import Cell, Head, TableLine
from tairyoku.report.layout import PAGE_EM, em, grids


@given(columns=st.integers(1, 40), rows=st.integers(1, 30), digits=st.integers(0, 6))
def test_a_table_fits_the_page_and_loses_nothing(columns, rows, digits):
    heads = [Head("壁"), *(Head(f"終局せん断耐力 {n}", "Q_u", "kN") for n in range(columns))]
    lines = [
        TableLine(
            (Cell(f"W{row}"), *(Cell(f"{row}.{n}" + "0" * digits + "1", "number") for n in range(columns)))
        )
        for row in range(rows)
    ]
    seen = []
    for grid in grids("", heads, lines, keys=1):
        assert sum(grid.widths_em) <= PAGE_EM + 1e-9
        for line in grid.lines:
            for cell, width in zip(line.cells, grid.widths_em, strict=True):
                assert em(cell.text) < width
                if cell.kind == "words":
                    wall = cell.text
                elif cell.text:
                    seen.append((wall, cell.text))
    assert sorted(seen) == sorted(
        (line.cells[0].text, cell.text) for line in lines for cell in line.cells[1:]
    )


@pytest.mark.parametrize(
    ("values", "unit", "printed"),
    [
        ([1850.0, 3018.5, None], "mm", ["1850", "3018", ""]),
        ([160.16, 4.056, 12.0], "kN", ["160.16", "4.06", "12.00"]),
        ([5000.0, 0.0123], "", ["5000.0", "0.0123"]),
        ([25.0, 1.0004, 0.9996], "", ["25.000", "1.0004", "0.9996"]),
        ([1 / 200, -1 / 30], "rad", ["1/200", "-1/30"]),
    ],
)
def test_a_column_shares_its_decimals_where_that_hides_nothing(values, unit, printed):
    assert aligned(values, unit) == printed
