import numpy as np
import pytest
from joints import assembly, box, check, codes, lap, plate

from freecad_rivet.core.loads.case_tables import cases_in_list
from freecad_rivet.core.loads.envelope import Envelope

GUSSET = [plate("tie", box(-200, 100, 20, 80), 3, 3), plate("gusset", box(0, 200, -100, 200), 0, 3)]
MODELS = {
    "diamond": lap([(20, 50), (50, 25), (50, 75), (80, 50)], thickness=2),
    "gusset": assembly(GUSSET, [(25, 35), (25, 65), (70, 35), (70, 65)], 10),
}
WEAK_PLATES = {"tension": 100, "shear": 900, "plate_shear": 60, "bearing": 2000}


def random_cases(count, spread, middle):
    values = np.random.default_rng(3).uniform(-1, 1, (count, 3)) * spread + middle
    return cases_in_list(
        [{"force": (1e4 * x, 1e4 * y, 0), "moment": 3e5 * m} for x, y, m in values.tolist()]
    )


@pytest.mark.parametrize(
    ("spread", "middle"),
    [((1, 1, 1), 0), ((0.2, 0.3, 0.3), (-1, 0, 0)), ((1, 1, 0), 0), ((1, 0, 0), 0)],
)
@pytest.mark.parametrize("name", MODELS)
def test_bounds_never_hide_the_worst_case(name, spread, middle):
    options = {"load_cases": random_cases(20, spread, middle), "allowables": WEAK_PLATES}
    quick, full = check(MODELS[name], **options), check(MODELS[name], every_case=True, **options)
    assert (quick.governing, quick.efficiency) == (full.governing, full.efficiency)
    for bounded, exact in zip(quick.cases, full.cases, strict=True):
        assert (
            bounded.margin == pytest.approx(exact.margin)
            if bounded.exact
            else bounded.margin <= exact.margin
        )


@pytest.mark.parametrize("sharing", ["rigid", "icr"])
@pytest.mark.parametrize("rules", ["classic", "eurocode3", "aircraft"])
def test_each_case_has_the_margin_that_it_has_alone(rules, sharing):
    cases = (*random_cases(3, 1, 0), *cases_in_list([("Lift", (100, 0, 400)), ("Push", -3000)]))
    model, options = MODELS["diamond"], {"rules": rules, "sharing": sharing}
    together = check(model, load_cases=cases, **options)
    alone = [check(model, load_cases=(case,), **options).margin for case in cases]
    assert [case.margin for case in together.cases] == pytest.approx(alone)
    assert together.governing_case == cases[int(np.argmin(alone))].name


def test_a_small_case_can_break_a_rule():
    model = lap([(50, 16), (50, 84)])
    assert not codes(check(model, force=9000), "error")
    cases = cases_in_list([9000, (0, 10, 0)])
    assert codes(check(model, load_cases=cases), "error") == {"end_distance"}


CROSS = [plate("a", box(-200, 300, 0, 80), 6, 6), plate("b", box(10, 90, -200, 300), 0, 1.5)]
STRONG_RIVETS = {"rules": "eurocode3", "allowables": {}, "rated_shear": 1e6}


@pytest.mark.parametrize("options", [{"allowables": WEAK_PLATES}, STRONG_RIVETS])
@pytest.mark.parametrize("middle", [(-0.7, 0.7, 0), (-0.7, -0.7, 0)])
def test_bounds_hold_where_the_assumed_support_changes(middle, options):
    """At 45° the support of a plate that runs on both ways jumps from both ends to one."""
    model = assembly(CROSS, [(30, 20), (30, 60), (70, 20), (70, 60)], 10)
    cases = random_cases(14, (0.05, 0.05, 0.05), middle)
    quick, full = (check(model, load_cases=cases, every_case=e, **options) for e in (False, True))
    assert quick.margin == pytest.approx(full.margin)
    assert all(a.margin <= b.margin + 1e-9 for a, b in zip(quick.cases, full.cases, strict=True))


def test_no_pass_rests_on_a_close_bound():
    loads = np.random.default_rng(5).uniform(-1, 1, (40, 3)) * 0.02 + (0.9, 0, 0)
    searched = []

    def search(case, parts):
        """A plate that is convex but for one load, which uses it a fifth more."""
        searched.append(case if isinstance(case, int) else None)
        usage = np.linalg.norm(loads[case] if isinstance(case, int) else case)
        return np.array([usage * (1.2 if searched[-1] == 7 else 1)])

    envelope = Envelope(loads, lambda table: np.zeros((len(table), 1), int), search)
    envelope.find_worst(np.linspace(0, 0.999, 40), np.zeros(40, bool))
    assert envelope.settled[7, 0]
    assert envelope.usage[7, 0] > 1


def test_bounds_hold_where_an_oblique_cut_grazes_an_inside_corner():
    bent = [(-200, 0), (100, 0), (100, 250), (40, 250), (40, 60), (-200, 60)]
    specs = [plate("bent", bent, 2, 2), plate("base", box(0, 400, -100, 100), -6, 8)]
    model = assembly(specs, [(20, 30), (50, 30), (80, 30), (70, 80)], 10)
    cases = random_cases(24, (0.2, 0.2, 0.2), (-0.7, -0.7, 0.5))
    options = {"load_cases": cases, "allowables": WEAK_PLATES, "sharing": "icr"}
    quick, full = (check(model, every_case=every, **options) for every in (False, True))
    assert all(a.margin <= b.margin + 1e-9 for a, b in zip(quick.cases, full.cases, strict=True))


NECKED = [(-300, 40), (-50, 0), (100, 0), (100, 100), (-50, 100), (-300, 50)]
NOTCHED = [(-300, 0), (100, 0), (100, 100), (-40, 100), (-50, 15), (-60, 100), (-300, 100)]
OUTLINES = {
    "necked": NECKED,
    "notched": NOTCHED,
    "patch": box(0, 100, 0, 100),
    "wide": box(-20, 100, -150, 100),
    "strip": box(-300, 100, 0, 100),
}


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("name", OUTLINES)
def test_no_bound_is_too_low_where_every_case_is_as_bad_as_the_next(name, seed):
    """Scaled so, a case is skipped on its bound alone, and not because others are far worse."""
    specs = [plate(name, OUTLINES[name], 0, 2), plate("base", box(0, 400, 0, 100), -9, 9)]
    model, rng = assembly(specs, [(20, 20), (50, 80), (80, 50)], 10), np.random.default_rng(seed)
    loads = np.round(rng.uniform(-1, 1, (18, 3)) * 2) + np.array([0, 0, 0.1])

    def usages(table, **options):
        cases = [{"force": (x, y, 0), "moment": 30 * m} for x, y, m in table.tolist()]
        result = check(model, load_cases=cases_in_list(cases), allowables=WEAK_PLATES, **options)
        return np.array([1 / (1 + case.margin) for case in result.cases])

    wanted = rng.uniform(0.15, 0.3, len(loads))
    scale = wanted / usages(loads, every_case=True)
    assert (usages(loads * scale[:, None]) >= wanted * (1 - 1e-6)).all()
