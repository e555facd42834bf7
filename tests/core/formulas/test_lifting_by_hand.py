import math

import pytest
from hand_joints import analysed, carried, limit, on_base, strips
from joints import assembly, box, plate

FOUR = [(x, y) for x in (30, 70) for y in (25, 75)]
UP = {"direction": (0, 0, 1)}
ROLES = {"loaded": (0,), "held": (1,), **UP}


def hinge(width, thickness):
    return width * thickness**2 / 4 * 160


@pytest.mark.parametrize(("toe", "n"), [(30, 30), (80, 1.25 * 37)])
def test_a_thin_tee_yields_at_its_stem_and_at_its_rivets(toe, n):
    """Mode 1. m = 37 to the stem's face, and each strip is 30 + 30 wide. Q·n = T·m/2."""
    points = [(x, y) for x in (-40, 40) for y in (30, 90)]
    found = analysed(on_base(points, (-40 - toe, 40 + toe), (-3, 3)), **ROLES)
    assert limit(found, "rivet_tension").demand == pytest.approx(250 * (1 + 37 / n / 2))
    assert carried(found, "plate_bending", "flange") == pytest.approx(4 * 2 * hinge(60, 6) / 37)
    assert "250" in next(f.message for f in found.findings if f.code == "prying")


def test_an_angle_pries_in_full_and_spreads_no_more_than_its_lever():
    """b = 20, so the strip is 2 × 1.75 × 20 wide. 1 of the 6 mm has rusted away."""
    model = on_base([(23, 60)], (0, 45), (0, 6))
    found = analysed(model, thickness_loss={0: 1}, **ROLES)
    assert limit(found, "rivet_tension").demand == pytest.approx(1000 * (1 + 15 / 27))
    assert carried(found, "plate_bending", "flange") == pytest.approx(hinge(70, 5) / 15)
    assert limit(found, "pull_through", "flange").resistance == pytest.approx(
        math.pi * 15 * 5 * 110
    )


def test_an_angle_pulled_by_its_leg_tilts_about_its_toe():
    """The toe's push is F × 20/22, and the moment at the shank's edge 27 times that less 5·T."""
    found = analysed(on_base([(23, 60)], (0, 45), (0, 6)), at=(3, 60, 200), **ROLES)
    tension = 1000 * 42 / 22
    assert limit(found, "rivet_tension").demand == pytest.approx(tension, rel=1e-5)
    assert carried(found, "plate_bending", "flange") == pytest.approx(hinge(70, 6) / 15, rel=1e-5)


def test_of_rivets_behind_each_other_the_first_takes_all():
    found = analysed(on_base([(33, 60), (73, 60)], (0, 100), (0, 6)), **ROLES)
    assert limit(found, "rivet_tension").demand == pytest.approx(1000 * (1 + 25 / (37.5 + 5)))
    assert limit(found, "rivet_tension").rivets == (1,)


def test_a_flat_plate_under_twist_and_under_pull():
    """Tp = 2·Mp/√3, and (N/Np)² + M/Mp = 1."""
    twisted = analysed(strips(FOUR), force=None, moment_vector=(1e4, 0, 0), thickness_loss={0: 1})
    assert limit(twisted, "plate_bending", "upper").factor == pytest.approx(
        hinge(80, 3) * 2 / 3**0.5 / 1e4
    )
    pulled = analysed(strips(FOUR), direction=(-40, 0, 1))
    force = carried(pulled, "plate_bending", "upper") / math.hypot(40, 1)
    assert (40 * force / (100 * 4 * 160)) ** 2 + 50 * force / hinge(100, 4) == pytest.approx(1)


def test_a_plate_held_at_both_ends_takes_half_and_a_wide_one_only_so_much():
    strip = plate("strip", box(30, 70, 10, 90), 4, 30)
    found = analysed(
        assembly(
            [strip, plate("sheet", box(-400, 500, -150, 250), 0, 4)], [(50, 30), (50, 70)], 10
        ),
        **ROLES,
    )
    # 500 N at 20 from the rivets, on the overlap's 80 and 40 of spread to each side.
    assert carried(found, "plate_bending", "sheet") == pytest.approx(2 * hinge(160, 4) / 20)


def test_a_plate_that_would_bend_at_its_far_end_is_pointed_out():
    """350 from the rivets' centre, the thinner plate carries 100 × 4²/4 × 160 / 350 = 183 N."""

    def warnings(force):
        found = analysed(strips(FOUR), force=force, **UP).findings
        return [finding for finding in found if finding.code == "support_needed"]

    (warning,) = warnings(366)
    assert (warning.plate, "0.50 times" in warning.message) == ("upper", True)
    assert not warnings(180)


def test_heads_pull_through_the_outer_plates():
    found = analysed(strips(FOUR, 2.9, 3), rivet_type="semi_tubular", **UP)
    assert limit(found, "pull_through", "upper").resistance == pytest.approx(13 * 2.9 * 160)
    assert limit(found, "pull_through", "lower").resistance == pytest.approx(math.pi * 13 * 3 * 110)
    assert "prying" not in {finding.code for finding in found.findings}


def test_the_worked_interaction_scales_with_the_load():
    found = analysed(strips(FOUR), direction=(-4, 0, 3))
    assert "√(400² + (300 × " in limit(found, "shear_tension").working(2)


def test_larger_rivets_take_tension_by_their_area():
    specs = [plate("a", box(-300, 100, 0, 100), 5, 5), plate("b", box(0, 400, 0, 100), 0, 5)]
    model = assembly(specs, [(20, 50), (50, 50), (80, 50)], [8, 12, 8])
    tensions = [rivet.tension for rivet in analysed(model, **UP).result().rivets]
    assert tensions == pytest.approx([1000 * area / 272 for area in (64, 144, 64)])


def test_a_thicker_tee_fails_with_its_rivets_and_a_stiff_one_does_not_pry():
    """Modes 2 and 3. Ft = π × 10² / 4 × 160, m = 37 and n = 30."""
    points, rivet = [(x, y) for x in (-40, 40) for y in (30, 90)], math.pi * 25 * 160
    found = analysed(on_base(points, (-70, 70), (-3, 3), thickness=10), **ROLES)
    together = 4 * (hinge(60, 10) + 30 * rivet) / 67
    assert carried(found, "plate_bending", "flange") == pytest.approx(together)
    assert carried(found, "rivet_tension") == pytest.approx(together)
    found = analysed(on_base(points, (-70, 70), (-3, 3), thickness=20), **ROLES)
    assert carried(found, "rivet_tension") == pytest.approx(4 * rivet)


def test_a_wide_tee_gives_each_rivet_half_the_way_to_its_neighbour():
    """b = 40, so rivets 130 apart have 65 towards each other and 1.75 × 40 outwards."""
    points = [(x, y) for x in (-40, 40) for y in (100, 230)]
    found = analysed(on_base(points, (-70, 70), (-3, 3), width=330), **ROLES)
    assert carried(found, "plate_bending", "flange") == pytest.approx(
        4 * (hinge(135, 6) + 30 * math.pi * 25 * 160) / 67
    )


def test_a_far_load_bends_an_angle_at_its_shank():
    """Pulled 60 beyond its leg's middle, the moment at the shank's edge is F × (80 − 5)."""
    found = analysed(on_base([(23, 60)], (0, 45), (0, 6)), at=(-57, 60, 200), **ROLES)
    assert carried(found, "plate_bending", "flange") == pytest.approx(hinge(70, 6) / 75, rel=1e-5)
