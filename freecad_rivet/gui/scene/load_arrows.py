"""The load on the model: an arrow for the force, and a turning arrow for the moment."""

from typing import Any

import numpy as np
from pivy import coin

from ...core.geometry.arrays import Floats
from ...core.geometry.plane import norm, unit
from ...core.words import text
from .nodes import Place, cone, lines, spokes

Note = tuple[Place, str, tuple[int, int]]  # a point, what to write there, and the leader to it


def arrow_size(rivets: Floats) -> float:
    diameter, span = float(rivets[:, 6].max()), float(norm(np.ptp(rivets[:, :3], axis=0)))
    return float(np.clip(0.35 * span, 6 * diameter, 40 * diameter))


def arrow(
    start: Floats, force: Floats, size: float, dashed: bool = False
) -> tuple[list[coin.SoNode], Floats, str]:
    """Its nodes, its tip and its words."""
    way = unit(force)
    tip = start + way * size
    shaft = lines([[start, tip - way * size / 4]], "load", 5, dashed)
    return [shaft, cone(tip, way, size / 3.5, "load")], tip, text.force(float(norm(force)))


def turning_arrow(at: Floats, moment: Floats, size: float) -> tuple[list[coin.SoNode], Note]:
    axis = unit(moment)
    arc = at + 0.6 * size * spokes(axis[None], np.linspace(0, 1.5 * np.pi, 40))[0]
    onward = np.cross(axis, arc[-1] - at) / (0.6 * size)
    nodes = [lines([arc], "load", 4), cone(arc[-1] + onward * size / 4, onward, size / 4, "load")]
    return nodes, (arc[-1], text.moment(float(norm(moment))), (20, -6))


def load_arrows(
    load: dict[str, Any], rivets: Floats, running: dict[str, Any] | None
) -> tuple[list[coin.SoNode], list[Note]]:
    points, diameter, size = rivets[:, :3], float(rivets[:, 6].max()), arrow_size(rivets)
    at, way, moment = (np.array(load[name], float) for name in ("at", "direction", "moment"))
    force = float(np.linalg.norm(load["force"]))
    nodes: list[coin.SoNode] = []
    notes: list[Note] = []
    if force or (way.any() and not moment.any()):
        # A force may slide along its line: one that would cross the rivets starts past them.
        ahead = (points - at) @ way
        aside = norm(points - at - np.outer(ahead, way))
        crossed = aside < max(0.3 * float(norm(np.ptp(points, axis=0))), 3 * diameter)
        start = at + way * max(ahead[crossed].max(initial=-np.inf) + 3 * diameter, 0)
        drawn, tip, words = arrow(start, way * (force or 1), size, dashed=not force)
        nodes += [lines([[at, start]], "load", 1.5, dashed=True), *drawn]
        if running and running["kind"] == "shear_force":
            words = text.flow(running["flow"])
        notes += [(tip, words, (-14, 20))] * bool(force)
    if moment.any():
        drawn, note = turning_arrow(at, moment, size)
        nodes, notes = nodes + drawn, [*notes, note]
    return nodes, notes
