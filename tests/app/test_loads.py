"""Running loads and loads out of the plane, from solids."""

import json
import math

import pytest
from FreeCAD import Vector
from joints import STEEL, capacity, codes
from load_models import bracket, long_seam, peel, ring_seam, spar
from models import ASKEW, edge_between, lap, snapshot, splice

import freecad_rivet as rivet

MILD = rivet.Material("Mild", 250, 400)
ROW = [(50, 25), (50, 75)]


def checked(plates, **options):
    return rivet.check(rivet.make_joint(plates, **options))


@pytest.mark.parametrize("placement", [None, ASKEW])
def test_spar_takes_i_and_q_from_its_solids(doc, placement):
    joint = rivet.make_joint(spar(doc, placement), shear_force="6 kN", allowables=STEEL)
    result = rivet.check(joint)
    # 2 × 200³/12 + 4 × (3 × 30³/12 + 90 × 85²), and 2 × 90 × 85
    assert result.running.second_moment == pytest.approx(3_961_333, rel=1e-6)
    assert result.running.first_moment == pytest.approx(15_300)
    assert result.shear_flow == joint.ShearFlow == pytest.approx(23.17, abs=0.005)
    assert [2 * each.shear for each in result.rivets] == pytest.approx([695.2] * 20, abs=0.05)
    assert capacity(result, "rivet_shear") == pytest.approx(
        6000 * math.pi * 4 * 110 / 347.6, rel=1e-3
    )
    assert result.verdict == "pass"
    json.dumps(result.to_dict())


def test_a_beam_riveted_for_half_its_length_loads_its_last_rivets(doc):
    result = checked(spar(doc, stations=range(15, 150, 30)), shear_force=6000, allowables=STEEL)
    assert 2 * max(each.shear for each in result.rivets) == pytest.approx(23.174 * 165, rel=1e-3)


def test_typed_section_values_replace_those_of_the_solids(doc):
    result = checked(spar(doc), shear_force=(0, 6000, 0), second_moment="800 cm^4")
    assert result.shear_flow == pytest.approx(6000 * 15_300 / 8e6)


@pytest.mark.parametrize("rules", ["classic", "eurocode3", "aircraft"])
@pytest.mark.parametrize("at", [None, (1, 20, 110)])
def test_peel_fails_by_bending_of_the_leg(doc, rules, at):
    result = checked(
        peel(doc), force=(0, 0, 300), at=at, plate_material=MILD, rivet_material=MILD, rules=rules
    )
    stress = {"classic": 150, "eurocode3": 250, "aircraft": 250 / 1.15}[rules]
    assert result.governing.mode == "plate_bending"
    # The lever arm is 14 from the middle of the long leg, less half the shank.
    assert result.capacity == pytest.approx(40 * 2**2 / 4 * stress / 11, rel=1e-4)
    assert 400 < result.capacity < 1000
    assert result.rivets[0].tension > 1.5 * 300
    assert not result.not_checked


def test_peel_is_the_same_askew_and_a_push_loads_no_rivet(doc):
    plates, way = peel(doc, ASKEW), ASKEW.Rotation.multVec(Vector(0, 0, 300))
    assert checked(plates, force=way, plate_material=MILD).capacity == pytest.approx(
        6000 / 11, rel=1e-4
    )
    pushed = checked(plates, force=-way, plate_material=MILD)
    assert pushed.rivets[0].tension == 0


def test_peel_needs_no_direction(doc):
    assert checked(peel(doc), force=300, plate_material=MILD).capacity == pytest.approx(
        6000 / 11, 1e-4
    )


def test_bracket_tilts_about_its_lower_edge(doc):
    plates = bracket(doc, [(60, y) for y in (40, 100, 160)])
    result = checked(plates, force=(0, -10_000, 0), at=(60, 100, 100), allowables=STEEL)
    plain = 10_000 * 100 * 160 / (40**2 + 100**2 + 160**2)
    # b′ = 54 − 8 and a′ = 1.25 × 54 + 8
    assert max(each.tension for each in result.rivets) == pytest.approx(
        plain * (1 + 46 / 75.5), rel=1e-4
    )
    modes = {check.mode for check in result.checks}
    assert {"rivet_tension", "shear_tension", "pull_through", "plate_bending"} <= modes


def test_a_butt_bent_out_of_its_plane_stays_unchecked(doc):
    result = checked(splice(doc), force=(-100_000, 0, 5000), allowables=STEEL)
    assert result.verdict == "incomplete"
    assert "cover" in result.not_checked[0].reason


def test_line_load_acts_on_the_width_of_the_overlap(doc):
    plates = lap(doc, ROW)
    result = checked(plates, line_load="100 kN/m", allowables=STEEL)
    assert tuple(result.load.force) == pytest.approx((-10_000, 0, 0))
    assert result.running.allowed == pytest.approx(2 * math.pi * 25 * 110 / 100)


