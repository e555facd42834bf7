"""Weighs the cuts through a whole part: force, shear, bending and torque together."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..geometry.arrays import Flags, Floats
from ..geometry.plane import norm
from ..loads.diagram import is_backed
from ..model.connection import Part
from ..results.records import Point
from ..sections.part_cuts import BESIDE, Material, PartCuts
from ..words.language import tr
from ..words.terms import Term, given, length, load, named
from .assessment import Comparison, Limit
from .flat_bending import TWIST, hinge_demand
from .plate_rule import PlateRule
from .sections import combined, with_bending

_PLASTIC = 1.5  # the shear peaks where bending has left the core unstressed
_FORGIVEN = 1.25  # times the shift of the centroid by the other legs, as on a wall's sections


@dataclass(frozen=True, eq=False)
class Cuts:
    """A part's cuts in one direction, with what crosses them. Tables have a row a station."""

    part: Part
    geometry: PartCuts
    force: Floats  # pull, and shear along y and z
    moment: Floats  # torque, and the first moments of the normal stress along y and z
    passed: Floats  # how much of the pull the rivets here have brought
    checked: Flags
    bends_flat: Flags  # False where a strip's bending out of its plane is not this cut's to check

    @property
    def remaining(self) -> float:
        return min(wall.plate.remaining for wall in self.part.walls)

    def limit(self, k: int, formulas: Comparison, mode: str, clause: str) -> Limit:
        geometry, ids = self.geometry, list[int]()
        for wall in self.part.walls if mode == "net_section" else ():
            stacks = wall.joint.stacks
            met = (
                np.abs(wall.rivets @ geometry.frame[0] - geometry.x[k]) < stacks.bore[wall.rows] / 2
            )
            ids += stacks.ids_of(wall.rows[met])
        middle = np.append(geometry.x[k], geometry.sections.centroid[k]) @ geometry.frame
        path = tuple(Point(*point) for point in geometry.path(k).tolist())
        rivets = tuple(sorted(set(ids)))
        return Limit(formulas, mode, self.part.name, rivets, clause, Point(*middle.tolist()), path)


def limits(cuts: Cuts, rule: PlateRule) -> Iterator[Limit]:
    geometry, apart, pull = cuts.geometry, rule.separate_shear, cuts.force[:, 0]
    bending, torque = _in_plane(cuts)
    # Each way to combine them: what the modulus gains, the factor on shear, and that on the pull.
    together = [(1.0, 0.0, 1), (_PLASTIC, 1.0, 1)]
    on_net = [(1.0, 0.0, 1), (np.inf, 1.0, 1)] if apart else together
    on_gross = [*together, (np.inf, apart, 0)] if apart else together
    squashed = min(rule.net, rule.gross, key=lambda stress: stress.value)
    for mode, material, sign, sigma, tau, ways in (
        ("gross_section", geometry.whole, 0, rule.gross, rule.gross_shear, on_gross),
        ("net_section", geometry.net, 1, rule.net, rule.net_shear, on_net),
        ("net_section", geometry.unfilled, -1, squashed, rule.net_shear, on_net),
    ):
        rows = cuts.checked & ((material.removed > 0) | (sign == 0))
        if not rows.any():
            continue
        pulled, pushed = geometry.bending_stresses(material, bending)
        side = np.where(pull / material.area + pulled >= pushed - pull / material.area, 1, -1)
        side = side if sign == 0 else np.full(len(pull), sign)
        stressed = _Stressed(
            cuts, material, side * pull, np.where(side > 0, pulled, pushed), torque
        )
        if found := stressed.worst(rows, norm(bending), sigma, tau, ways):
            k, formulas, in_shear = found
            yield cuts.limit(k, formulas, mode, rule.source("shear" if in_shear else mode))
    yield from hinge(cuts, bending, rule)


def _in_plane(cuts: Cuts) -> tuple[Floats, Floats]:
    """The bending and the torque that a section carries on its elastic and torsion moduli."""
    sections = cuts.geometry.sections
    bending = cuts.moment[:, 1:] * ~sections.thin
    forgiven = _own_offset(cuts) * cuts.passed[:, None]
    bending = np.sign(bending) * np.maximum(np.abs(bending) - forgiven, 0)
    # The shear centre of an open section is not found, so a shear within its outline is taken
    # to pass through it.
    reach = np.maximum(sections.high - sections.centroid, sections.centroid - sections.low)
    torque = np.abs(cuts.moment[:, 0]) - (np.abs(cuts.force[:, 1:]) * reach[:, ::-1]).sum(axis=1)
    return bending, np.maximum(torque, 0) * (cuts.bends_flat & ~sections.thin.any(axis=1))


