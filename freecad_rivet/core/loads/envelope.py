"""Which load cases need the slow search of which plates.

The loads that a plate carries form a convex set. So a load that is a sum of positive multiples of
others uses the plate no more than the same sum of their usages. The formulas follow that only
while they assume the same of the plate, so the bounds carry reserves. Where they do not follow it
at all, every load is searched.
"""

from collections.abc import Callable
from itertools import combinations

import numpy as np

from ..geometry.arrays import Flags, Floats, Ints
from ..geometry.plane import norm

EVERY_CASE_UP_TO = 12
NO_BOUND = 1 << 60  # in a regime: the usage under other loads says nothing of this one
_NOT_LINEAR = 1.05  # the rivets' forces under a sum of loads need not be the sum of theirs
_RESERVE = 0.3  # for each radian between two loads: oblique cuts turn with the force
_JUMP = 2.0  # for a harsher assumption: a second support, or an even stress, halves a usage
_SURE_PASS = 2 / 3  # no pass rests on a bound above this
_NEIGHBOURS = 8
_TRIPOD = np.array([(-1, 8**0.5, 0), (-1, -(2**0.5), 6**0.5), (-1, -(2**0.5), -(6**0.5))]) / 3

# Given a load case or a trial load, and which parts to search, each part's usage.
Search = Callable[[int | Floats, Flags], Floats]
# For each load and part, a bit for each harsher assumption that the search makes.
Regimes = Callable[[Floats], Ints]


