"""Small joints whose every resistance can be worked by hand, and quick ways to check them."""

from dataclasses import replace

import numpy as np
from joints import STEEL, assembly, box, plate

from freecad_rivet.core.analysis import Analysis, fit_joint
from freecad_rivet.core.model.options import Options
from freecad_rivet.core.model.plate import Layer
from freecad_rivet.core.rules import RULE_SETS
from freecad_rivet.core.rules.assessment import Assessment


def analysed(model, material=None, **options):
    """The rivets' own checks and the findings, without the slow search of the plates."""
    if options.get("rules", "classic") == "classic" and not material:
        options.setdefault("allowables", STEEL)
    materials = dict.fromkeys(range(len(model.plates)), material) if material else {}
    options = Options(**{"force": 1000, "plate_materials": materials, **options})
    return Analysis(fit_joint(model, options)[0], options)


def limit(analysis, mode, plate=None):
    found = [x for x in analysis.limits if x.mode == mode and plate in (None, x.plate)]
    return min(found, key=lambda each: each.factor)


def carried(analysis, mode, plate=None):
    """The force at which a mode is used up."""
    return limit(analysis, mode, plate).factor * analysis.options.force


def resistances(analysis, mode, plate=None):
    """Of every rivet or shear plane under the first load. `plate` is an index."""
    cases, rules = analysis.cases, RULE_SETS[analysis.options.rules]
    blank = Assessment.blank(len(cases), len(cases.joint.stacks))
    modes = rules.rivet_modes(cases, analysis.options, blank)
    found = next(each for each in modes if (each.name, each.plate) == (mode, plate))
    return [found.resistance.entry((0, entry)) for entry in range(len(found.stacks))]


def codes(analysis):
    return {finding.code for finding in analysis.findings}


def sizes(analysis, code, severity=None):
    """What the first such finding measured, and its limit."""
    found = [f for f in analysis.findings if f.code == code and severity in (None, f.severity)]
    return (found[0].measured, found[0].limit) if found else None


def with_stacks(model, **tables):
    return replace(model, stacks=replace(model.stacks, **tables))


def thinned(model, stack, thickness):
    """The first plate is this thin at one rivet."""
    table = model.stacks.thickness.copy()
    table[stack, 0] = thickness
    return with_stacks(model, thickness=table, bearing=table)


def idle(*holes):
    """Each is (x, y, diameter), in a plate 4 thick."""
    return plate("", (), 0, 4, idle=holes)["idle"]


def mirrored(side, width=100):
    """The outline of a symmetrical strip, from its lower side."""
    return side + [(x, width - y) for x, y in side[::-1]]


def turned(points, degrees, about=(50, 50)):
    cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    return (np.array(points, float) - about) @ [(cos, sin), (-sin, cos)] + about


def leg(outline, bottom, top):
    return (Layer((np.array(outline, float),), bottom, top),)


def strips(points, upper=4, lower=6, hole=10, width=100, overlap=100, gap=0, z=3, **more):
    """A lap of unequal plates, off z = 0. The upper one ends at x = overlap, the lower at 0."""
    top = {**plate("upper", box(-300, overlap, 0, width), z + lower + gap, upper), **more}
    return assembly([top, plate("lower", box(0, overlap + 300, 0, width), z, lower)], points, hole)


def on_base(points, span, stem, thickness=6, width=120, hole=10):
    """A flange from x = span[0] to span[1] on a thick base, with a leg standing on `stem`."""
    flange = plate("flange", box(*span, 0, width), 40, thickness)
    flange["legs"] = leg(box(*stem, 0, width), 40 + thickness, 300)
    return assembly([flange, plate("base", box(*span, 0, width), 0, 40)], points, hole)


def net_section(width, holes):
    """Area, centroid and least modulus of a plate 4 thick. `holes` lists (y, chord)."""
    strips_of = [(width / 2, width, 1), *((y, chord, -1) for y, chord in holes)]
    area = sum(4 * b * sign for _, b, sign in strips_of)
    centroid = sum(4 * b * y * sign for y, b, sign in strips_of) / area
    inertia = sum(4 * sign * (b**3 / 12 + b * (y - centroid) ** 2) for y, b, sign in strips_of)
    return area, centroid, inertia / max(centroid, width - centroid)
