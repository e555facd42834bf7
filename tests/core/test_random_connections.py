"""What holds for any connection, on seeded random ones of several members and planes."""

from dataclasses import replace

import numpy as np
import pytest
from random_connections import KINDS, Built

from freecad_rivet.core.analysis import Analysis, fit_connection
from freecad_rivet.core.loads.diagram import resultant
from freecad_rivet.core.sharing.free_bodies import FreeBodies

CASES = [(kind, seed) for kind in KINDS for seed in range(8)]


def analysed(built):
    return Analysis(fit_connection(built.assemblies(), built.options)[0], built.options)


@pytest.mark.parametrize("sharing", ["rigid", "icr"])
@pytest.mark.parametrize(("kind", "seed"), CASES)
def test_every_part_is_in_equilibrium(kind, seed, sharing):
    built = Built.random(kind, seed, sharing=sharing)
    found = analysed(built)
    bodies = FreeBodies(found.diagram, found.planes, 0)
    size = sum(np.linalg.norm(load.force) for load in built.options.loads)
    for part in found.connection.parts:
        left = resultant(*bodies.on(part))
        assert np.abs(left / (1, 1, 1, 1e3, 1e3, 1e3)).max() < 1e-5 * size, part
    # A support takes what its part is left with, so the sums are what test it.
    ends = [*bodies.loads(), *bodies.supports()]
    assert np.abs(np.sum([end.force for end in ends], axis=0)).max() < 1e-5 * size
    # Each lap drops the couple of its two half thicknesses.
    turning = sum(np.cross(end.at, end.force) + end.moment for end in ends)
    laps = sum(np.linalg.norm(cases.on_planes[0], axis=1).sum() for cases in found.planes)
    assert np.linalg.norm(turning) < built.thickest * laps


@pytest.mark.parametrize(("kind", "seed"), CASES)
def test_a_load_and_its_support_can_be_swapped(kind, seed):
    built = Built.random(kind, seed)
    first = analysed(built).result()
    (reaction,), (load, *others) = first.supports, built.options.loads
    back = replace(
        load, places=built.options.supports, force=reaction.force, moment=reaction.moment
    )
    swapped = replace(built.options, loads=(back, *others), supports=load.places)
    second = analysed(replace(built, options=swapped)).result()
    assert second.margin == pytest.approx(first.margin, rel=1e-3, abs=1e-4)
    assert [r.shear for r in second.rivets] == pytest.approx(
        [r.shear for r in first.rivets], rel=1e-3, abs=1
    )


@pytest.mark.parametrize(("kind", "seed"), CASES)
def test_a_small_move_makes_a_small_change(kind, seed):
    built, random = Built.random(kind, seed), np.random.default_rng(seed)
    before, load = analysed(built).result().capacity, built.options.loads[0]
    moved = replace(load, at=tuple(load.centre + random.uniform(-0.05, 0.05, 3)))
    options = replace(built.options, loads=(moved, *built.options.loads[1:]))
    for changed in (
        replace(built, options=options),
        replace(built, nudge=random.uniform(-0.05, 0.05, 2)),
    ):
        assert analysed(changed).result().capacity == pytest.approx(before, rel=0.02)