def test_pressure_on_a_lengthwise_seam(doc):
    joint = rivet.make_joint(long_seam(doc), pressure="8 bar", allowables=STEEL)
    result, strength = rivet.check(joint), math.pi * 25 * 110
    assert result.rivets[0].shear == pytest.approx(0.8 * 205 * 40, rel=1e-3)
    assert result.pressure_allowed == pytest.approx(strength / (205 * 40), rel=1e-3)
    assert joint.PressureAllowed.getValueAs("MPa").Value == pytest.approx(result.pressure_allowed)
    assert result.efficiency == pytest.approx(strength / (40 * 5 * 160), rel=1e-3)


def test_pressure_on_a_ring_seam(doc):
    result = checked(ring_seam(doc), pressure=0.8, allowables=STEEL)
    assert result.rivets[0].shear == pytest.approx(0.8 * math.pi * 205**2 / 24, rel=1e-3)
    hoop = [check for check in result.checks if "Hoop" in check.source]
    assert hoop[0].margin == pytest.approx(160 / (0.8 * 205 / 5) - 1, rel=1e-3)


def test_a_new_pressure_scales_the_hoop_stress(doc):
    joint = rivet.make_joint(ring_seam(doc), pressure=0.8, allowables=STEEL)

    def hoop():
        return next(check for check in rivet.check(joint).checks if "Hoop" in check.source)

    before = hoop()
    rivet.edit(joint, pressure=2)
    assert hoop().demand == pytest.approx(before.demand * 2 / 0.8)
    assert "F = p·r·L = 2 × " in hoop().working


def test_pressure_on_flat_plates_needs_the_shell(doc):
    plates = lap(doc, ROW)
    before = snapshot(doc)
    with pytest.raises(rivet.InputError, match="shell_diameter"):
        rivet.make_joint(plates, pressure=1)
    assert snapshot(doc)[0] == before[0]
    result = checked(plates, pressure=0.1, shell_diameter="2 m")
    assert tuple(result.load.force) == pytest.approx((-0.1 * 1000 * 100, 0, 0))


def test_rule_options_are_properties_and_settings(doc):
    options = {"rules": "eurocode3", "gamma_m2": 1.35, "rivet_ultimate": 380.0}
    joint = rivet.make_joint(lap(doc, ROW), force="10 kN", **options)
    assert options.items() <= rivet.settings(joint).items()
    assert capacity(rivet.check(joint), "rivet_shear") == pytest.approx(
        2 * 0.6 * 380 * math.pi * 25 / 1.35
    )
    joint.GammaM2 = 0.0
    with pytest.raises(rivet.InputError, match="gamma_m2"):
        rivet.check(joint)


def test_options_of_another_rule_set_are_named(doc):
    result = checked(lap(doc, ROW), force=1000, rules="eurocode3", allowables=STEEL)
    assert "ignored_option" in codes(result, "warning")


def test_an_expression_cannot_lose_its_unit(doc):
    joint = rivet.make_joint(lap(doc, ROW), line_load=10)
    joint.setExpression("LineLoad", "5 N / 1 mm")
    with pytest.raises(rivet.InputError, match="N/mm"):
        rivet.check(joint)


def test_other_fasteners_carry_the_same_load(doc):
    joint = rivet.make_joint(lap(doc, ROW), force="10 kN", plate_material="S235")
    other = rivet.other_fasteners(joint, bolt_shear=100, weld_shear="80 MPa")
    assert other.bolt_diameter == pytest.approx(math.sqrt(4 * 5000 / (math.pi * 100)))
    assert (other.bolt_count, other.bolt_size) == (2, 10)  # the core of M10 is 8.16
    assert other.weld_length == pytest.approx(10_000 / (0.7 * 5 * 80))
    assert other.making[0].punching == pytest.approx(math.pi * 10 * 5 * 0.8 * 360)
    assert "M10" in str(other)


def passes_afresh(feature):
    result, options = rivet.check(feature), rivet.settings(feature)
    for name in ("plates", "path", "rows", "pitch"):
        options.pop(name, None)
    options["diameter"] = result.rivets[0].diameter
    again = checked(rivet.drilled_plates(feature), **options)
    assert (result.verdict, again.verdict) == ("pass", "pass"), str(again)
    assert again.margin == pytest.approx(result.margin, abs=1e-3)
    return result


CASES = [
    {"name": "Pull", "force": (-6000, 0, 0)},
    {"name": "Push", "force": (4000, 0, 0)},
    {"name": "Turn", "force": (0, 1500, 0), "moment": 1e5},
]


@pytest.mark.parametrize("sharing", ["rigid", "icr", "flexible"])
@pytest.mark.parametrize("rules", ["classic", "eurocode3", "aircraft"])
def test_placing_meets_every_case_with_every_method(doc, rules, sharing):
    plates = lap(doc, thickness=2)
    result = passes_afresh(
        rivet.make_pattern(plates, load_cases=CASES, rules=rules, sharing=sharing)
    )
    assert [case.margin >= 0 for case in result.cases] == [True] * 3


