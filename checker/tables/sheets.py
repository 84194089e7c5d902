"""The table on a sheet of a workbook."""

from pathlib import Path
from typing import TYPE_CHECKING

from checker.errors import refusal, suggest
from checker.files.text import read_bytes
from checker.interrupts import interruptible
from checker.messages import AND, Phrase, joined
from checker.tables.cells import Percentage, is_number
from checker.tables.grid import gather
from checker.tables.headings import Vocabulary
from checker.tables.layout import find_header, find_layout, has_headings_down, no_headings, turned
from checker.tables.stored import Stored
from checker.tables.table import Table
from checker.tables.workbook import ZIP_SIGNATURE, Workbook, open_workbook, workbook_errors
from checker.tables.xls_cells import inspect_xls
from checker.tables.xlsx_cells import inspect_xlsx

if TYPE_CHECKING:
    from python_calamine import CalamineSheet, CalamineWorkbook


def read_sheet(path: Path, name: str | None, vocabulary: Vocabulary, label: str) -> Table:
    opened = open_workbook(path, label)
    with workbook_errors(label), opened.parser() as workbook:
        sheet = _named(workbook, name, label) if name is not None else _fitting(opened, workbook, vocabulary, label)
        if len(workbook.sheet_names) > 1:
            label = Phrase("places.sheet", label=label, name=sheet.name)
        grid = opened.grid(sheet)
        merged = sheet.merged_cell_ranges or []
        if read_bytes(path, label, 4) == ZIP_SIGNATURE:
            stored = inspect_xlsx(path, sheet.name, label)
        else:
            stored = inspect_xls(read_bytes(path, label), workbook.sheet_names.index(sheet.name))
    _restore(grid, stored)
    if has_headings_down(grid, vocabulary):
        grid, label = turned(grid), Phrase("places.turned", label=label)
        # What is merged across from the column of headings is a title.
        header = find_header(grid, vocabulary)[0]
        merged = [((a[1], a[0]), (b[1], b[0])) for a, b in merged if not a[1] <= header < b[1]]
    for first, last in merged:
        if first[0] < len(grid) and first[1] < len(grid[first[0]]):
            _spread(grid, first, last)
    layout = find_layout(grid, vocabulary, label)
    return gather(grid, layout, label).read()


def _sheet(workbook: "CalamineWorkbook", name: str) -> "CalamineSheet":
    return interruptible(lambda: workbook.get_sheet_by_name(name))


def _named(workbook: "CalamineWorkbook", name: str, label: str) -> "CalamineSheet":
    for known in workbook.sheet_names:
        if known.strip().casefold() == name.strip().casefold():
            return _sheet(workbook, known)
    raise refusal(label, "tables.no_sheet", suggest(name, workbook.sheet_names), name=name)


def _fitting(opened: Workbook, workbook: "CalamineWorkbook", vocabulary: Vocabulary, label: str) -> "CalamineSheet":
    from python_calamine import SheetTypeEnum

    names = [sheet.name for sheet in workbook.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    if len(names) == 1:
        return _sheet(workbook, names[0])
    found = {name: find_header(opened.grid(_sheet(workbook, name)), vocabulary)[1] for name in names}
    # One known word, such as "id" or "material" on a cover sheet, does not make a table.
    fitting = [name for name in names if found[name] > 1] or [name for name in names if found[name]]
    if not fitting:
        raise no_headings(label, vocabulary)
    if len(fitting) > 1:
        listed = joined((f'"{name}"' for name in fitting), AND)
        raise refusal(label, "tables.several_sheets", listed=listed, label=label, first=fitting[0])
    return _sheet(workbook, fitting[0])


def _restore(grid: list[list[object]], stored: Stored) -> None:
    for row, column in stored.percentages:
        if row < len(grid) and column < len(grid[row]) and type(cell := grid[row][column]) in (int, float):
            grid[row][column] = Percentage(str(cell))
    for (row, column), fault in stored.unreadable.items():
        grid.extend([[]] * (row + 1 - len(grid)))
        grid[row] = [*grid[row], *[""] * (column + 1 - len(grid[row]))]
        grid[row][column] = fault


def _spread(grid: list[list[object]], first: tuple[int, int], last: tuple[int, int]) -> None:
    """A merged cell holds for every row that it covers. Text merged across columns is a caption, and stays put."""
    cell = grid[first[0]][first[1]]
    end = last[1] if is_number(cell) else first[1]
    for index in range(first[0], min(last[0] + 1, len(grid))) if cell != "" else ():
        row = grid[index] = list(grid[index])
        for column in range(first[1], min(end + 1, len(row))):
            row[column] = cell
