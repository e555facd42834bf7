"""Parts as rigid bodies with six freedoms, on a spring for each shear plane of each rivet."""

from collections.abc import Mapping, Sequence

import numpy as np

from ..geometry.arrays import Floats
from ..geometry.plane import norm
from ..model.interfaces import Interface

HELD = -1
_NO_STIFFER = 1.05  # shear alone is used where it stores no more energy than this, by ratio
_MOST_ROUNDS = 20


class Unheld(Exception):
    """The springs cannot balance a load."""


def motions(axes: Floats, arm: Floats) -> Floats:
    """From a body's travel and turn at the origin to an interface's six motions, `arm` away."""
    x, y, z = arm
    along = np.hstack([axes, axes @ np.array([[0, z, -y], [-z, 0, x], [y, -x, 0]])])
    turns = np.hstack([np.zeros((3, 3)), [axes[2], -axes[1], axes[0]]])
    return np.array([along[0], along[1], turns[0], along[2], turns[1], turns[2]])


class Bodies:
    """`sides` holds, for each interface, the lower and the upper (body, its `motions`).

    `grounded` holds the stiffness with which a body's own supports hold it.
    Turns are measured as travel at `radius`, which keeps the system well scaled.
    """

    def __init__(
        self,
        interfaces: Sequence[Interface],
        sides: Sequence[Sequence[tuple[int, Floats]]],
        count: int,
        radius: float,
        grounded: Mapping[int, Floats] | None = None,
    ) -> None:
        self._scale = np.tile([1, 1, 1, 1 / radius, 1 / radius, 1 / radius], count)
        slip = np.zeros((len(interfaces), 6, count + 1, 6))  # the last body is the ground
        for row, ((below, lower), (above, upper)) in enumerate(sides):
            slip[row, :, below] -= lower
            slip[row, :, above] += upper
        self._slip = slip[:, :, :count].reshape(len(interfaces), 6, 6 * count) * self._scale
        self._stiffness = np.array([each.stiffness for each in interfaces]).reshape(-1, 6, 6)
        ground = np.zeros((count, 6, count, 6))
        for body, spring in (grounded or {}).items():
            ground[body, :, body] = spring
        self._ground = ground.reshape(6 * count, -1) * np.outer(self._scale, self._scale)

    def passed(self, loads: Floats, contacts: Sequence[tuple[int, Floats]] = ()) -> Floats:
        """By load and interface, the six forces that the upper wall passes to the lower.

        `loads` is by load and body: a force, and its moment about the origin. `contacts` holds
        (interface, offsets from its centre) where the walls press hard on each other.
        """
        applied = loads.reshape(len(loads), -1) * self._scale
        passed, energy, balanced = self._solve(applied, self._stiffness)
        if not balanced.all():
            raise Unheld
        for case in np.flatnonzero(passed[..., 3:].any(axis=(1, 2))).tolist() if contacts else ():
            passed[case], energy[case] = self._pressed(applied[case], contacts)
        if passed[..., 3:].any():
            in_shear, more, balanced = self._solve(applied, self._stiffness * (np.arange(6) < 3))
            enough = balanced & (more <= _NO_STIFFER * energy)
            passed[enough] = in_shear[enough]
        return passed

    def _travel(self, applied: Floats, stiffness: Floats) -> tuple[Floats, Floats]:
        system = (self._slip.transpose(0, 2, 1) @ stiffness @ self._slip).sum(axis=0) + self._ground
        # A single rivet leaves a plate free to turn, which is harmless unless the load turns it.
        travel = np.linalg.lstsq(system, applied.T, rcond=1e-12)[0].T
        return travel, norm(travel @ system - applied)

    def _solve(self, applied: Floats, stiffness: Floats) -> tuple[Floats, Floats, Floats]:
        travel, misfit = self._travel(applied, stiffness)
        passed = (stiffness @ self._slip @ travel.T).transpose(2, 0, 1)
        # What is mere rounding out of the plane must not ask for checks in tension.
        sizes = np.abs(passed * self._scale[[0, 0, 3, 0, 3, 3]])
        passed[..., 3:] *= sizes[..., 3:] > 1e-7 * norm(applied)[:, None, None]
        return passed, (travel * applied).sum(axis=1), misfit <= 1e-6 * norm(applied)

    def _pressed(
        self, applied: Floats, contacts: Sequence[tuple[int, Floats]]
    ) -> tuple[Floats, float]:
        """Each round balances the load, so stopping early costs only accuracy."""
        stiffness = self._stiffness
        for _ in range(_MOST_ROUNDS):
            slips = self._slip @ self._travel(applied[None], stiffness)[0][0]
            before, stiffness = stiffness, self._stiffness.copy()
            for row, offsets in contacts:
                rises = np.column_stack([np.ones(len(offsets)), offsets])
                closed = rises[rises @ slips[row, 3:] < 0]
                stiffness[row, 3:, 3:] += stiffness[row, 0, 0] * closed.T @ closed
            if np.array_equal(before, stiffness):
                break
        passed, energy, _ = self._solve(applied[None], stiffness)
        return passed[0], float(energy[0])
