"""A built-up beam under shear flow, taken as a cantilever with the shear force at its tip.

Its parts run the whole length side by side, so their shapes cannot tell where they are held.
"""

import numpy as np

from ..geometry.arrays import Floats
from ..geometry.plane import cross, quarter_turn, unit
from ..loads.applied import Load
from ..membrane.ends import End, Reaction
from ..membrane.solver import Membrane
from ..model.joint import Joint


def beam_end(joint: Joint, load: Load, plate: int, root: bool = True) -> End:
    way = unit(load.force) * (-1 if root else 1)
    holes = joint.stacks.in_plate(plate)[1]
    clear_of_rivets = (holes.centre @ way + holes.diameter / 2).max()
    return End(way, float(clear_of_rivets + (joint.plates[plate].outline @ way).max()) / 2)


def tip_shear(joint: Joint, load: Load, plate: int, membrane: Membrane, bearing: Floats) -> Floats:
    """The nodal loads of the shear force on the web. It turns the web against the rivets."""
    nodes, tip = membrane.mesh.nodes, beam_end(joint, load, plate, root=False)
    middle = (nodes.min(axis=0) + nodes.max(axis=0)) / 2
    couple = cross(nodes - middle, bearing).sum()
    opposite = np.zeros_like(bearing)
    # With no couple, the parts are stacked like planks and the force acts out of their plane.
    if plate not in joint.roles.held or abs(couple) < 1e-3 * load.size * np.ptp(
        nodes @ tip.direction
    ):
        return opposite
    share = load.size / len(joint.roles.held)
    opposite[np.argmax(nodes @ tip.direction)] = (
        np.sign(couple) * share * quarter_turn(tip.direction)
    )
    return Reaction(membrane, [tip], middle).to(opposite)
