"""A load case must count as harsher than another wherever its search assumes more."""

from itertools import permutations

import numpy as np
import pytest
from hand_joints import analysed, mirrored, strips, turned
from joints import assembly, box, butt_splice, plate
from rule_joints import stack

from freecad_rivet.core.load_cases import cases_in_list
from freecad_rivet.core.rules import RULE_SETS
from freecad_rivet.core.rules.regimes import regimes

PAIR = [(50, 30), (50, 70)]
DENTED = [(-300, 0), (100, 0), (100, 100), (-90, 100), (-100, 99), (-110, 100), (-300, 100)]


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


@pytest.mark.parametrize("quarter", range(4))
@pytest.mark.parametrize("dented", [DENTED, [(x, 100 - y) for x, y in DENTED]])
def test_at_an_inside_corner_each_degree_of_an_oblique_pull_stands_alone(quarter, dented):
    outlines = dented, box(0, 400, 0, 100), PAIR
    upper, lower, points = (turned(each, 90 * quarter) for each in outlines)
    model = assembly([plate("upper", upper, 6, 4), plate("lower", lower, 0, 6)], points, 10)
    assert all_apart(marks(model, 90 * quarter + np.arange(165, 195)))
    assert len(set(marks(model, 90 * quarter + np.arange(-20, 20)))) == 1


@pytest.mark.parametrize(
    ("shape", "alone"),
    [
        ({"outline": mirrored([(-300, 30), (100, 0)])}, False),
        ({"cutouts": [box(-200, -100, 40, 60)]}, True),
        ({"outline": mirrored([(-300, 0), (-100, 0), (100, 0)])}, False),
        ({"outline": mirrored([(-300, 30), (-200, 0), (80, 0), (100, 10)])}, False),
        ({"outline": [(-300, 0), (100, 0), (100, 100), (-300, 100), (-290, 50)]}, True),
        ({"outline": [(-300, 0), (100, 0), (100, 100), (-100, 99), (-300, 100)]}, True),
    ],
)
def test_windows_and_dents_are_inside_corners_and_bevels_are_not(shape, alone):
    first, second = marks(strips(PAIR, **shape), (170, 171))
    assert (first != second) == alone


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


def test_many_cases_in_one_direction_scale_from_one_search():
    """The net section of 80 × 4 at 20 MPa governs them all."""
    forces = [100 * k for k in range(1, 15)]
    weak = {"tension": 20, "shear": 110, "bearing": 350}
    result = analysed(strips(PAIR), allowables=weak, load_cases=cases_in_list(forces)).result()
    assert [case.margin + 1 for case in result.cases] == pytest.approx([6400 / f for f in forces])


def test_a_patch_pushed_towards_its_longer_end_is_held_there_in_full():
    """It reaches 36 and 19 past its rivets. Under a force across, that end takes only half."""
    specs = [plate("patch", box(14, 69, -10, 110), 6, 4), plate("b", box(0, 400, -50, 150), 0, 6)]
    pushed, across = marks(assembly(specs, PAIR, 10), (10, 100))
    assert pushed & ~across
