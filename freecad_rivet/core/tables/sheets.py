"""One sheet of a workbook, whichever format it came in."""

from collections.abc import Collection
from itertools import product

from ..errors import InputError
from ..limits import MOST_TABLE_BYTES, MOST_TABLE_CELLS
from ..words.language import tr
from ..words.units import has_unit
from .cells import Cell
from .rows import cell_name

Place = tuple[int, int]  # row and column, from zero


class Sheet:
    def __init__(self, file: str, name: str) -> None:
        self.origin = f'"{file}" [{name[:40]}]'
        self.cells: dict[Place, Cell] = {}
        self._corners: dict[Place, Place] = {}  # of the merged range that covers each place
        self._widths: list[int] = []
        self._places = self._characters = 0

    def put(self, row: int, column: int, cell: Cell) -> None:
        if (row, column) in self.cells or min(row, column) < 0:
            raise ValueError(row, column)
        if not cell.text:
            return
        self._count(row + 1 - len(self._widths), len(cell.text))
        self._widths += [0] * (row + 1 - len(self._widths))
        self._count(column + 1 - self._widths[row])
        self._widths[row] = max(self._widths[row], column + 1)
        self.cells[row, column] = cell

    def merge(self, corner: Place, rows: int, columns: int) -> None:
        """Once every cell is put. What the range covers is out of sight, and is dropped."""
        down = range(corner[0], min(corner[0] + rows, len(self._widths)))
        if not down:
            return
        self._count(columns)
        self._count((len(down) - 1) * columns + len(down) * corner[1])
        for place in product(down, range(corner[1], corner[1] + columns)):
            if place != corner:
                self.cells.pop(place, None)
                self._corners[place] = corner

    def _count(self, places: int, characters: int = 0) -> None:
        self._places += max(places, 0)
        self._characters += characters
        if self._places > MOST_TABLE_CELLS or self._characters > MOST_TABLE_BYTES:
            raise InputError(
                tr(
                    "{origin} is too large a sheet. Delete what lies outside the table, or split "
                    "the table.",
                    origin=self.origin,
                )
            )

    def texts(self) -> list[list[str]]:
        grid = [[""] * width for width in self._widths]
        for (row, column), cell in self.cells.items():
            grid[row][column] = cell.text
        return grid

    def fill_down(self, rows: range) -> None:
        """Within these rows, a cell merged downwards holds for each that has something else."""
        used = {row for row, _ in self.cells}
        for (row, column), corner in self._corners.items():
            is_below = column == corner[1] and row in used and row in rows and corner[0] in rows
            if is_below and corner in self.cells:
                self.put(row, column, self.cells[corner])

    def fill_across(self, top: int, columns: Collection[int]) -> None:
        """Under the header, a unit may span these columns. A value may not."""
        used = {row for row, _ in self.cells}
        for (row, column), corner in self._corners.items():
            cell = self.cells.get(corner)
            is_beside = column != corner[1] and column in columns and row in used
            if cell and is_beside and corner[0] > top:
                if not has_unit(f"1 {cell.text.strip('()[]')}") or cell.text[0].isdigit():
                    raise InputError(
                        tr(
                            "{place} is merged across columns. Unmerge it, and give each column "
                            "its own value.",
                            place=self.place(*corner),
                        )
                    )
                self.put(row, column, cell)

    def texts_filled_down(self) -> list[list[str]]:
        """Where a header of two rows shows all of its names."""
        grid = self.texts()
        for (row, column), corner in self._corners.items():
            if column == corner[1] and corner in self.cells and any(grid[row]):
                grid[row] += [""] * (column + 1 - len(grid[row]))
                grid[row][column] = self.cells[corner].text
        return grid

    def place(self, row: int, column: int) -> str:
        return cell_name(self.origin, column, row + 1)

    def failed(self, row: int, column: int, error: str) -> InputError:
        return InputError(
            tr(
                '{place} holds the error "{error}". Repair its formula, or type its value.',
                place=self.place(row, column),
                error=error[:40],
            )
        )

    def not_calculated(self, row: int, column: int) -> InputError:
        return InputError(
            tr(
                "{place} holds a formula whose result was not saved. Open the file in a "
                "spreadsheet program, recalculate all of it, and save it.",
                place=self.place(row, column),
            )
        )
