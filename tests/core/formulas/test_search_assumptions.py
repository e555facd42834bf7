"""A load case must count as harsher than another wherever its search assumes more."""

from itertools import permutations

import numpy as np
import pytest
from hand_joints import analysed, mirrored, strips, turned
from joints import assembly, box, butt_splice, plate
from rule_joints import stack

from freecad_rivet.core.loads.case_tables import cases_in_list
from freecad_rivet.core.loads.envelope import NO_BOUND
from freecad_rivet.core.rules import RULE_SETS
from freecad_rivet.core.rules.search_assumptions import regimes

PAIR = [(50, 30), (50, 70)]
UPPER = box(-300, 100, 0, 100)


def marks(model, degrees, index=0, **options):
    """Of one plate's sections, under forces at these angles."""
    joint = analysed(model, direction=(-1, 0, 0), **options).joint
    forces = np.array([turned((1000, 0), angle, (0, 0)) for angle in degrees])
    return regimes(joint, forces, np.zeros(len(forces)), [None] * len(joint.plates))[:, 2 * index]


def all_apart(found):
    return all(one & ~other for one, other in permutations(found, 2))


def test_a_strip_is_cut_obliquely_only_when_pulled():
    pulled, also_pulled, across, pushed = marks(strips(PAIR), (170, 200, 100, 10))
    assert pulled == also_pulled
    assert across == pushed
    assert (bool(pulled & ~pushed), bool(pushed & ~pulled)) == (True, False)


def test_each_arm_of_a_cross_takes_the_whole_load_in_turn():
    assert all_apart(marks(strips(PAIR, outline=box(-300, 700, -300, 400)), (10, 100, 190, 280)))


def unbounded(*arguments, **options):
    return (marks(*arguments, **options) & NO_BOUND > 0).tolist()


@pytest.mark.parametrize("quarter", range(4))
@pytest.mark.parametrize("first", [0, 2])
def test_a_stubby_plate_has_no_bound_under_a_pull_over_a_hundredth_off_its_axis(quarter, first):
    outlines = np.roll(box(-60, 100, 0, 100), first, axis=0), box(0, 400, 0, 100), PAIR
    upper, lower, points = (turned(each, 90 * quarter) for each in outlines)
    model = assembly([plate("upper", upper, 6, 4), plate("lower", lower, 0, 6)], points, 10)
    degrees = 90 * quarter + np.array([180.55, 180.6, 160, 20, 100])
    as_held = unbounded(model, degrees + 180, loaded=(1,), held=(0,))
    assert unbounded(model, degrees) == as_held == [False, True, True, False, False]


@pytest.mark.parametrize(
    ("outline", "is_strip"),
    [
        (box(-99.52, 100, 0, 100), True),
        (box(-99.48, 100, 0, 100), False),
        (box(-300, 100, 0, 100.48), True),
        (box(-300, 100, 0, 100.52), False),
    ],
)
def test_a_strip_runs_on_one_way_by_its_width_within_half_a_millimetre(outline, is_strip):
    assert unbounded(strips(PAIR, outline=outline), [170]) == [not is_strip]


@pytest.mark.parametrize(("length", "is_strip"), [(99.52, True), (99.48, False)])
def test_a_cover_is_a_strip_if_it_is_as_long_as_it_is_wide(length, is_strip):
    specs = [plate("a", box(-300, 0, 0, 100), 0, 6), plate("b", box(0, 300, 0, 100), 0, 6)]
    specs.append(plate("cover", box(-length / 2, length / 2, 0, 100), 6, 4))
    model = assembly(specs, [(x, y) for x in (-25, 25) for y in (30, 70)], 10)
    assert unbounded(model, [170], 2) == [not is_strip]


def test_a_load_at_45_degrees_has_no_bound():
    assert unbounded(strips(PAIR), (134.9, 135, 135.1, 45)) == [False, True, False, True]


@pytest.mark.parametrize(
    ("shape", "is_plain"),
    [
        ({"cutouts": [box(-200, -100, 40, 60)]}, False),
        ({"outline": mirrored([(-300, 0), (-100, 0), (100, 0)])}, True),
        ({"outline": mirrored([(-300, 0), (81, 0), (100, 20)])}, True),  # 380 of 40,000 are trimmed
        ({"outline": mirrored([(-300, 0), (79, 0), (100, 20)])}, False),
        ({"outline": mirrored([(-300, 0.5), (100, 0)])}, True),
        ({"outline": [*UPPER, (-299, 50)]}, False),
        ({"outline": [*UPPER[:3], (-100, 99), UPPER[3]]}, False),
    ],
)
def test_only_a_rectangle_with_no_window_or_dent_has_bounds(shape, is_plain):
    assert unbounded(strips(PAIR, **shape), [180]) == [not is_plain]


def test_plates_side_by_side_stand_alone_and_a_stack_or_a_butt_does_not():
    specs = [plate(str(y), box(-300, 100, y, y + 45), 6, 4) for y in (0, 55)]
    abreast = assembly([*specs, plate("base", box(0, 400, 0, 100), 0, 6)], PAIR, 10)
    assert all_apart(marks(abreast, (170, 171), loaded=(0, 1), held=(2,)))
    for model in (stack(PAIR, (4, 8, 4), 10, 100, 30, pulled=(1,)), butt_splice()):
        first, second = marks(model, (170, 171))
        assert first == second


def test_an_eccentric_load_is_no_harsher_on_a_classic_block():
    found = analysed(strips(PAIR))
    rules = [RULE_SETS["classic"].plate_rule(p, found.options) for p in found.joint.plates]
    assert not regimes(found.joint, np.array([(-1000, 0)]), np.array([1e5]), rules)[0, 1::2].any()


@pytest.mark.parametrize("cutouts", [[], [box(-200, -100, 45, 55)]])
def test_many_cases_in_one_direction_have_margins_in_proportion(cutouts):
    """The net section of 80 × 4 at 20 MPa governs them all."""
    forces = [100 * k for k in range(1, 15)]
    weak = {"tension": 20, "shear": 110, "bearing": 350}
    result = analysed(
        strips(PAIR, cutouts=cutouts), allowables=weak, load_cases=cases_in_list(forces)
    ).result()
    assert [case.margin + 1 for case in result.cases] == pytest.approx([6400 / f for f in forces])


def test_a_patch_pushed_towards_its_longer_end_is_held_there_in_full():
    """It reaches 36 and 19 past its rivets. Under a force across, that end takes only half."""
    specs = [plate("patch", box(14, 69, -10, 110), 6, 4), plate("b", box(0, 400, -50, 150), 0, 6)]
    pushed, across = marks(assembly(specs, PAIR, 10), (10, 100))
    assert pushed & ~across
