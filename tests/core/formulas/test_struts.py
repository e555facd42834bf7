"""The column curves, by hand."""

import math

import pytest

from freecad_rivet.core.rules import struts
from freecad_rivet.core.words.terms import given, stress


def on_curve(curve, slenderness, strength, modulus):
    return curve(given("λ", slenderness), stress("σ", strength), stress("E", modulus)).value


@pytest.mark.parametrize(("slenderness", "ksi"), [(50, 18.35), (100, 12.98), (150, 6.64)])
def test_allowable_stress(slenderness, ksi):
    """Fy = 36, Cc = 126.1. At 100: 36 × (1 − 0.793²/2) / (5/3 + 3 × 0.793/8 − 0.793³/8)."""
    assert on_curve(struts.allowable, slenderness, 0.6 * 36, 29e3) == pytest.approx(ksi, abs=0.005)


@pytest.mark.parametrize(("relative", "chi"), [(0.1, 1), (0.5, 0.843), (1, 0.5399), (2, 0.1962)])
def test_curve_c(relative, chi):
    """At 1: Φ = (1 + 0.49 × 0.8 + 1) / 2 = 1.196, and χ = 1 / (Φ + √(Φ² − 1))."""
    slenderness = relative * math.pi * math.sqrt(210e3 / 235)
    assert on_curve(struts.curve_c, slenderness, 235, 210e3) / 235 == pytest.approx(chi, abs=1e-4)


@pytest.mark.parametrize(("euler", "carried"), [(100, 100), (150, 150), (300, 300 * (1 - 1 / 4))])
def test_johnsons_parabola_meets_eulers_curve_at_half_the_yield(euler, carried):
    slenderness = math.pi * math.sqrt(70e3 / euler)
    assert on_curve(struts.johnson_euler, slenderness, 300, 70e3) == pytest.approx(carried)
