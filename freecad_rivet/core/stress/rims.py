"""The edges of the round holes: the rivets' pressure on them, and the hoop stress along them."""

from dataclasses import dataclass

import numpy as np

from ..geometry.arrays import Floats, Ints, sum_by
from ..geometry.plane import cross, dot, norm, quarter_turn, unit
from ..membrane.elements import edge_rule
from ..membrane.region import Region
from ..membrane.solver import Membrane

_FOR_LOADS = edge_rule(4)
_FOR_STRAIN = edge_rule(2)  # where the strain along an edge is an order more exact
# The weights of a node and of its two neighbours, for places between them.
_BETWEEN = np.array([[4, 0, 0], [3, 1, 0], [2, 2, 0], [3, 0, 1], [2, 0, 2]]) / 4


@dataclass(frozen=True, eq=False)
class Hoops:
    """One entry a hole."""

    peak: Floats
    point: Floats  # of the peak
    least: Floats
    error: Floats  # in MPa


class Rims:
    def __init__(self, membrane: Membrane, region: Region) -> None:
        mesh = membrane.mesh
        on_hole = mesh.loop >= len(region.loops)
        self._region, self._poisson, self._node_count = region, membrane.poisson, len(mesh.nodes)
        self._edges, self._hole = mesh.edges[on_hole], mesh.loop[on_hole] - len(region.loops)
        self._local = mesh.nodes[self._edges] - region.centre[self._hole, None]
        self._first = np.searchsorted(self._hole, np.arange(len(region.radius) + 1))
        self._thickness = membrane.thickness_at(mesh.nodes[self._edges[:, 1]])
        self._outward = unit(_FOR_STRAIN[0] @ self._local).reshape(-1, 2)
        self._sampled = np.repeat(self._hole, 2)
        self._places = _place(self._sampled, self._outward)

    def bearing(self, forces: Floats) -> Floats:
        """Nodal loads. Each rivet presses on half of its hole, as the cosine from its force."""
        values, slopes, weights = _FOR_LOADS
        outward = unit(values @ self._local)
        length = norm(slopes @ self._local) * weights
        push = (self._pressure(forces, self._hole[:, None], outward) * length)[..., None] * outward
        # The half's ends fall within edges, so the sum is out by a trace, which is put right.
        count = len(forces)
        short = forces - sum_by(self._hole, push.sum(axis=1), count)
        girth = np.bincount(self._hole, length.sum(axis=1), count)
        push += (short / girth[:, None])[self._hole, None] * length[..., None]
        return sum_by(self._edges.ravel(), (values.T @ push).reshape(-1, 2), self._node_count)

    def _pressure(self, forces: Floats, hole: Ints, outward: Floats) -> Floats:
        """For each unit of the rim's length."""
        largest = 2 * forces / (np.pi * self._region.radius[:, None])
        return np.maximum(dot(largest[hole], outward), 0)

    def recover(self, displacements: Floats, forces: Floats, stresses: Floats) -> Hoops:
        """Finds the hoop stress from the rim's own stretch and the known pressure.

        That is more exact than the elements' mean, so it replaces `stresses` on the rims.
        """
        slopes, holes = _FOR_STRAIN[1], np.arange(len(forces))
        along = slopes @ self._local
        strain = (dot(slopes @ displacements[self._edges], along) / dot(along, along)).ravel()
        thickness = np.repeat(self._thickness, 2)
        pressure = self._pressure(forces, self._sampled, self._outward) / thickness
        # The hoop stress has a kink where the pressure ends. Their sum has none, so it is the
        # sum that is interpolated.
        smooth = strain + (1 - self._poisson) * pressure

        def on_rim(hole: Ints, outward: Floats) -> tuple[Floats, Floats]:
            around = self._around(hole, np.searchsorted(self._places, _place(hole, outward)))
            radial = -self._pressure(forces, hole, outward) / thickness[around[:, 2]]
            angles = _angle(outward[:, None], self._outward[around])
            return _through(angles, smooth[around]) + radial, radial

        nodes, normal = self._edges[:, :2].ravel(), unit(self._local[:, :2]).reshape(-1, 2)
        hoop, radial = on_rim(self._sampled, normal)
        tangential = _dyad(quarter_turn(normal))
        mean = (stresses[nodes] * (tangential - _dyad(normal))) @ [1, 1, 2]
        disagreement = np.abs(mean - (hoop - radial))
        stresses[nodes] = hoop[:, None] * tangential + radial[:, None] * _dyad(normal)

        # The peak lies beside the highest node, or at one of the kinks.
        ranked = np.lexsort((hoop, self._sampled))
        lowest, highest = ranked[2 * self._first[:-1]], ranked[2 * self._first[1:] - 1]
        beside = normal[self._around(holes, highest)[:, [1, 3]]]
        ways = _BETWEEN @ np.concatenate([normal[highest, None], beside], axis=1)
        kink = quarter_turn(np.where(norm(forces)[:, None] > 0, forces, 1.0))[:, None]
        ways = unit(np.concatenate([ways, kink, -kink], axis=1))
        tried = on_rim(np.repeat(holes, ways.shape[1]), ways.reshape(-1, 2))[0]
        tried = tried.reshape(ways.shape[:2])
        way = ways[holes, tried.argmax(axis=1)]
        near = self._around(holes, np.searchsorted(self._places, _place(holes, way)))
        return Hoops(
            peak=tried.max(axis=1),
            point=self._region.centre + self._region.radius[:, None] * way,
            least=hoop[lowest],
            error=disagreement[near].max(axis=1),
        )

    def _around(self, hole: Ints, sample: Ints) -> Ints:
        """Round each hole: the two samples before this one, itself, and the next."""
        first, count = 2 * self._first[hole, None], 2 * np.diff(self._first)[hole, None]
        return first + (sample[:, None] + np.arange(-2, 2) - first) % count


def _place(hole: Ints, outward: Floats) -> Floats:
    """A number that grows along the rims, which run clockwise from +x."""
    return hole + np.arctan2(-outward[:, 1], outward[:, 0]) / (2 * np.pi) % 1


def _angle(first: Floats, second: Floats) -> Floats:
    return np.arctan2(cross(first, second), dot(first, second))


def _dyad(way: Floats) -> Floats:
    """σx, σy and τ of a unit stress along each direction."""
    return np.stack([way[:, 0] ** 2, way[:, 1] ** 2, way[:, 0] * way[:, 1]], axis=1)


def _through(x: Floats, y: Floats) -> Floats:
    """At zero, the polynomial through each row's points. Neville's scheme."""
    for gap in range(1, x.shape[1]):
        low, high = x[:, :-gap], x[:, gap:]
        y = (high * y[:, :-1] - low * y[:, 1:]) / (high - low)
    return y[:, 0]
