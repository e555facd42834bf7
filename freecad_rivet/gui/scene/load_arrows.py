"""The load on the model: an arrow for the force, and a turning arrow for the moment."""

from typing import Any

import numpy as np
from pivy import coin

from ...core.geometry.arrays import Floats
from ...core.words import text
from .nodes import Place, cone, lines, spokes

Note = tuple[Place, str, tuple[int, int]]  # a point, what to write there, and the leader to it


def load_arrows(
    load: dict[str, Any], rivets: Floats, running: dict[str, Any] | None
) -> tuple[list[coin.SoNode], list[Note]]:
    points, diameter = rivets[:, :3], float(rivets[:, 6].max())
    span = float(np.linalg.norm(np.ptp(points, axis=0)))
    size = float(np.clip(0.35 * span, 6 * diameter, 40 * diameter))
    at, way, moment = (np.array(load[name], float) for name in ("at", "direction", "moment"))
    force, turning = float(np.linalg.norm(load["force"])), float(np.linalg.norm(moment))
    nodes: list[coin.SoNode] = []
    notes: list[Note] = []
    if force or (way.any() and not turning):
        # A force may slide along its line: one that would cross the rivets starts past them.
        ahead = (points - at) @ way
        aside = np.linalg.norm(points - at - np.outer(ahead, way), axis=1)
        crossed = aside < max(0.3 * span, 3 * diameter)
        start = at + way * max(ahead[crossed].max(initial=-np.inf) + 3 * diameter, 0)
        tip = start + way * size
        nodes += [
            lines([[at, start]], "load", 1.5, dashed=True),
            lines([[start, tip - way * size / 4]], "load", 5, dashed=not force),
            cone(tip, way, size / 3.5, "load"),
        ]
        is_flow = running and running["kind"] == "shear_force"
        words = text.flow(running["flow"]) if running and is_flow else text.force(force)
        notes += [(tip, words, (-14, 20))] * bool(force)
    if turning:
        axis = moment / turning
        arc = at + 0.6 * size * spokes(axis[None], np.linspace(0, 1.5 * np.pi, 40))[0]
        onward = np.cross(axis, arc[-1] - at) / (0.6 * size)
        nodes += [
            lines([arc], "load", 4),
            cone(arc[-1] + onward * size / 4, onward, size / 4, "load"),
        ]
        notes.append((arc[-1], text.moment(turning), (20, -6)))
    return nodes, notes
