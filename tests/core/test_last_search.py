"""The kept search of the plates serves a load of another size, and nothing else."""

from dataclasses import replace

import numpy as np
import pytest
from random_joints import capacities, random_case

from freecad_rivet.core.analysis import Analysis, fit_joint
from freecad_rivet.core.rules import RULE_SETS, plates
from freecad_rivet.core.rules.last_search import LastSearch
from freecad_rivet.core.words import text


def checked(case, options, last=None):
    return Analysis(fit_joint(case.model(), options)[0], options).with_plates(last).result()


@pytest.fixture
def searches(monkeypatch):
    made, search = [], plates.assess
    monkeypatch.setattr(plates, "assess", lambda *given: made.append(1) or search(*given))
    return made


@pytest.mark.parametrize("rules", RULE_SETS)
@pytest.mark.parametrize("seed", range(6))
def test_a_larger_load_is_not_searched_again(rules, seed, searches):
    case, last = random_case(seed), LastSearch()
    checked(case, case.options(rules), last)
    heavy = replace(case, force=case.force * 4, moment=case.moment * 4)
    kept = checked(heavy, heavy.options(rules), last)
    assert len(searches) == 1
    assert kept == checked(heavy, heavy.options(rules), LastSearch())
    plain = checked(heavy, heavy.options(rules))
    assert capacities(kept) == pytest.approx(capacities(plain), rel=1e-9)
    assert kept.efficiency == pytest.approx(plain.efficiency, rel=1e-9)
    assert {c.working.split()[-2] for c in kept.checks} == {
        c.working.split()[-2] for c in plain.checks
    }


CHANGES = {
    "direction": lambda case: replace(case, force=-case.force),
    "moment": lambda case: replace(case, moment=case.moment + 1e5),
    "thickness": lambda case: replace(case, thicknesses=[t * 0.9 for t in case.thicknesses]),
    "material": lambda case: replace(case, strengths=[0.8 * k for k in case.strengths]),
    "holes": lambda case: replace(case, holes=case.holes + 2),
    "places": lambda case: replace(case, points=case.points + np.array([0, 3])),
    "outline": lambda case: replace(
        case, outlines=[(name, [(x, 0.9 * y) for x, y in loop]) for name, loop in case.outlines]
    ),
}


@pytest.mark.parametrize("change", CHANGES)
@pytest.mark.parametrize("seed", range(3))
def test_any_other_change_is_searched(change, seed):
    case, last = random_case(seed), LastSearch()
    before = checked(case, case.options("eurocode3"), last)
    case = CHANGES[change](case)
    after = capacities(checked(case, case.options("eurocode3"), last))
    assert after != pytest.approx(capacities(before))
    assert after == pytest.approx(capacities(checked(case, case.options("eurocode3"))), rel=1e-9)


@pytest.mark.parametrize(
    "change", [{"rules": "aircraft"}, {"thickness_loss": {0: 1.0}}, {"sharing": "icr"}]
)
def test_other_options_are_searched(change):
    case, last = random_case(0), LastSearch()
    checked(case, case.options("classic"), last)
    options = replace(case.options("classic"), **change)
    assert capacities(checked(case, options, last)) == pytest.approx(
        capacities(checked(case, options)), rel=1e-9
    )


def test_other_units_are_written_out_anew():
    case, last = random_case(0), LastSearch()
    checked(case, case.options("classic"), last)
    text.set_unit_system(text.US)
    try:
        options = case.options("classic")
        assert checked(case, options, last) == checked(case, options, LastSearch())
    finally:
        text.set_unit_system(text.SI)
