"""The finite elements against theory."""

import numpy as np
import pytest
from joints import box, lap
from stress_cases import arc, case, field_of, grid_lap, peaks, strip

from freecad_rivet.core.membrane.elements import edge_rule
from freecad_rivet.core.membrane.ends import Reaction, ends_of
from freecad_rivet.core.membrane.mesh import mesh_region
from freecad_rivet.core.membrane.region import Region
from freecad_rivet.core.membrane.solver import Membrane
from freecad_rivet.core.stress.closed_forms import kirsch, open_hole, pin_loaded_hole
from freecad_rivet.core.stress.field import FieldCache, solve_field
from freecad_rivet.core.stress.rims import Rims


def test_the_field_near_a_small_hole_is_kirschs():
    model = lap(
        [(100, 400)], 800, overlap=400, outline=box(-4000, 400, 0, 800), idle=[(-2000, 400, 10)]
    )
    field = field_of(model, force=2.5 * 800 * 5)
    assert field.holes[1].peak == pytest.approx(7.5, rel=0.005)
    assert field.holes[1].least == pytest.approx(-2.5, rel=0.02)
    assert abs(field.holes[1].peak_position.y - 400) == pytest.approx(5, abs=0.01)
    for r in (5, 5.5, 7, 10, 20, 30, 50, 100):
        for theta in np.radians(np.arange(0, 360, 10)):
            c, s = np.cos(theta), np.sin(theta)
            x, y, shear = field.plates[0].stress_at(np.array([-2000 + r * c, 400 + r * s]))
            turn = np.array([[c, s], [-s, c]])
            polar = turn @ [[x, shear], [shear, y]] @ turn.T
            found = polar[0, 0], polar[1, 1], polar[0, 1]
            assert found == pytest.approx(kirsch(2.5, 5, r, theta), abs=0.015 * 7.5)


@pytest.mark.parametrize("ratio", [0.1, 0.2, 0.3, 0.4, 0.5])
def test_open_hole_in_a_strip(ratio):
    hole = field_of(strip(ratio), force=1000).holes[1]
    assert (hole.rivet, hole.bearing) == (None, 0)
    assert (hole.bypass, hole.nominal) == pytest.approx((1000, 2))
    assert hole.factor == pytest.approx(open_hole(ratio, 1).value, rel=0.01)
    assert hole.estimate.in_range


def rigid_pin_peak(ratio):
    """The hoop stress round a rigid, frictionless, close-fitting pin, by solving the contact."""
    from scipy.optimize import nnls

    joint, load, forces = case(strip(ratio), force=1000)
    cache = FieldCache()
    solve_field(joint, load, forces, cache=cache)
    membrane = next(iter(cache.models.values())).membrane
    mesh, centre = membrane.mesh, np.array([100.0, 50.0])
    edges = mesh.edges[mesh.loop == 1]
    rim = edges[:, :2].ravel()
    rim = rim[mesh.nodes[rim, 0] > 90 - 20 * ratio]
    normals = (mesh.nodes[rim] - centre) / (50 * ratio)
    reaction = Reaction(membrane, ends_of(joint, forces, 0), centre)
    moved = []
    for node, normal in zip(rim, normals, strict=True):
        loads = np.zeros_like(mesh.nodes)
        loads[node] = normal
        moved.append(reaction.relative(membrane.displacements(loads + reaction.to(loads))))
    root = np.linalg.cholesky((np.array(moved)[:, rim] * normals).sum(axis=-1))
    pressure = nnls(root.T, np.linalg.solve(root, normals[:, 0]))[0]
    moved = np.tensordot(pressure * 1000 / (pressure @ normals[:, 0]), moved, 1)
    along, stretch = (edge_rule(2)[1] @ values[edges] for values in (mesh.nodes, moved))
    return ((stretch * along).sum(axis=-1) / (along**2).sum(axis=-1)).max()


@pytest.mark.parametrize(("ratio", "below"), [(0.2, 0.15), (0.3, 0.14), (0.4, 0.1), (0.5, 0.1)])
def test_a_lug_lies_below_the_handbook_fit_as_frictionless_contact_does(ratio, below):
    hole = field_of(strip(ratio), force=1000).holes[0]
    assert hole.nominal_name.startswith("bearing")
    assert hole.nominal == pytest.approx(1000 / (100 * ratio * 5))
    fit = pin_loaded_hole(ratio, 1).value
    assert hole.estimate.value == pytest.approx(fit * hole.nominal)
    assert hole.estimate.in_range
    assert 1 - below < hole.factor / fit < 1
    contact = rigid_pin_peak(ratio)
    assert contact < 0.92 * hole.estimate.value
    assert hole.peak == pytest.approx(contact, rel=0.06)


def test_refinement_converges_at_the_rate_of_quadratic_elements():
    """Lamé's thick ring under pressure: the error in the energy norm falls as h²."""
    region = Region("ring", (arc((0, 0), 40, 0, 360)[:-1],), np.zeros((1, 2)), np.array([5.0]))
    # With p = E = t = 1, the bore moves a ((b² + a²)/(b² - a²) + ν).
    work = 2 * np.pi * 5 * 5 * (1625 / 1575 + 0.3)
    errors, hoop_errors = [], []
    for fineness in (1, 2, 4):
        membrane = Membrane(mesh_region(region, fineness), lambda at: np.ones(len(at)), 0.3)
        mesh = membrane.mesh
        edges = mesh.edges[mesh.loop == 1]
        values, slopes, weights = edge_rule(3)
        push = (slopes @ mesh.nodes[edges]) @ [[0, 1], [-1, 0]] * weights[:, None]
        loads = np.zeros_like(mesh.nodes)
        np.add.at(loads, edges, values.T @ push)
        moved = membrane.displacements(loads)
        stress = membrane.stresses(moved)
        errors.append(np.sqrt(abs(1 - (loads * moved).sum() / work)))
        # With no rivet's force given, this is the hoop strain: σθ + ν p.
        strain = Rims(membrane, region).recover(moved, np.zeros((1, 2)), stress).peak[0]
        hoop_errors.append(abs(strain - 0.3 - 1625 / 1575))
    assert -np.diff(np.log2(errors)) == pytest.approx([2, 2], abs=0.3)
    assert hoop_errors[2] < hoop_errors[0] / 12


def test_the_error_estimate_covers_the_change_on_refining():
    coarse, fine = (field_of(grid_lap(2, 1), fineness, force=1000) for fineness in (1, 3))
    change = np.abs(peaks(coarse) - peaks(fine))
    assert (change < [hole.error for hole in coarse.holes]).all()
    assert change.max() < 0.01 * fine.peak
    assert fine.error < coarse.error / 2 < 0.02


def test_a_round_cut_out_of_chords_is_stressed_like_a_true_circle():
    cutout = arc((-350, 50), 10, 0, 360)[:-1]
    model = lap([(50, 50)], outline=box(-700, 100, 0, 100), cutouts=[cutout])
    plate = field_of(model, force=1000).plates[0]
    found = plate.value_at((-350, 60, 10), "max_principal")
    assert found == pytest.approx(2 * open_hole(20, 100).value, rel=0.02)
