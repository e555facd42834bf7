"""Joints for the tests and the benchmark of the stress field."""

from dataclasses import replace

import numpy as np
from joints import STEEL, assembly, box, lap, plate

from freecad_rivet.core.geometry.plane import Boundary, norm, unit, wound
from freecad_rivet.core.loads.applied import loads_on
from freecad_rivet.core.model.options import Options
from freecad_rivet.core.preparation import prepare
from freecad_rivet.core.sharing import SHARING_METHODS
from freecad_rivet.core.stress.field import solve_field


def case(model, **options):
    """The joint, its load and its rivet forces. Each shank fills its hole."""
    options = Options(**{"allowables": STEEL, **options})
    setting = prepare(model.plates, model.stacks.groups, model.surface, options)
    joint = setting.joint(model.stacks, model.stacks.bore)
    load = loads_on(joint, options)[0]
    return joint, load, SHARING_METHODS[options.sharing](joint, load, options)


def field_of(model, fineness=1, **options):
    return solve_field(*case(model, **options), fineness=fineness)


def peaks(field, label=None):
    return np.array([hole.peak for hole in field.holes if label in (None, hole.plate)])


def with_plate(model, index, **changes):
    plates = list(model.plates)
    plates[index] = replace(plates[index], **changes)
    return replace(model, plates=tuple(plates))


def strip(ratio):
    """100 × 5, with a rivet one width from its end and an open hole far from both ends."""
    hole = 100 * ratio
    return lap(
        [(100, 50)], overlap=200, hole=hole, outline=box(-700, 200, 0, 100), idle=[(-350, 50, hole)]
    )


def grid_lap(rows, columns, hole=10, pitch=40, thickness=5, gauge=None):
    gauge = gauge or pitch
    points = [
        (2 * hole + i * pitch, (k + 0.5) * gauge) for i in range(rows) for k in range(columns)
    ]
    return lap(points, columns * gauge, thickness, hole, overlap=4 * hole + (rows - 1) * pitch)


def arc(centre, radius, start, stop):
    """Chords within 0.004 mm of the curve, as the solids give them. Angles are in degrees."""
    count = int(np.radians(abs(stop - start)) / np.sqrt(8 * 0.004 / radius)) + 2
    angles = np.radians(np.linspace(start, stop, count))
    return np.array(centre) + radius * np.stack([np.cos(angles), np.sin(angles)], axis=1)


def gusset(turn=0.0, mirror=False, shift=(0, 0)):
    """An irregular plate with a slot and an open hole, riveted to a flat. Also gives its load."""
    c, s = np.cos(np.radians(turn)), np.sin(np.radians(turn))
    matrix = np.diag([1, -1 if mirror else 1]) @ np.array([[c, s], [-s, c]])

    def moved(points):
        return np.array(points, dtype=float) @ matrix + shift

    outline = [(-260, -90), (-60, -90), (130, -38), (150, 20), (90, 62), (-120, 150), (-260, 150)]
    slot = np.vstack([arc((-130, 0), 14, 180, 360), arc((-130, 50), 14, 0, 180)])
    idle = [(*moved((-50, 60)), 16)]
    specs = [
        plate("gusset", moved(outline), 8, 8, cutouts=[moved(slot)], idle=idle),
        plate("flat", moved(box(-25, 520, -42, 42)), 0, 8),
    ]
    points = [(0, -18), (8, 20), (48, -15), (57, 21), (103, 0)]
    direction = np.array([-1, 0.15]) @ matrix / np.hypot(1, 0.15)
    load = {"force": 40_000, "direction": (*direction, 0), "at": (*moved((40, 8)), 8)}
    return assembly(specs, moved(points), 13), load


def bracket():
    """Four rivets at (±75, ±60), and 16 kN along -y through x = 425."""
    specs = [
        plate("bracket", box(-110, 425, -100, 100), 10, 15),
        plate("column", box(-125, 125, -400, 400), 0, 10),
    ]
    points = [(x, y) for x in (-75, 75) for y in (-60, 60)]
    return assembly(specs, points, 16), {"force": 16e3, "direction": (0, -1, 0), "at": (425, 0, 10)}


def random_lap(rng):
    """A jagged or curved outline with cut-outs, and holes down to a hair from edges and holes."""
    count = int(rng.integers(3, 16))
    angles = (np.arange(count) + rng.uniform(-0.2, 0.2, count)) * 2 * np.pi / count
    radii = rng.uniform(rng.choice([25, 80]), 120, count)
    if rng.random() < 0.4:
        angles = np.linspace(0, 2 * np.pi, 900, endpoint=False)
        radii = 85 + sum(
            rng.uniform(0, 14) * np.cos(k * angles + rng.uniform(0, 6)) for k in (2, 3, 7)
        )
    outline = radii[:, None] * np.stack([np.cos(angles), np.sin(angles)], axis=1)
    outline *= [rng.uniform(1, 3), 1]
    cutouts = [[], [rng.uniform(-4, 4, (3, 2))], [arc((0, 0), 6, 0, 270)]][rng.integers(3)]
    edges = Boundary.of([wound(outline, True), *(wound(loop, False) for loop in cutouts)])
    holes = np.empty((0, 3))
    wanted = rng.integers(3, 9)
    while len(holes) < wanted:
        radius, gap = rng.uniform(1, 8), 10 ** rng.uniform(-1.5, 1)
        point = rng.uniform(outline.min(axis=0), outline.max(axis=0))
        if len(holes) and rng.random() < 0.5:
            other = holes[rng.integers(len(holes))]
            point = other[:2] + unit(point - other[:2]) * (other[2] + gap + radius)
        else:
            foot = edges.nearest(point[None])[0]
            point = foot + unit(point - foot) * (gap + radius)
        rooms = [norm(edges.nearest(point[None]) - point), norm(holes[:, :2] - point) - holes[:, 2]]
        if edges.contains(point[None])[0] and np.concatenate(rooms).min() > radius + 0.03:
            holes = np.vstack([holes, [*point, radius]])
    specs = [
        plate("odd", outline, 3, 3, cutouts, idle=holes[:1] * [1, 1, 2]),
        plate("base", box(-400, 900, -150, 150), 0, 3),
    ]
    way = rng.uniform(0, 2 * np.pi)
    load = {"force": 1e3, "direction": (np.cos(way), np.sin(way), 0), "moment": rng.normal(0, 3e4)}
    return assembly(specs, holes[1:, :2], 2 * holes[1:, 2]), load