@pytest.mark.parametrize("rules", ["classic", "eurocode3", "aircraft"])
def test_a_seam_carries_its_line_load(doc, rules):
    plates = lap(doc, thickness=2, width=400, overlap=40)
    path = edge_between(plates[0], (40, 0, 4), (40, 400, 4))
    passes_afresh(rivet.make_seam(plates, path, line_load=40, rules=rules))


def test_a_boiler_seam_keeps_the_boiler_rules(doc):
    plates = lap(doc, thickness=10, width=600, overlap=110)
    path = edge_between(plates[0], (110, 0, 20), (110, 600, 20))
    options = {"pressure": 0.5, "shell_diameter": 1500, "boiler_rules": True}
    seam = rivet.make_seam(plates, path, rows=2, layout="zigzag", **options)
    assert rivet.check(seam).verdict == "pass"
    assert rivet.check(seam).pressure_allowed >= 0.5


def test_seams_of_a_spar_carry_its_shear_flow(doc):
    plates = spar(doc, stations=())
    paths = [edge_between(plates[0], (0, y, 2), (300, y, 2)) for y in (0, 200)]
    passes_afresh(rivet.make_seam(plates, paths, shear_force="15 kN"))


def test_a_ring_is_riveted_for_its_pressure(doc):
    passes_afresh(rivet.make_pattern(ring_seam(doc, 0), pressure=0.5))


@pytest.mark.parametrize(
    "load", [{"force": (0, 0, 20_000)}, {"force": (0, -20_000, 0), "at": (6, 100, 100)}]
)
@pytest.mark.parametrize("rules", ["classic", "eurocode3"])
def test_placing_holds_a_load_out_of_the_plane(doc, load, rules):
    result = passes_afresh(rivet.make_pattern(bracket(doc), rules=rules, **load))
    assert max(each.tension for each in result.rivets) > 0


def test_a_part_without_sound_rivets_is_a_mechanism(doc):
    with pytest.raises(rivet.MechanismError, match="Upper"):
        rivet.make_joint(peel(doc), force=(0, 0, 100), loose=[1])
    joint = rivet.make_joint(spar(doc), shear_force=6000)
    top = [each.id for each in rivet.check(joint).rivets if each.position.y > 100]
    with pytest.raises(rivet.MechanismError, match="Top"):
        rivet.mark_rivets(joint, top, "missing")


@pytest.mark.parametrize("options", [{"exposure": "exposed"}, {"direction": (1, 0, 0)}])
def test_a_seam_keeps_the_largest_pitch(doc, options):
    plates = lap(doc, thickness=5, width=2000, overlap=50)
    path = edge_between(plates[0], (50, 0, 10), (50, 2000, 10))
    seam = rivet.make_seam(plates, path, line_load=5, rules="eurocode3", **options)
    passes_afresh(seam)
    assert 55 < seam.DesignedPitch.Value <= 14 * 5


@pytest.mark.parametrize(
    ("thickness", "options"),
    [
        (8, {"force": "60 kN", "rules": "eurocode3", "exposure": "exposed"}),
        (8, {"force": "30 kN", "boiler_rules": True}),
        (2, {"force": "3 kN", "rivet_type": "blind_steel"}),
        (
            2,
            {
                "force": "3 kN",
                "rules": "aircraft",
                "rivet_type": "MS20426",
                "flush_allowable": 1200,
            },
        ),
    ],
)
def test_placing_follows_the_rule_options(doc, thickness, options):
    passes_afresh(rivet.make_pattern(lap(doc, thickness=thickness, width=150), **options))


@pytest.mark.parametrize(
    ("options", "warned"),
    [
        ({"force": "12.000 N"}, True),
        ({"force": 340}, True),  # of 4 × π × 25 × 110 = 34 558 N
        ({"force": 350}, False),
        ({"moment": "1.200 N*m"}, True),
        ({"load_cases": {"Dead": "9 kN", "Wind": "12.000 N"}}, True),
        ({"load_cases": {"Dead": "9 kN", "None": 0}}, False),
        ({}, False),
    ],
)
def test_a_load_under_a_hundredth_of_the_capacity_may_have_been_misread(doc, options, warned):
    plates = lap(doc, [(30, 30), (30, 70), (70, 30), (70, 70)])
    result = rivet.check(rivet.make_joint(plates, allowables=STEEL, **options))
    found = [str(finding) for finding in result.findings if finding.code == "tiny_load"]
    assert len(found) == warned
    assert ('"Wind"' in "".join(found)) == ("Wind" in options.get("load_cases", ()))
    assert '"Dead"' not in "".join(found)
