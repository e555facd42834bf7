"""A result on the model, drawn from the text of a feature's Annotation property."""

import json
from functools import lru_cache
from textwrap import wrap
from typing import Any

import numpy as np
from pivy import coin

from ...core.geometry.arrays import Floats, Ints
from ...core.results.records import ERROR, FAIL, INCOMPLETE, PASS
from ...core.words import text
from ...core.words.language import language, mark, tr
from .. import palette
from . import places
from .arranging import ARRANGER
from .labels import Label
from .legend import legend
from .load_arrows import load_arrows
from .markers import Markers
from .nodes import Line, Place, backdrop, group, lines, on_top
from .wording import verdict_rows

_MOST_FAULT_LABELS = 4
_SMALL_GROUP = 40  # rivets
_DISTANCES = {
    "pitch": mark("Pitch"),
    "end_distance": mark("End distance"),
    "edge_distance": mark("Edge distance"),
}
_STALE = (mark("OUT OF DATE"), mark("Recompute to check this joint."))
_ERROR = (mark("ERROR"), mark("Not checked. Double-click the joint in the tree."))


def dimension_lines(dimensions: list[dict[str, Any]], normal: Floats) -> list[Line]:
    """Each distance as a line with an arrowhead at either end."""
    paths: list[Line] = []
    for dimension in dimensions:
        start, end = np.array(dimension["start"]), np.array(dimension["end"])
        along = 0.16 * (end - start)
        across = 0.45 * np.cross(normal, along)
        paths += [
            [start, end],
            [start + along + across, start, start + along - across],
            [end - along + across, end, end - along - across],
        ]
    return paths


