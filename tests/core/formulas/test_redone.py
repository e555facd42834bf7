"""Every printed working is done again from its text alone, as a checker would on a calculator."""

import math
import operator
import re
from dataclasses import replace

import numpy as np
import pytest
from hand_joints import analysed, leg, on_base, strips
from joints import box
from random_joints import rough_case
from rule_joints import stack

from freecad_rivet.core.analysis import Analysis
from freecad_rivet.core.results.records import MODE_NAMES
from freecad_rivet.core.rules import RULE_SETS
from freecad_rivet.core.words import terms, text

PYTHON = {"×": "*", "−": "-", "²": "**2", "³": "**3", "⁴": "**4", "π": "pi", "√": "sqrt"}
PAIR = [(50, 30), (50, 70)]
MATERIAL = {"classic": "S235", "eurocode3": "S235", "aircraft": "2024-T3"}


def redone(numbers):
    source = numbers.replace("√3", "√(3)").translate(str.maketrans(PYTHON))
    return eval(
        source, {"__builtins__": {"min": min, "max": max}, "sqrt": math.sqrt, "pi": math.pi}
    )


def results_of(working):
    """What each line finds, by its symbol, once its numbers are seen to give that."""
    found = {}
    for line in working.split("; "):
        symbol, *sides, answer = line.split(" = ")
        found[symbol] = float(answer.split()[0])
        if sides and not re.search("[A-Za-z]", re.sub("min|max", "", sides[-1])):
            assert redone(sides[-1]) == pytest.approx(found[symbol], rel=1e-3, abs=1e-6), line
        else:  # a value that is given, or looked up
            assert symbol == "F" or not re.search("[·/+−]", "".join(sides)), line
    return found


def results(rules):
    def of(model, **options):
        found = analysed(model, MATERIAL[rules], rules=rules, **options)
        return Analysis(found.joint, found.options).result()

    yield from (rough_case(seed).check(rules) for seed in range(6))
    yield of(strips(PAIR, gap=2), rivet_type="semi_tubular", direction=(-4, 1, 3))
    yield of(strips([(90, 30), (83, 70)], 2, 2), direction=(1, 0, 1), rated_shear=900)
    yield of(strips([(83, 50)], 2, 2), force=None)
    yield of(strips([(40, 40), (60, 60)], hole=15, legs=leg(box(-300, 100, 0, 4), 13, 38)))
    yield of(strips([(40, 50), (240, 50)], overlap=280), line_load=30, force=None)
    yield of(strips(PAIR), pressure=0.1, shell_diameter=900, force=None)
    yield of(stack(PAIR, (4, 8, 4), 10, 100, 30, pulled=(1,)))
    yield of(on_base([(-40, 60), (40, 60)], (-70, 70), (-4, 4)), direction=(0, 0, 1))


@pytest.mark.parametrize("system", [text.SI, text.US])
@pytest.mark.parametrize("rules", RULE_SETS)
def test_every_working_gives_its_printed_result(rules, system):
    text.set_unit_system(system)
    try:
        every, newtons = list(results(rules)), text.unit("force").size
    finally:
        text.set_unit_system(text.SI)
    checks = [check for result in every for check in result.checks]
    for check in checks:
        found = results_of(check.working)
        assert found["R"] * newtons == pytest.approx(check.resistance, rel=1e-4, abs=1e-6)
        if check.demand is not None:
            assert found["F"] * newtons == pytest.approx(check.demand, rel=1e-4)
        assert "; ".join(map(str, check.steps)) == check.working
    for running in filter(None, (result.running for result in every)):
        force = results_of(running.working)["F"] * newtons
        assert force == pytest.approx(running.flow * running.length, rel=1e-4)
    assert set(MODE_NAMES) - {check.mode for check in checks} <= {"tear_out", "edge_splitting"}


def any_term(rng, depth):
    if depth == 0:
        return terms.given("x", rng.integers(1, 40, 3) * rng.choice([-0.5, 0.5], 3))
    first, second = any_term(rng, rng.integers(depth)), any_term(rng, depth - 1)
    joins = [
        *(operator.add, operator.sub, operator.mul, terms.least, terms.hypot),
        lambda a, b: a / terms.at_least(b, 0.5),
        lambda a, b: 2 - b**2,
        lambda a, b: terms.where(a.value > 0, a, b),
    ]
    return joins[rng.integers(len(joins))](first, second)


@pytest.mark.parametrize("seed", range(5))
def test_brackets_keep_the_meaning_of_any_formula(seed):
    rng = np.random.default_rng(seed)
    for _ in range(40):
        term = terms.named("y", any_term(rng, 4))
        written = [redone(terms.steps([term], (k,))[-1].numbers) for k in range(3)]
        assert written == pytest.approx(term.value.tolist())


def test_a_step_shows_one_entry_with_its_loads_scaled():
    force, area = (
        terms.load("F", np.array([[1.0], [300.0]])),
        terms.given("A", np.array([2, 8]), "area"),
    )
    (step,) = terms.steps([terms.named("σ", force / area, "stress")], (1, 1), scale=2)
    assert str(step) == "σ = F/A = 600 / 8 = 75 MPa"
    assert str(replace(step, remark="at most")).endswith("75 MPa at most")


def test_a_wrong_working_is_noticed():
    with pytest.raises(AssertionError):
        results_of("R = d·t = 2 × 3 = 7 N")