def _own_offset(cuts: Cuts) -> Floats:
    """Between a rolled section's centroid and its rivets. Each wall's own check pays for it."""
    geometry, sections, walls = cuts.geometry, cuts.geometry.sections, cuts.part.walls
    if not walls[0].plate.legs or len(geometry.walls) < len(walls):
        return np.zeros(2)
    if len(walls) > 1:
        return np.abs(sections.centroid - cuts.part.rivets.mean(axis=0) @ geometry.frame[1:].T)
    wall = geometry.walls[0]
    axis = int(np.abs(wall.normal).argmax())
    middle, low, high = (each[:, axis] for each in (sections.centroid, sections.low, sections.high))
    backed = is_backed(middle, low, high, float(wall.centroid[0, axis])) & (wall.area > 0)
    return np.asarray(_FORGIVEN * np.abs(sections.centroid - wall.centroid) * backed[:, None])


@dataclass(frozen=True, eq=False)
class _Stressed:
    cuts: Cuts
    material: Material
    pull: Floats  # on the side that is looked at
    bending: Floats  # the stress there
    torque: Floats

    def worst(
        self,
        rows: Flags,
        moment: Floats,
        sigma: Term,
        tau: Term,
        ways: list[tuple[float, float, int]],
    ) -> tuple[int, Comparison, bool] | None:
        area, twisting = self.material.area, self.cuts.geometry.sections.torsion_modulus
        shear = norm(self.cuts.force[:, 1:])
        shear_stress = norm(self.cuts.force[:, 1:] / self.material.shear_area)
        sheared = shear_stress + self.torque / twisting
        usages = rows * np.array(
            [
                combined(
                    n * self.pull / area + self.bending / m, v * sheared, sigma.value, tau.value
                )
                for m, v, n in ways
            ]
        )
        if not usages.any():
            return None
        first = np.argmax(usages.ravel() >= usages.max() * (1 - 1e-5))  # the simplest that tells
        way, k = map(int, np.unravel_index(first, usages.shape))
        (m, v, n), left = ways[way], self.cuts.remaining
        a = given("A", area[k] * left, "area")
        if self.material.removed[k] > 0:
            whole, holes = (
                table[k] * left for table in (area + self.material.removed, self.material.removed)
            )
            a = named("A", given("Ag", whole, "area") - given("ΔA", holes, "area"), "area")
        normal = load("N", n * self.pull[k])
        if self.bending[k] / m > 0:
            w = given("W" if m == 1 else "Wpl", m * left * moment[k] / self.bending[k], "modulus")
            normal = with_bending(normal, load("M", moment[k], "moment"), a, w)
        if not v * sheared[k]:
            return k, Comparison(normal, a * sigma), False
        av = given("Av", left * (shear[k] / shear_stress[k] if shear[k] else area[k]), "area")
        across = load("V", shear[k])
        if self.torque[k]:
            wt = given("Wt", left * twisting[k], "modulus")
            across = with_bending(across, load("T", self.torque[k], "moment"), av, wt)
        tau = tau if v == 1 else tau / v
        if normal.value <= 0:
            return k, Comparison(across, av * tau), True
        stresses = named("σ", sigma, "stress"), named("τ", tau, "stress")
        return k, Comparison(combined(normal, across * a / av, *stresses), a * sigma), False


def hinge(cuts: Cuts, bending: Floats, rule: PlateRule) -> Iterator[Limit]:
    """A flat strip that is bent or twisted out of its plane."""
    geometry, thin = cuts.geometry, cuts.geometry.sections.thin
    rows = cuts.checked & cuts.bends_flat & thin.any(axis=1)
    thickness = (geometry.sections.size * thin).sum(axis=1)
    # As in a lap, a force anywhere within the thickness bends nothing.
    along = np.abs(cuts.force[:, 1:] * ~thin).sum(axis=1), np.abs(cuts.force[:, 0])
    moments = np.abs([cuts.moment[:, 0], (cuts.moment[:, 1:] * thin).sum(axis=1)])
    twist, bent = np.maximum(moments - np.array(along) * thickness / 2, 0)
    moment = np.hypot(bent, TWIST * twist) * rows
    if not moment.any():
        return
    area = geometry.net.area
    in_plane = np.maximum(*geometry.bending_stresses(geometry.net, bending)) * area / _PLASTIC
    thickness = np.maximum(thickness, BESIDE)
    t, w = length("t", thickness * cuts.remaining), length("w", area / thickness)
    demand = hinge_demand(load("M", moment, "moment"), load("N", along[1] + in_plane), t)
    resistance = w * t * rule.bending
    k = int(np.argmax(demand.value / resistance.value))
    formulas = Comparison(demand, resistance, (k,))
    yield cuts.limit(k, formulas, "plate_bending", tr("Plastic hinge across the plate"))
