"""Seeded joints of any stack under any load in their plane, for property tests."""

from dataclasses import dataclass, field, replace

import numpy as np
from joints import assembly, box, plate

from freecad_rivet import Material
from freecad_rivet.core.analysis import check_assembly
from freecad_rivet.core.model.options import Options


@dataclass(frozen=True)
class Case:
    outlines: list
    levels: list  # for each plate, its place in the stack
    thicknesses: list  # for each level
    points: np.ndarray
    holes: np.ndarray
    force: np.ndarray
    at: np.ndarray
    moment: float
    loaded: int
    held: tuple
    strengths: list  # for each plate, and last for the rivets
    idle: np.ndarray = field(default_factory=lambda: np.zeros((0, 2)))  # holes of 12, in "main"
    lift: float = 0.0  # the force along the rivets

    def model(self):
        bottoms = np.concatenate([[0], np.cumsum(self.thicknesses)])
        idle = {"main": [(x, y, 12) for x, y in self.idle]}
        plates = [
            plate(name, outline, bottoms[level], self.thicknesses[level], idle=idle.get(name, ()))
            for (name, outline), level in zip(self.outlines, self.levels, strict=True)
        ]
        return assembly(plates, self.points, self.holes)

    def options(self, rules, sharing="rigid"):
        materials = [
            replace(
                Material("Test", 250 * k, 400 * k, 240 * k, 70e3, 0.33),
                bearing_strength_15=640 * k,
                bearing_strength_20=800 * k,
            )
            for k in self.strengths
        ]
        return Options(
            force=float(np.linalg.norm([*self.force, self.lift])),
            direction=(*self.force, self.lift),
            at=(*self.at, sum(self.thicknesses) / 2),
            moment=self.moment,
            loaded=(self.loaded,),
            held=self.held,
            rules=rules,
            sharing=sharing,
            plate_materials=dict(enumerate(materials[:-1])),
            rivet_material=materials[-1],
        )

    def check(self, *method):
        return check_assembly(self.model(), self.options(*method))


def random_case(seed):
    """A lap, a stack of three or a double-cover butt, under any load in its plane."""
    rng = np.random.default_rng(seed)
    half = rng.uniform(55, 80)
    grid = [(x, y) for x in (22, 58, 95) for y in (-35, 0, 35)]
    points = np.array(grid)[rng.choice(9, rng.integers(3, 8), replace=False)] + rng.uniform(
        -2, 2, 2
    )
    main = [(120, -half), (120, half), (-250, half + rng.choice([0, 30])), (-250, -half)]
    outlines, levels, held = [("main", main), ("other", box(0, 380, -half, half))], [1, 0], (1,)
    if seed % 3 == 1:
        outlines, levels, held = [*outlines, ("third", box(0, 350, -half, half))], [1, 0, 2], (1, 2)
    if seed % 3 == 2:
        cover = box(0, 240, -half, half)
        outlines = [
            outlines[0],
            ("other", box(120, 500, -half, half)),
            ("top", cover),
            ("bottom", cover),
        ]
        levels, points = [1, 1, 2, 0], np.vstack([points, (240, 0) + points * (-1, 1)])
    angle = rng.choice([np.pi, 0, rng.uniform(0, 7), rng.uniform(0, 7)])
    return Case(
        outlines,
        levels,
        rng.uniform(2.5, 6, max(levels) + 1).tolist(),
        points,
        rng.choice([6.0, 8.0], len(points)) if seed % 2 else np.full(len(points), 8.0),
        5e3 * np.array([np.cos(angle), np.sin(angle)]),
        rng.uniform(-60, 60, 2),
        rng.choice([0, rng.uniform(-2e5, 2e5)]),
        0,
        held,
        [1.0] * (len(outlines) + 1),
    )


def rough_case(seed):
    """The same with a notch and an idle hole in the loaded plate. A lap is also lifted."""
    case, rng = random_case(seed), np.random.default_rng(seed + 900)
    (name, main), x = case.outlines[0], rng.uniform(-60, -10)
    side = main[-1][1]
    notch = [(x - 15, side), (x, side + rng.uniform(10, 50)), (x + 5, side)]
    return replace(
        case,
        outlines=[(name, [*main, *notch]), *case.outlines[1:]],
        idle=np.array([(rng.uniform(-40, -5), rng.uniform(15, 40))]),
        lift=rng.uniform(-900, 900) * (seed % 3 == 0),
    )


def capacities(result):
    worst = {}
    for check in result.checks:
        worst.setdefault((check.mode, check.plate), check.capacity)
    return worst
