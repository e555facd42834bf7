"""The instantaneous-centre method: the forces as the farthest rivet reaches its limit."""

import numpy as np

from ..errors import RivetError
from ..geometry.arrays import Floats
from ..geometry.plane import cross, norm
from ..loads.applied import Load
from ..loads.forces import Forces
from ..model.joint import Joint
from ..model.options import Options
from ..words.language import tr
from . import rigid

# Crawford and Kulak: R = Rult·(1 − e^(−10Δ))^0.55, up to Δ = 0.34 in. Slip is taken as a share of
# that limit, so the answer depends on no unit.
_RATE, _POWER = 3.4, 0.55
AT_THE_LIMIT = float((1 - np.exp(-_RATE)) ** _POWER)  # 0.9815
_CONCENTRIC = 1e-7  # eccentricity, over the group's radius
_SETTLED, _GOOD_ENOUGH, _MOST_STEPS = 1e-8, 1e-4, 60


def share(joint: Joint, load: Load, options: Options) -> Forces:
    """What each pair of plates passes between them is shared anew among their rivets."""
    elastic, stacks = rigid.share(joint, load, options), joint.stacks
    stack, lower, upper = stacks.planes
    on_planes, excess = elastic.on_planes.copy(), 1.0
    pair = np.where(stacks.sound[stack], lower * len(joint.plates) + upper, -1)
    for key in np.unique(pair[pair >= 0]):
        planes = np.flatnonzero(pair == key)
        forces, points = on_planes[planes], stacks.position[stack[planes]]
        if len(planes) > 1 and norm(forces).max() > elastic.noise:
            strength = joint.diameter[stack[planes]] ** 2
            moment = float(cross(points - points[0], forces).sum())
            on_planes[planes], turning = solve(
                points - points[0], strength, forces.sum(axis=0), moment
            )
            # AISC rates the group on Rult, although its farthest fastener stops just short of it.
            excess = 1 / AT_THE_LIMIT if turning else excess
    return Forces(stacks, on_planes, excess)


def coefficient(points: Floats, force: Floats, moment: float) -> float:
    """AISC's C = P/Rult for equal fasteners; under a moment alone, M/Rult."""
    forces, turning = solve(points, np.ones(len(points)), force, moment)
    rated = float(norm(forces).max()) / (AT_THE_LIMIT if turning else 1)
    return (float(norm(force)) or abs(moment)) / rated


def solve(points: Floats, strength: Floats, force: Floats, moment: float) -> tuple[Floats, bool]:
    """Forces that balance `force` and `moment` about the origin, and whether the group turns.

    The unknown is the plate's motion, not the centre itself, which may lie at infinity.
    """
    weight = strength / strength.sum()
    centroid = weight @ points
    offset = points - centroid
    radius = float(np.sqrt(weight @ (offset**2).sum(axis=1)))
    load = np.array([*force, (moment - cross(centroid, force)) / radius])
    size = float(norm(load))
    if abs(load[2]) <= _CONCENTRIC * size:
        return np.outer(weight, force), False
    # Slips are complex numbers: `modes @ motion` gives each rivet's.
    modes = np.ones((len(points), 3), dtype=complex)
    modes[:, 1], modes[:, 2] = 1j, (1j * offset[:, 0] - offset[:, 1]) / radius
    load = load / size
    state = _State(modes, weight, load, load)
    for _ in range(_MOST_STEPS):
        if state.misfit < _SETTLED:
            break
        state = state.improved()
    if not state.misfit < _GOOD_ENOUGH:
        raise RivetError(tr('The instantaneous centre cannot be found. Use sharing="rigid".'))
    # One elastic solve on the secant stiffnesses balances the load exactly.
    forces = state.secant * (modes @ state.secant_motion()) * size
    return np.stack([forces.real, forces.imag], axis=1), True


class _State:
    """A motion, scaled to the limit, and how far its forces are from the load's line."""

    def __init__(self, modes: Floats, weight: Floats, load: Floats, motion: Floats) -> None:
        self.modes, self.weight, self.load = modes, weight, load
        slip = modes @ motion
        travel = np.abs(slip)
        self.farthest = int(travel.argmax())
        limit = travel[self.farthest]
        self.motion, self.slip = motion / limit, slip / limit
        self.travel = np.maximum(travel / limit, 1e-14)
        self.yielded = -np.expm1(-_RATE * self.travel)
        self.secant = weight * self.yielded**_POWER / self.travel
        self.resultant = ((self.secant * self.slip).conj() @ modes).real
        aside = self.resultant - (self.resultant @ load) * load
        self.misfit = float(np.sqrt(aside @ aside))

    def secant_motion(self) -> Floats:
        return np.linalg.solve(((self.modes.conj().T * self.secant) @ self.modes).real, self.load)

    def improved(self) -> "_State":
        """Newton's step where it helps, else the secant one, which is slow but sure."""
        local = self.modes * (self.slip.conj() / self.travel)[:, None]
        along, across = local.real, local.imag
        tangent = self.secant * self.travel * _POWER * _RATE * (1 - self.yielded) / self.yielded
        system = np.zeros((4, 4))
        system[:3, :3] = (along.T * tangent) @ along + (across.T * self.secant) @ across
        system[:3, 3], system[3, :3] = -self.load, along[self.farthest]
        step = np.linalg.solve(system, np.append(-self.resultant, 0))[:3]
        best = self
        # A step of 0.55 lands on the cusp of the curve, where a rivet lies at the centre.
        for length in (1, _POWER, 0.25, 0.1):
            trial = _State(self.modes, self.weight, self.load, self.motion + length * step)
            if trial.misfit < best.misfit and trial.resultant @ self.load > 0:
                best = trial
            if best.misfit < self.misfit * (1 - length / 2):
                return best
        if best is self:
            return _State(self.modes, self.weight, self.load, self.secant_motion())
        return best
