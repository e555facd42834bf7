"""Loads and supports where they stand, and each rivet's force. What is guessed is dashed."""

from typing import Any

import numpy as np
from pivy import coin

from ...core.geometry.arrays import Floats
from ...core.geometry.plane import norm, unit
from .load_arrows import Note, arrow, arrow_size, turning_arrow
from .nodes import Line, lines, spokes

_SQUARE = np.linspace(0, 2 * np.pi, 5) + np.pi / 4


def placed_loads(
    loads: list[dict[str, Any]], rivets: Floats
) -> tuple[list[coin.SoNode], list[Note]]:
    """A pull starts at its place, and a push ends there."""
    nodes: list[coin.SoNode] = []
    notes: list[Note] = []
    size = arrow_size(rivets)
    for load in (load for load in loads if not load["guessed"]):
        at, force, moment = (np.array(load[name], float) for name in ("at", "force", "moment"))
        if force.any():
            pushes = load["outward"] is not None and unit(force) @ load["outward"] < -0.5
            drawn, tip, words = arrow(at - unit(force) * size * pushes, force, size)
            nodes += drawn
            notes.append((tip - unit(force) * size * pushes, f"{load['name']}: {words}", (-14, 20)))
        if moment.any():
            drawn, note = turning_arrow(at, moment, size)
            nodes, notes = nodes + drawn, [*notes, note]
    return nodes, notes


def supports(ends: list[dict[str, Any]], rivets: Floats) -> list[coin.SoNode]:
    """A pyramid on hatched ground, with its tip on the place."""
    size, paths = arrow_size(rivets) / 3, dict[bool, list[Line]]()
    for end in ends:
        at = np.array(end["at"], float)
        away = unit(np.array(end["outward"] or at - rivets[:, :3].mean(axis=0) + (0, 0, 1e-6)))
        ground = at + size * away + 0.8 * size * spokes(away[None], _SQUARE)[0]
        hatch = size * away / 3 + (ground[0] - ground[1]) / 5
        along = np.vstack([np.linspace(ground[k], ground[k + 1], 4)[:-1] for k in range(4)])
        drawn = [ground, *([at, corner] for corner in ground[:4]), *([p, p + hatch] for p in along)]
        paths.setdefault(end["guessed"], []).extend(drawn)
    return [lines(own, "load", 1.5 if guessed else 2.5, guessed) for guessed, own in paths.items()]


def rivet_forces(forces: list[list[float]], rivets: Floats) -> coin.SoNode:
    """From each rivet's middle. `forces` are shares of the largest."""
    pushes = np.array(forces, float).reshape(-1, 3)
    rows = np.flatnonzero(norm(pushes) > 0.02)
    start, axis, diameter = rivets[rows, :3], rivets[rows, 3:6], rivets[rows, 6:7]
    tip, way = start + 2.4 * diameter * pushes[rows], unit(pushes[rows])
    back = way * np.minimum(0.5 * diameter, norm(tip - start)[:, None] / 2)
    aside = np.cross(axis, back) / 2
    arrows = np.stack([start, tip, tip - back + aside, tip, tip - back - aside], axis=1)
    return lines(list(arrows), "ink", 1.5)
