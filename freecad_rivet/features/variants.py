"""The options that change one thing about a design, and keep the rest as it is.

A designer refuses what breaks a rule or is too weak. A study wants to show just that, so such
rivets are placed as points, which are checked and never moved.
"""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from ..core.errors import DesignError
from ..core.geometry.arrays import Floats, levels
from ..core.geometry.plane import norm
from ..core.layout.brief import AUTO, ZIGZAG, Brief, to_layout
from ..core.layout.group import GroupDesigner
from ..core.layout.room import Room
from ..core.layout.rows import Rows, row_shapes
from ..core.words import text
from ..core.words.language import tr
from .drafts import Draft
from .evaluating.designing import Designer
from .evaluating.outcome import Outcome
from .properties.inputs import brief_of, core_options
from .properties.schema import JOINT, SEAM

Options = dict[str, Any]


class Variants:
    def __init__(self, draft: Draft, hold: bool, common: Options) -> None:
        self.draft, self.hold, self.common = draft, hold, common
        draft.values(None, common)  # refuses a bad option at once
        self.base: Outcome = draft.evaluate()

    def tries(self, parameter: str, value: Any) -> Iterator[Options]:
        """The most natural first."""
        values = self.base.values
        if self.draft.kind == JOINT:
            yield {**self.common, parameter: value}
            return
        kept: Options = {"frozen": False} if values["Frozen"] else {}
        if parameter == "diameter":
            kept = {"hole": None}  # and a frozen design stays frozen
        elif self.hold:
            kept |= {"diameter": values["DesignedDiameter"], "hole": values["HoleDiameter"] or None}
        kept |= self.common
        if self.draft.kind == SEAM:
            yield kept | self._seam(parameter, value)
        elif parameter == "diameter" and (values["Frozen"] or values["DesignedLayout"] == "points"):
            yield kept | {parameter: value}
        else:
            for change in self._group(parameter, value):
                options = {**kept, "points": None, **change}
                yield options
                if points := self._placed(options):
                    yield {"diameter": values["DesignedDiameter"], **options, "points": points}

    def _seam(self, parameter: str, value: Any) -> Options:
        values, seam = self.base.values, self.base.joint.seam
        assert seam is not None
        pitch = values["DesignedPitch"]
        if parameter == "count":
            stacks = self.base.joint.stacks
            now = len(stacks) / len(stacks.groups)
            # An open row has a rivet more than it has steps, unless it is one that is staggered.
            closed = (
                math.isclose(now / seam.rows * pitch, seam.length, rel_tol=1e-3)
                and self.base.joint.plates[0].ring
            )
            ends = (
                0 if closed else seam.rows - seam.rows // 2 * (values["DesignedLayout"] == ZIGZAG)
            )
            steps = max(round((value - ends) / seam.rows), 1)
            return {"pitch": pitch * (now - ends) / seam.rows / steps}
        name = "layout" if parameter == "arrangement" else parameter
        held = {"pitch": pitch} if self.hold and "pitch" not in self.common else {}
        return {**held, name: value}

    def _group(self, parameter: str, value: Any) -> Iterator[Options]:
        counts, staggered = self._rows()
        if parameter == "arrangement":
            named = value != AUTO and not Brief(value).counts
            shapes = _alike(counts, value) if named else []
            alike = [{"layout": rows.name, "rows": None} for rows in shapes]
            designed = [{"layout": value, "rows": None}]
            yield from alike + designed if self.hold else designed + alike
        elif parameter == "rows":
            total = sum(counts)
            yield (
                {"layout": _spread(total, value, staggered), "rows": None}
                if self.hold and value <= total
                else {"layout": None, "rows": value}
            )
        elif parameter == "count":
            usual = 1 if len(counts) == 1 else math.ceil(value / max(counts))
            for rows in sorted(range(1, value + 1), key=lambda rows: abs(rows - usual))[:6]:
                yield {"layout": _spread(value, rows, staggered), "rows": None}
        else:
            change = {"layout": Rows(counts, staggered).name, "rows": None} if self.hold else {}
            # Across the plate, the pitch and the edge distance fix each other.
            other = {"pitch": "edge_distance", "edge_distance": "pitch"}.get(parameter)
            change |= ({other: None} if other else {}) | {parameter: value}
            yield change
            # A pitch also spaces the rows, unless they have a spacing of their own.
            free = not (self.base.values["RowSpacing"] or "row_spacing" in self.common)
            if parameter == "pitch" and free and len(counts) > 1:
                yield change | {"row_spacing": float(np.ptp(self._along())) / (len(counts) - 1)}

    def _rooms(self, options: Options) -> tuple[list[Room], Brief]:
        values = self.draft.values(None, options)
        worker = self.draft.evaluator.worker(values)
        assert isinstance(worker, Designer)
        designer = GroupDesigner(
            worker.workshop(values, core_options(values, self.base.pieces)), brief_of(values)
        )
        return [room for room, _ in designer.rooms(designer.tiers[0][0])], designer.brief

    def _rows(self) -> tuple[tuple[int, ...], bool]:
        """As designed, or as counted from points."""
        layout = self.common.get("layout")
        brief = Brief(to_layout(layout) if layout else self.base.values["DesignedLayout"])
        if brief.counts:
            return brief.counts, brief.staggered
        return tuple(np.bincount(levels(self._along(), 0.01)[1]).tolist()), False

    def _along(self) -> Floats:
        """Where each rivet of one side lies along the member."""
        room, groups = self._rooms({})[0][0], self.base.joint.stacks.groups
        points = next((g for g in groups if g.plates == room.zone.plates), groups[0]).points
        return np.asarray(points @ room.frame[:, 0])

    def _placed(self, options: Options) -> list[tuple[float, ...]]:
        """The rows asked for, in the middle of each overlap, whatever the rules say."""
        if not Brief(str(options.get("layout"))).counts:
            return []
        try:
            rooms, brief = self._rooms(
                {"diameter": self.base.values["DesignedDiameter"], **options}
            )
        except DesignError:
            return []
        places = (
            room.shop.site.surface.to_global(_laid(room, brief), room.shop.site.plates[0].top)
            for room in rooms
        )
        return [tuple(point) for point in np.vstack(list(places)).tolist()]

    def shortfall(self, parameter: str, value: Any, outcome: Outcome) -> str:
        """Says so where the layout could not have quite the value that was asked for."""
        stacks = outcome.joint.stacks
        if parameter == "count" and len(stacks) != value * len(stacks.groups):
            return tr("The nearest that divides into the rows is shown.")
        if parameter == "edge_distance" and abs(edge_distance_of(outcome) - value) > 0.05:
            return tr(
                "The rivets lie {distance} from the nearest edge.",
                distance=text.length(edge_distance_of(outcome)),
            )
        return ""


