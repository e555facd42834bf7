"""Members that are held at their ends give way sideways, so several share a load as in a truss."""

from dataclasses import dataclass

import numpy as np

from ..geometry.arrays import Floats
from ..loads.diagram import Diagram, end_way, resultant
from ..model.connection import Part

_RIVET = 0.1  # a shear plane's stiffness over E·d, about as Huth's formula gives it for steel
_ALONG = 1e3  # times that of its rivets: like every part, a member does not stretch
_TWIST = 1.5  # G·J over E·I about the weak axis, as for a strip


@dataclass(frozen=True, eq=False)
class Span:
    """A beam from a support to the middle of a part's rivets."""

    part: Part
    root: Floats
    frame: Floats  # its x runs towards the rivets

    @property
    def length(self) -> float:
        return float((self.part.rivets.mean(axis=0) - self.root) @ self.frame[0])

    @property
    def tip(self) -> Floats:
        return np.asarray(self.root + self.length * self.frame[0])

    def spring(self, centre: Floats) -> Floats:
        """Against travel and turn at `centre`, in the units of the rivets' springs: d² each."""
        wall, frame, length = self.part.walls[0], self.frame, self.length
        diameters, middle = wall.joint.diameter[wall.rows], self.root @ frame[0] + length / 2
        second = self.part.body.shell.cut(frame, np.array([middle + 0.01])).second[0]
        bending = second * diameters.mean() / _RIVET / length

        # Along it, twist, two deflections, and their two slopes.
        stiffness = np.zeros((6, 6))
        stiffness[0, 0] = _ALONG * (diameters**2).sum()
        stiffness[1, 1] = _TWIST * np.linalg.eigvalsh(bending)[0]
        stiffness[2:, 2:] = np.kron([[12 / length**2, -6 / length], [-6 / length, 4]], bending)
        travel = np.hstack([frame, np.cross(self.tip - centre, frame)])
        turn = np.hstack([np.zeros((3, 3)), [frame[0], *np.cross(frame[0], frame[1:])]])
        motions = np.vstack([travel[0], turn[0], travel[1:], turn[1:]])
        return np.asarray(motions.T @ stiffness @ motions)

    def reach(self, points: Floats) -> Floats:
        """From 0 at the support to 1 at the rivets."""
        return np.asarray((points - self.root) @ self.frame[0] / self.length)

    def at_tip(self, points: Floats, loads: Floats) -> Floats:
        """The fixed-end force and moment of each load that lies on it."""
        along, length, u = self.frame[0], self.length, np.maximum(self.reach(points), 0)[:, None]
        force = loads[:, :3]
        moment = loads[:, 3:] + np.cross(points - self.root - u * length * along, force)
        pull, twist = (np.outer(each @ along, along) for each in (force, moment))
        shear, bending = force - pull, moment - twist
        across = (3 - 2 * u) * u**2 * shear + 6 * u * (1 - u) / length * np.cross(bending, along)
        turning = length * (u - 1) * u**2 * np.cross(along, shear) + (3 * u - 2) * u * bending
        return np.hstack([u * pull + across, u * twist + turning])


def spans_of(diagram: Diagram) -> dict[int, list[Span]]:
    """By part. One supported part alone takes the whole load, however it bends."""
    connection, found = diagram.connection, {}
    for number in connection.held if len(connection.held) > 1 else ():
        part, places = connection.parts[number], diagram.ends[number]
        axes = part.walls[0].axes
        spans = [
            Span(part, place.centre, np.array([-way, np.cross(way, axes[2]), axes[2]]))
            for place in places
            if not place.guessed and (way := end_way(axes, part.rivets, place)) is not None
        ]
        if spans and len(spans) == len(places):
            found[number] = spans
    return found


def towards_rivets(spans: list[Span], points: Floats, loads: Floats) -> Floats:
    """The resultant of a part's loads, less what they give straight to its supports."""
    points, loads, passed = points.copy(), loads.copy(), np.zeros(len(points), dtype=bool)
    for span in spans:
        on_it = (span.reach(points) < 1) & ~passed
        loads[on_it] = span.at_tip(points[on_it], loads[on_it])
        points[on_it], passed = span.tip, passed | on_it
    return resultant(points, loads)
