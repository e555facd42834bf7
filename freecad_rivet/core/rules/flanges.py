"""A riveted wall that bends between its rivets and the leg that pulls it."""

import numpy as np

from ..geometry.arrays import Floats
from ..model.joint import Joint
from ..sharing.prying import Flange
from ..words.language import tr
from ..words.terms import given, least, length, load, named
from .modes import Mode
from .plate_rule import PlateRule
from .shank import Shank


def flange_bending(
    joint: Joint, index: int, strips: Flange, rule: PlateRule | None, shank: Shank | None
) -> tuple[Mode | None, Floats]:
    """The wall's check, and its rivets' tension with prying."""
    stub, demand = strips.stub, load("F", strips.bending)
    if rule is None:
        return None, strips.tension
    t = length("t", joint.stacks.thickness[strips.stacks, index] * joint.plates[index].remaining)
    hinge = length("w", strips.width) * t**2 / 4 * rule.bending
    if stub is None:
        clause = tr(
            "Plastic hinge in the riveted leg, at the lever arm b′ of the AISC Manual, part 9"
        )
        resists = hinge / length("b′", strips.lever)
        return Mode("plate_bending", clause, strips.stacks, demand, resists, index), strips.tension

    # The third mode, of the rivet alone, is its check in tension.
    m, n, mp = length("m", stub.to_stem), length("n", stub.to_toe), named("Mp", hinge, "moment")
    rivet = given("Ft", np.inf, "force") if shank is None else shank.resistance[strips.stacks]
    flange_yields = named("R1", 2 * mp / m, "force")
    both_fail = named("R2", (mp + n * named("Ft", rivet, "force")) / (m + n), "force")
    resists = least(flange_yields, both_fail) if shank else flange_yields
    # Prying is taken in the proportion that it has as the stub fails.
    prying = np.maximum(m.value - mp.value / np.minimum(resists.value, rivet.value), 0) / n.value
    clause = tr("T-stub, modes 1 and 2 of EN 1993-1-8, Table 6.2")
    mode = Mode("plate_bending", clause, strips.stacks, demand, resists, index)
    return mode, np.maximum(strips.tension, stub.pull * (1 + prying))