def edge_distance_of(outcome: Outcome) -> float:
    least = math.inf
    for index, plate in enumerate(outcome.joint.plates):
        centres = outcome.joint.stacks.in_plate(index)[1].centre
        if len(centres) and plate.free.any():
            nearest = plate.edges.subset(plate.free).nearest(centres)
            least = min(least, float(norm(nearest - centres).min()))
    return least


def _spread(total: int, rows: int, staggered: bool) -> str:
    """As even as can be, with the short rows where the member enters."""
    counts = tuple((total + row) // rows for row in range(rows))
    return Rows(counts, staggered and rows > 1 and total % rows == 0).name


def _alike(counts: tuple[int, ...], layout: str) -> list[Rows]:
    """As many rivets in another arrangement, the nearest in shape first."""
    total = sum(counts)
    shapes = [
        rows
        for rows in row_shapes(total, total, total, False, None)
        if rows.is_a(layout) and not rows.spread
    ]
    return sorted(
        shapes, key=lambda rows: (abs(len(rows.counts) - len(counts)), rows.irregularity)
    )[:4]


def _laid(room: Room, brief: Brief) -> Floats:
    rows = Rows(brief.counts, brief.staggered)
    corners = room.zone.points @ room.frame
    low, high = corners.min(axis=0), corners.max(axis=0)
    middle, (length, width), gaps = (low + high) / 2, high - low, len(rows.counts) - 1
    pitch = brief.pitch or width / (rows.span + 1)
    if brief.edge_distance and rows.span:
        pitch = brief.pitch or (width - 2 * brief.edge_distance) / rows.span
    row_spacing = (
        brief.row_spacing or brief.pitch or min(length / (gaps + 1), 6 * room.size.diameter)
    )
    if room.boxes and not brief.edge_distance:
        for box in room.boxes:
            if lawful := next(room.spacings(rows, box), None):
                (row_spacing, pitch), middle = lawful, box.middle
                break
    return (rows.points(row_spacing, pitch) + middle) @ room.frame.T