class Envelope:
    """A part is one kind of search of one plate. Tables have a row a load and a column a part."""

    def __init__(self, loads: Floats, regimes: Regimes, search: Search) -> None:
        self._search, self._regimes_of, self._sizes = search, regimes, norm(loads)
        self._regimes = regimes(loads)
        parts = self._regimes.shape[1]
        ways = loads / np.maximum(self._sizes, 1e-300)[:, None]
        spread, axes = np.linalg.svd(ways, full_matrices=False)[1:]
        self._axes = axes[spread > 1e-9 * max(spread[0], 1)]
        self._ways = ways @ self._axes.T
        self.settled = np.repeat(self._sizes[:, None] == 0, parts, axis=1)
        self.usage = np.where(self.settled, 0.0, np.inf)  # or a bound on it, where not settled
        self._whole: set[int] = set()  # the loads searched in every part at once
        self._known_ways, self._known_usage = self._ways[:0], self.usage[:0]
        self._known_regimes = self._regimes[:0]

    def find_worst(self, others: Floats, special: Flags) -> None:
        """Searches until no bound exceeds the worst usage, and then all of the worst load.

        `others` is each load's usage by the other checks. `special` loads are searched in full,
        and bound no other.
        """
        for case in np.flatnonzero(special).tolist():
            self._settle(case, np.ones_like(self.settled[case]), bounds_others=False)
        unbounded = self._regimes & NO_BOUND > 0
        for case in np.flatnonzero(unbounded.any(axis=1)).tolist():
            if (parts := unbounded[case] & ~self.settled[case]).any():
                self._settle(case, parts, bounds_others=False)
                self._scale_to_others(case, parts)
        if (~self.settled).any() and len(self._axes) == 3:
            rest = ~self.settled.all(axis=1)
            first = int(np.argmax(np.where(rest, others, -1)))
            self._settle(first, np.ones_like(self.settled[first]))
            for way in _enclosing(self._ways[rest], self._ways[first]):
                trial = way @ self._axes * self._sizes[first]
                found = self._search(trial, np.asarray(~unbounded.all(axis=0)))
                self._learn(way, found / self._sizes[first], self._regimes_of(trial[None])[0])
        while True:
            usage = np.maximum(others, np.where(self.settled, self.usage, 0).max(axis=1))
            worst = usage.max() * (1 + 1e-9)
            doubt = ~self.settled & (
                self.usage > (worst if worst > 1.001 else min(worst, _SURE_PASS))
            )
            if doubt.any():
                case = self._next(doubt, others)
                self._settle(case, doubt[case])
            elif (leader := int(usage.argmax())) in self._whole:
                return
            else:
                self._settle(leader, np.ones_like(doubt[leader]))

    def _next(self, doubt: Flags, others: Floats) -> int:
        """The likeliest to be the worst; before that, those that surround the rest."""
        bound = np.where(doubt, self.usage, 0).max(axis=1)
        unbounded = np.flatnonzero(np.isinf(bound))
        if not len(unbounded):
            return int(bound.argmax())
        if not len(self._known_ways):
            return int(unbounded[others[unbounded].argmax()])
        return int(unbounded[(self._ways[unbounded] @ self._known_ways.mean(axis=0)).argmin()])

    def _settle(self, case: int, parts: Flags, bounds_others: bool = True) -> None:
        self.usage[case, parts] = self._search(case, parts)[parts]
        self.settled[case, parts] = True
        self._whole |= {case} if parts.all() else set()
        if bounds_others and self._sizes[case]:
            self._scale_to_others(case, parts)
            self._learn(self._ways[case], self.usage[case] / self._sizes[case], self._regimes[case])

    def _scale_to_others(self, case: int, parts: Flags) -> None:
        """Settles the loads that differ from this one only in size."""
        each = np.where(parts, self.usage[case] / self._sizes[case], 0)
        alike = (norm(self._ways - self._ways[case]) < 1e-9)[:, None] & parts & ~self.settled
        self.usage[alike] = np.outer(self._sizes, each)[alike]
        self.settled |= alike

    def _learn(self, way: Floats, usage: Floats, regime: Ints) -> None:
        """Tightens the bounds with a load of unit size, taken with any of its neighbours."""
        ways = self._known_ways = np.vstack([self._known_ways, way])
        known = self._known_usage = np.vstack([self._known_usage, np.minimum(usage, 1e100)])
        regimes = self._known_regimes = np.vstack([self._known_regimes, regime])
        near = np.argsort(-ways[:-1] @ way)[:_NEIGHBOURS].tolist()
        sets = np.array([(-1, *rest) for rest in combinations(near, len(way) - 1)], dtype=np.intp)
        rows = np.flatnonzero(~self.settled.all(axis=1))
        if not len(sets) or not len(rows):
            return
        sets, targets = sets[np.abs(np.linalg.det(ways[sets])) > 1e-12], self._ways[rows]
        shares = targets @ np.linalg.inv(ways[sets])
        angles = np.arccos(np.clip(targets @ ways[sets].transpose(0, 2, 1), -1, 1))
        weights = np.abs(shares) * (_NOT_LINEAR + _RESERVE * angles)
        among, target = np.nonzero(shares.min(axis=2) >= -1e-9)
        jumps = np.where(~regimes[sets[among]] & self._regimes[rows[target], None], _JUMP, 1)
        total = (weights[among, target, :, None] * jumps * known[sets[among]]).sum(axis=1)
        bound = np.full(self.usage[rows].shape, np.inf)
        np.minimum.at(bound, target, np.where(total > 1e50, np.inf, total))
        bound *= self._sizes[rows, None]
        self.usage[rows] = np.minimum(self.usage[rows], np.where(self.settled[rows], np.inf, bound))


def _enclosing(ways: Floats, known: Floats) -> Floats:
    """Three directions of which, with `known`, all these are sums.

    A triangle round a bundle; else the other corners of a tetrahedron.
    """
    middle = ways.mean(axis=0)
    if len(ways) < 4 or (ways @ middle).min() < 0.3 * norm(middle):
        return np.asarray(_TRIPOD @ np.vstack([known, np.linalg.svd(known[None])[2][1:]]))
    flat = ways / (ways @ middle)[:, None]
    centre = flat.mean(axis=0)
    _, spread, axes = np.linalg.svd(flat - centre, full_matrices=False)
    spread = np.maximum(spread[:2], 1e-9)
    points = (flat - centre) @ axes[:2].T / spread
    angles = np.radians(np.arange(0, 120, 10)[:, None] + np.array([0, 120, 240]))
    normals = np.stack([np.cos(angles), np.sin(angles)], axis=2)
    reach = (normals @ points.T).max(axis=2)
    best = int(reach.sum(axis=1).argmin())
    corners = [
        np.linalg.solve(normals[best, pair], reach[best, pair]) for pair in ([0, 1], [1, 2], [2, 0])
    ]
    found = centre + 1.001 * np.array(corners) * spread @ axes[:2]
    return np.asarray(found / norm(found)[:, None])