class Annotation:
    """`words` lists what its labels say, and `colours` holds each rivet's."""

    def __init__(self, previewed_in: str | None = None) -> None:
        """A panel's preview names its document. A feature's annotation is found by the feature."""
        self.previewed_in = previewed_in
        self.markers, self._remarks = Markers(), group()
        self._content = group(*backdrop(), self.markers.root, self._remarks)
        self.root = group(self._content, kind=coin.SoSwitch)
        self._drawn: tuple[object, ...] = ()
        self._visible = True
        self.clear()

    def clear(self) -> None:
        self.words: list[str] = []
        self.labels: list[Label] = []  # the most important first
        self.rivets = np.zeros((0, 8))
        self.colours = self.solid_colours = np.zeros(0, np.int64)
        self._remarks.removeAllChildren()
        self.root.whichChild = coin.SO_SWITCH_NONE

    def set_visible(self, visible: bool) -> None:
        self._visible = visible
        self.root.whichChild = 0 if visible and len(self.colours) else coin.SO_SWITCH_NONE
        ARRANGER.note(self, visible and bool(self.labels))

    def shorten(self, brief: bool) -> None:
        """To the verdict's first line."""
        for rank, label in enumerate(self.labels):
            label.keep_rows(int(rank == 0) if brief else None)

    def draw(self, source: str, verdict: str, heads: bool = True, labels: bool = True) -> None:
        """It is grey unless `verdict` is the one that `source` was written with."""
        style = (text.unit_system(), language(), *map(palette.packed, palette.DEFAULTS))
        if self._drawn == (key := (source, verdict, heads, labels, style)):
            return
        self._drawn = key
        self.clear()
        try:
            self._draw(_parsed(source), verdict, heads, labels)
        except (ValueError, KeyError, TypeError, IndexError):  # none yet, or a newer Rivet's
            self.clear()
        self.set_visible(self._visible)

    def _draw(self, data: dict[str, Any], verdict: str, heads: bool, labels: bool) -> None:
        rivets, states = data["rivets"], data["states"]
        self.rivets = rivets
        current = verdict == data["verdict"] and verdict in (PASS, FAIL, INCOMPLETE)
        grey = np.full(len(rivets), palette.packed("greyed"))
        self.colours = _colours(data["margins"], states) if current else grey
        self.solid_colours = self.colours[states != "missing"]
        self.markers.draw(rivets, self.colours, (states != "missing") & heads)
        middle = rivets[len(rivets) // 2, :3]
        if not current:  # said even with the labels off
            rows = [tr(row) for row in (_STALE if verdict == "stale" else _ERROR)]
            name = "stale" if verdict == "stale" else "error"
            self._remarks.addChild(on_top(self._label(middle, rows, name, (30, 50))))
            return
        arrows, notes = places.placed_loads(data.get("loads", []), rivets)
        if not arrows:
            arrows, notes = load_arrows(data["load"], rivets, data.get("running"))
        drawn = [*arrows, *_sections(data), _faults(data["findings"], rivets)]
        drawn += places.supports(data.get("supports", []), rivets)
        drawn.append(places.rivet_forces(data.get("forces", []), rivets))
        if labels:
            drawn += [self._label(at, [words], "load", leader) for at, words, leader in notes]
            drawn += self._fault_labels(data["findings"])
            place = _place_of(data["governing"], len(rivets)) if data["governing"] else middle
            drawn.append(self._label(place, verdict_rows(data), verdict, (34, 56)))
        self._remarks.addChild(on_top(*drawn))
        self._remarks.addChild(on_top(legend(middle)))

    def _label(
        self, point: Place, rows: list[str], name: str, leader: tuple[int, int]
    ) -> coin.SoNode:
        self.words += rows
        self.labels.insert(0, Label(point, rows, name, leader))
        return self.labels[0].node

    def _fault_labels(self, findings: list[dict[str, Any]]) -> list[coin.SoNode]:
        """One of each kind, so that 500 equal faults stay readable."""
        worst: dict[str, dict[str, Any]] = {}
        for finding in findings:
            if finding["dimensions"] or finding["severity"] == ERROR:
                worst.setdefault(finding["code"], finding)
        labels, drop = [], 44
        for k, finding in enumerate(list(worst.values())[:_MOST_FAULT_LABELS]):
            point, rows = _fault_note(finding)
            labels.append(
                self._label(point, rows, "dimension", (-24 if k == 0 else 30 - 6 * k, -drop))
            )
            drop += 18 * len(rows) + 8
        return labels[::-1]  # so that no leader crosses a box


@lru_cache(maxsize=1)  # a result is drawn again, in grey, as soon as its input changes
def _parsed(source: str) -> dict[str, Any]:
    data = json.loads(source)
    numbers = {name: np.array(data[name], float) for name in ("rivets", "margins")}
    return {**data, **numbers, "states": np.array(data["states"])}


def _fault_note(finding: dict[str, Any]) -> tuple[Place, list[str]]:
    if not finding["dimensions"]:
        rows = wrap(finding["message"], 42, max_lines=3, placeholder=" …")
        return finding["position"], [tr("Rule broken"), *rows]
    worst = finding["dimensions"][0]
    words = (
        tr(_DISTANCES.get(finding["code"], "")),
        text.length(worst["measured"]),
        "<" if worst["measured"] < worst["limit"] else ">",
        text.length(worst["limit"]),
    )
    return np.add(worst["start"], worst["end"]) / 2, [" ".join(words).strip()]


def _colours(margins: Floats, states: np.ndarray) -> Ints:
    bands = np.array([palette.packed(name) for name in palette.BANDS], np.int64)
    colours = bands[np.searchsorted(palette.BAND_LIMITS, margins, side="right")]
    colours[np.isnan(margins)] = palette.packed("unloaded")
    colours[states != "sound"] = palette.packed("unsound")
    return colours


def _place_of(check: dict[str, Any], count: int) -> Place:
    """A small group's section is labelled at its end, clear of the rivets.

    A large group fills the view, and that label would fall outside it.
    """
    path = check["path"]
    return max(path[0], path[-1], key=sum) if path and count <= _SMALL_GROUP else check["position"]


def _sections(data: dict[str, Any]) -> list[coin.SoNode]:
    """Where the governing check would tear; and, dashed, the weakest section if that is another."""
    governing, section = data["governing"], data["section"]
    drawn = []
    if section and section != governing:
        drawn.append(lines([section["path"]], "section", 2.5, dashed=True))
    if governing and governing["path"]:
        drawn.append(lines([governing["path"]], "section", 3.5))
    return drawn


def _faults(findings: list[dict[str, Any]], rivets: Floats) -> coin.SoNode:
    paths = []
    for finding in findings:
        nearest = np.argmin(np.linalg.norm(rivets[:, :3] - finding["position"], axis=1))
        paths += dimension_lines(finding["dimensions"], rivets[nearest, 3:6])
    return lines(paths, "dimension", 2)
