"""Seeded connections without FreeCAD: nodes on one gusset, bars between two, and angle cleats."""

from dataclasses import dataclass, field, replace

import numpy as np
from joints import box

from freecad_rivet.core.geometry.plane import Boundary
from freecad_rivet.core.geometry.surface import Plane
from freecad_rivet.core.model.joint import Assembly, Stacks
from freecad_rivet.core.model.options import Options
from freecad_rivet.core.model.places import Place, PlacedLoad
from freecad_rivet.core.model.plate import Layer, Plate

FLAT = Plane(np.zeros(3), np.eye(3))
UPRIGHT = Plane(np.zeros(3), np.array([(0.0, 1, 0), (0, 0, 1), (1, 0, 0)]))  # flat y is z


def wall(part, outline, bottom, top, legs=()):
    legs = tuple(Layer((np.array(loop, float),), *heights) for loop, *heights in legs)
    return Plate(f"Part {part}", np.array(outline, float), bottom, top, part=part, legs=legs)


def face(part, middle, across, up):
    """A rectangle, from its middle and its two half sides. It faces along their cross product."""
    middle, across, up = (np.array(each, float) for each in (middle, across, up))
    steps = (np.arange(8) - 3.5) / 4
    points = np.array([middle + a * across + b * up for a in steps for b in steps])
    outline = np.array([middle + a * across + b * up for a in (-1, 1) for b in (-1, 1)])
    normal = np.cross(across, up)
    return Place(part, points, np.ones(len(points)), outline, normal / np.linalg.norm(normal))


def node(random):
    gusset, reach = random.uniform(8, 14), 420
    plates, points, loads = [wall(0, box(-reach, reach, -100, reach), -gusset, 0)], [], []
    for part, degrees in enumerate(
        random.choice([15, 60, 110, 160], random.integers(2, 5), False), 1
    ):
        turn = np.radians(degrees + random.uniform(-5, 5))
        axes = np.array([(np.cos(turn), np.sin(turn)), (-np.sin(turn), np.cos(turn))])
        half, t = random.uniform(40, 55), random.uniform(8, 14)
        plates.append(wall(part, np.array(box(180, 900, -half, half)) @ axes, 0, t))
        lines = [(0,), (-20, 20)][random.integers(2)]
        points += [(220 + 55 * k, y) @ axes for k in range(random.integers(2, 4)) for y in lines]
        end = face(part, (*900 * axes[0], t / 2), (*half * axes[1], 0), (0, 0, t / 2))
        force = (
            random.uniform(10e3, 40e3) * random.choice([-1, 1]) * axes[0]
            + random.uniform(-300, 300) * axes[1]
        )
        loads.append(PlacedLoad(f"Load {part}", (end,), (*force, random.uniform(-40, 40))))
    held = face(0, (0, -100, -gusset / 2), (reach, 0, 0), (0, 0, gusset / 2))
    return [(FLAT, plates, points)], loads, held


def between_gussets(random):
    """A channel's two flanges, on the two walls of a fork."""
    half, depth, t = random.uniform(45, 60), random.uniform(50, 90), random.uniform(8, 12)
    bar, web = box(0, 700, -half, half), box(0, 700, -half, t - half)
    gusset, back = box(-300, 220, -130, 130), box(-300, -270, -130, 130)
    points = [(40 + 60 * k, 10) for k in range(random.integers(2, 4))]
    inner, outer = (depth - t, depth), (depth, depth + 12)
    planes = []
    for s in (1, -1):

        def own(heights, s=s):
            return sorted(s * z for z in heights)

        def legs(outline, end, heights, own=own):
            found = [
                (end, *own((-heights[0], heights[0]))),
                (outline, *own((-heights[1], -heights[0]))),
            ]
            return sorted(found, key=lambda leg: leg[1])

        plates = [
            wall(0, bar, *own(inner), legs(bar, web, inner)),
            wall(1, gusset, *own(outer), legs(gusset, back, outer)),
        ]
        planes.append((FLAT, plates, points))
    end = face(0, (700, 0, 0), (0, half, 0), (0, 0, depth))
    force = (random.uniform(30e3, 60e3), *random.uniform(-1e3, 1e3, 2))
    loads = [PlacedLoad("Load", (end,), force, tuple(random.uniform(-1e5, 1e5, 3)))]
    return planes, loads, face(1, (-300, 0, 0), (0, 0, depth), (0, 130, 0))


def cleat(random):
    """A plate along x, on one angle, against a plate across x."""
    half, t, gauge = random.uniform(110, 150), random.uniform(9, 13), random.uniform(55, 65)
    rows = np.linspace(35 - half, half - 35, random.integers(3, 5))
    web, along = wall(0, box(10, 400, -half, half), -10, 0), (-half, half)
    first = wall(1, box(0, 100, *along), 0, t, [(box(0, t, *along), t, 100)])
    second = wall(1, box(*along, 0, 100), 0, t, [(box(*along, 0, t), t, 100)])
    column = wall(2, box(-300, 300, -60, 160), -30, 0)
    planes = [
        (FLAT, [web, first], [(gauge, y) for y in rows]),
        (UPRIGHT, [second, column], [(y, gauge) for y in rows]),
    ]
    force = (random.uniform(-2e3, 2e3), -random.uniform(20e3, 40e3), random.uniform(-50, 50))
    end = face(0, (400, 0, -5), (0, half, 0), (0, 0, 5))
    loads = [PlacedLoad("Load", (end,), force, (0, 0, -force[1] * random.uniform(350, 400)))]
    return planes, loads, face(2, (-15, -300, 50), (15, 0, 0), (0, 0, 110))


KINDS = {"node": node, "between_gussets": between_gussets, "cleat": cleat}


@dataclass(frozen=True)
class Built:
    planes: list
    options: Options
    nudge: np.ndarray = field(default_factory=lambda: np.zeros(2))  # of the first hole

    @classmethod
    def random(cls, kind, seed, **options):
        planes, loads, held = KINDS[kind](np.random.default_rng(seed))
        materials = dict.fromkeys(range(6), "S235")
        options = {
            "rules": ("classic", "eurocode3")[seed % 2],
            "plate_materials": materials,
            **options,
        }
        return cls(planes, Options(loads=tuple(loads), supports=(held,), **options))

    @property
    def thickest(self):
        return max(plate.thickness for _, plates, _ in self.planes for plate in plates)

    def assemblies(self):
        found, first = [], 0
        for surface, plates, points in self.planes:
            points = np.array(points, float)
            points[0] += self.nudge * (not found)
            inside = np.stack([Boundary.of([p.outline]).contains(points) for p in plates], axis=1)
            stacks = Stacks.drilled(tuple(plates), points, inside * 13.0)
            found.append(Assembly(tuple(plates), replace(stacks, ids=stacks.ids + first), surface))
            first += len(points)
        return found
