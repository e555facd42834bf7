"""What a study answers, and its table and plot."""

import io
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..core.results.records import PASS
from ..core.results.result import Result
from ..core.stress.results import StressField
from ..core.words import text
from ..core.words.language import mark, tr
from ..core.words.units import MM, MPa
from .common import text_table
from .content import reason_of
from .figure import BLUE, GREEN, GREY, RED
from .files import to_path, write_whole
from .plotting import matplotlib, own_style
from .shop import Cell, Sheet, cell_text, to_csv
from .wording import printable, size, with_unit

# Each with its heading, and the kind of quantity that it is.
PARAMETERS = {
    "diameter": (mark("Diameter"), "length"),
    "pitch": (mark("Pitch"), "length"),
    "count": (mark("Count"), ""),
    "edge_distance": (mark("Edge distance"), "length"),
    "arrangement": (mark("Arrangement"), ""),
    "row_spacing": (mark("Row spacing"), "length"),
    "offset": (mark("Offset"), "length"),
    "rows": (mark("Rows"), ""),
}


@dataclass(frozen=True)
class Variant(Result):
    """The result for one value. Its verdict is "error" where no such joint can be made."""

    value: Any = None
    peak: MPa | None = None  # the largest hoop stress at any hole
    layout: str = ""
    pitch: MM | None = None
    edge_distance: MM | None = None  # the least, as laid out
    remark: str = ""
    options: dict[str, Any] = field(default_factory=dict, repr=False)  # for `edit`
    stress: StressField | None = field(default=None, repr=False, compare=False)

    def to_dict(self) -> dict[str, Any]:
        result = Result(**{name: getattr(self, name) for name in Result.__dataclass_fields__})
        return {**result.to_dict(), "value": self.value, "peak": self.peak, "remark": self.remark}

    def __str__(self) -> str:
        return super().__str__() if self.rivets else f"{tr(self.verdict).upper()}: {self.remark}"


class Study(list[Variant]):
    """One `Variant` for each value, in the order given."""

    def __init__(self, label: str, parameter: str, variants: Sequence[Variant]) -> None:
        super().__init__(variants)
        self.label, self.parameter = label, parameter

    @property
    def best(self) -> Variant | None:
        """Of those that pass, the one with the largest margin."""
        return max(
            (v for v in self if v.verdict == PASS), key=lambda v: v.margin or 0, default=None
        )

    def _heading(self) -> str:
        name, kind = PARAMETERS[self.parameter]
        return with_unit(tr(name), kind) if kind else tr(name)

    def _values(self) -> list[Any]:
        return [size(v.value) if PARAMETERS[self.parameter][1] else v.value for v in self]

    def table(self) -> Sheet:
        def scaled(value: float | None, kind: str) -> float | None:
            return value and float(f"{value / text.unit(kind).size:.4g}")

        headings = [
            self._heading(),
            tr("Rivets"),
            tr("Layout"),
            tr("Verdict"),
            tr("Margin"),
            with_unit(tr("Capacity"), "force"),
            with_unit(tr("Peak stress"), "stress"),
            tr("Decided by"),
        ]
        rows: list[list[Cell]] = [
            [
                value,
                len(variant.rivets) or None,
                variant.layout,
                tr(variant.verdict),
                variant.margin and float(text.margin(variant.margin)),
                scaled(variant.capacity, "force"),
                scaled(variant.peak, "stress"),
                " ".join(filter(None, (variant.remark, reason_of(variant)))),
            ]
            for value, variant in zip(self._values(), self, strict=True)
        ]
        return Sheet(headings, rows)

    def __str__(self) -> str:
        sheet = self.table()
        rows = [[cell_text(cell) for cell in row] for row in sheet.rows]
        return text_table([sheet.headings, *rows], ">><<>>><")

    def plot(self) -> Any:
        """A matplotlib figure of margin and peak stress. Crosses are variants that do not pass."""
        values = self._values()
        named = any(isinstance(value, str) for value in values)
        places = list(range(len(self))) if named else values
        force, stress = text.unit("force").size, text.unit("stress").size
        first = (tr("Margin"), [v.margin for v in self], 1.0)
        if all(v.margin is None for v in self):
            first = (with_unit(tr("Capacity"), "force"), [v.capacity for v in self], force)
        panels = [first, (with_unit(tr("Peak stress"), "stress"), [v.peak for v in self], stress)]
        panels = panels[: 1 + any(v.peak is not None for v in self)]
        with own_style():
            figure = matplotlib("figure").Figure(figsize=(8, 3.2), dpi=110, constrained_layout=True)
            matplotlib("backends.backend_agg").FigureCanvasAgg(figure)
            figure.suptitle(printable(self.label).replace("$", r"\$"), fontsize=11)
            for axes, (name, heights, scale) in zip(
                figure.subplots(1, len(panels), squeeze=False)[0], panels, strict=True
            ):
                points = sorted(
                    (x, y / scale, v.verdict == PASS)
                    for x, y, v in zip(places, heights, self, strict=True)
                    if y is not None
                )
                _panel(axes, points, joined=not named)
                axes.set(xlabel=self._heading(), ylabel=name)
                if len(self) <= 12:
                    axes.set_xticks(places)
                    axes.set_xticklabels([cell_text(value) for value in values])
            figure.axes[0].legend(fontsize=8)
        return figure

    def save(self, path: str | Path) -> Path:
        """The plot as png, svg or pdf, or the table as csv."""
        path, extension = to_path(path, ("png", "svg", "pdf", "csv"))
        stream = io.BytesIO()
        if extension == "csv":
            stream.write(to_csv(self.table()))
        else:
            with own_style():
                self.plot().savefig(stream, format=extension)
        write_whole(path, stream.getvalue())
        return Path(path)


def _panel(axes: Any, points: list[tuple[float, float, bool]], joined: bool) -> None:
    if joined:
        axes.plot([p[0] for p in points], [p[1] for p in points], color=BLUE, linewidth=1)
    for passes, marker, colour, name in (
        (True, "o", GREEN, tr("passes")),
        (False, "x", RED, tr("does not pass")),
    ):
        own = [point for point in points if point[2] == passes]
        axes.plot([p[0] for p in own], [p[1] for p in own], marker, color=colour, label=name)
    axes.axhline(0, color=GREY, linewidth=0.8)
    axes.grid(alpha=0.3)
    axes.margins(0.08)
