import math
import random
from contextlib import suppress

import pytest

from freecad_rivet.core.errors import InputError
from freecad_rivet.core.words.units import FLOW, FORCE, LENGTH, MOMENT, STRESS, to_number


@pytest.mark.parametrize(
    ("typed", "kind", "value"),
    [
        ("12,5 kN", FORCE, 12_500),
        ("0,125 kN", FORCE, 125),
        ("5 kip", FORCE, 22_241.108),
        ("4000 kgf", FORCE, 39_226.6),
        ("−2KN", FORCE, -2000),
        ("3/16 in", LENGTH, 4.7625),
        ("1 3/4 in", LENGTH, 44.45),
        ('1-3/4"', LENGTH, 44.45),
        ("8 kN/cm^2", STRESS, 80),
        ("1050 kgf/cm²", STRESS, 102.9698),
        ("12 bar", STRESS, 1.2),
        ("1.5 kN·m", MOMENT, 1.5e6),
        ("250 kN/m", FLOW, 250),
        ("100 lbf/in", FLOW, 17.51268),
    ],
)
def test_typed_values(typed, kind, value):
    assert to_number(typed, kind, "It") == pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize(
    "typed",
    ["1,500", "1,500 kN", "5 kg", "5 mm", "5 mn", "1/0", "nan", "1e999", "", "2+2", True, None],
)
def test_what_is_ambiguous_or_wrong_is_refused(typed):
    with pytest.raises(InputError, match="The force"):
        to_number(typed, FORCE, "The force")


def test_garbage_is_a_finite_number_or_refused():
    pieces = [*"0123456789 .,/-+*^e()²٣\0\n", "kN", "mm", "in", "%", "e308", "^9", "9" * 50, "{0}"]
    rng = random.Random(2)
    for _ in range(20_000):
        typed = "".join(rng.choices(pieces, k=rng.randint(1, 8)))
        with suppress(InputError):
            assert math.isfinite(to_number(typed, rng.choice([FORCE, LENGTH, MOMENT]), "It"))
