"""Seeded property tests over every rule set and sharing method."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from joints import box
from random_joints import capacities, random_case, rough_case

from freecad_rivet.core.analysis import fit_joint
from freecad_rivet.core.geometry.plane import cross
from freecad_rivet.core.loads.applied import loads_on
from freecad_rivet.core.rules import RULE_SETS
from freecad_rivet.core.sharing import SHARING_METHODS

every_method = pytest.mark.parametrize(
    ("rules", "sharing", "seed"), list(product(RULE_SETS, SHARING_METHODS, range(6)))
)
every_rule_set = pytest.mark.parametrize(("rules", "seed"), list(product(RULE_SETS, range(12))))


def any_case(seed):
    return rough_case(seed) if seed % 6 >= 3 else random_case(seed)


def assert_same(first, second, sharing):
    # Flexible plates are meshed, and a mesh does not turn exactly with its plate.
    slack = 0.02 if sharing == "flexible" else 1e-5
    assert first.capacity == pytest.approx(second.capacity, rel=slack)
    if sharing != "flexible":
        assert capacities(first) == pytest.approx(capacities(second), rel=1e-4)
        assert first.verdict == second.verdict


@every_method
def test_rivet_forces_balance_the_load(rules, sharing, seed):
    case = any_case(seed)
    options = case.options(rules, sharing)
    joint, _ = fit_joint(case.model(), options)
    pushes = SHARING_METHODS[sharing](joint, loads_on(joint, options)[0], options).on_plates
    moments = cross((joint.stacks.position - case.at)[:, None], pushes).sum(axis=0)
    assert pushes[:, 0].sum(axis=0) == pytest.approx(-case.force, abs=0.1)
    assert moments[0] == pytest.approx(-case.moment, abs=10)
    assert pushes.sum(axis=1) == pytest.approx(0, abs=0.1)  # each rivet is in balance too
    for cover in set(range(1, len(joint.plates))) - set(case.held):
        assert [*pushes[:, cover].sum(axis=0), moments[cover] / 100] == pytest.approx(
            [0] * 3, abs=0.1
        )


@every_method
def test_placement_and_mirroring_change_nothing(rules, sharing, seed):
    case, rng = any_case(seed), np.random.default_rng(seed + 50)
    angle, shift, hand = rng.uniform(0, 7), rng.uniform(-900, 900, 2), (-1) ** seed
    turn = np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle) * hand, np.cos(angle) * hand]])
    moved = replace(
        case,
        outlines=[(name, np.array(outline) @ turn + shift) for name, outline in case.outlines],
        points=case.points @ turn + shift,
        idle=case.idle @ turn + shift,
        force=case.force @ turn,
        at=case.at @ turn + shift,
        moment=case.moment * hand,
    )
    assert_same(moved.check(rules, sharing), case.check(rules, sharing), sharing)


@every_method
def test_the_order_of_plates_and_rivets_changes_nothing(rules, sharing, seed):
    case = any_case(seed)
    last = len(case.outlines) - 1
    reordered = replace(
        case,
        outlines=case.outlines[::-1],
        levels=case.levels[::-1],
        points=case.points[::-1],
        holes=case.holes[::-1],
        loaded=last,
        held=tuple(last - k for k in case.held),
    )
    assert_same(reordered.check(rules, sharing), case.check(rules, sharing), sharing)


@every_method
def test_capacity_does_not_depend_on_the_size_of_the_load(rules, sharing, seed):
    case, scale = any_case(seed), 10.0 ** (2 * seed - 5)
    scaled = replace(
        case, force=case.force * scale, moment=case.moment * scale, lift=case.lift * scale
    )
    assert capacities(scaled.check(rules, sharing)) == pytest.approx(
        capacities(case.check(rules, sharing)), rel=1e-5
    )


@pytest.mark.parametrize("rules", RULE_SETS)
def test_a_load_at_45_degrees_is_no_stronger_than_one_to_either_side(rules):
    """There the assumed supports change, and rounding must not choose the milder ones."""
    outlines = [("main", box(-250, 120, -60, 60)), ("other", box(0, 120, -300, 300))]
    case = replace(random_case(0), outlines=outlines, moment=0)

    def at(degrees):
        force = 5e3 * np.array([np.cos(np.radians(degrees)), np.sin(np.radians(degrees))])
        return capacities(replace(case, force=force).check(rules))

    for degrees in (45, 135, 225, 315):
        before, here, after = (at(degrees + step) for step in (-0.01, 0, 0.01))
        for key in before.keys() & after.keys():
            assert here[key] <= 1.002 * min(before[key], after[key]), (degrees, key)


def assert_no_weaker(after, before):
    old = capacities(before)
    assert after.capacity >= before.capacity * (1 - 1e-9)
    assert not [key for key, new in capacities(after).items() if new < old.get(key, 0) * (1 - 1e-9)]


@every_rule_set
def test_a_thicker_plate_never_lowers_a_capacity(rules, seed):
    case = any_case(seed)
    for level in range(len(case.thicknesses)):
        thicker = [t * (1.4 if k == level else 1) for k, t in enumerate(case.thicknesses)]
        assert_no_weaker(replace(case, thicknesses=thicker).check(rules), case.check(rules))


@every_rule_set
def test_a_stronger_material_never_lowers_a_capacity(rules, seed):
    case = any_case(seed)
    for index in range(len(case.strengths)):
        stronger = [1.5 if k == index else 1 for k in range(len(case.strengths))]
        assert_no_weaker(replace(case, strengths=stronger).check(rules), case.check(rules))


@every_rule_set
def test_a_slightly_untidy_model_is_no_stronger(rules, seed):
    """Drawn models are never exact, and no search may lose its weakest path over that."""
    rng = np.random.default_rng(seed)
    angle = rng.choice([np.pi, np.pi, np.pi / 2, 0])
    tidy = replace(
        random_case(seed), force=5e3 * np.array([np.cos(angle), np.sin(angle)]), moment=0
    )
    tidy = replace(tidy, at=tidy.points[tidy.points[:, 0] < 120].mean(axis=0))
    angle += np.radians(rng.uniform(-0.4, 0.4))
    untidy = replace(
        tidy,
        points=tidy.points + rng.uniform(-0.02, 0.02, tidy.points.shape),
        force=5e3 * np.array([np.cos(angle), np.sin(angle)]),
    )
    before, after = capacities(tidy.check(rules)), capacities(untidy.check(rules))
    # Far along a tail, a tilted line of force really does change the bending of the gross section.
    weakest = {
        key: value
        for key, value in before.items()
        if key[0] != "gross_section" and value < 20 * min(before.values())
    }
    assert {
        key: after[key] / value for key, value in weakest.items() if after[key] > 1.04 * value
    } == {}
