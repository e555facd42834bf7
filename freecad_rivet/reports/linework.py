"""The lines and words of a workshop drawing, in the view's millimetres."""

from collections import defaultdict
from itertools import groupby, pairwise

import numpy as np

from ..core.geometry.arrays import Floats
from ..core.geometry.plane import Boundary, norm
from ..core.words import text
from ..core.words.language import tr
from .figure import clipped_line, closed
from .subject import Subject
from .view import View
from .wording import figure

Segment = tuple[Floats, Floats]


def plate_edges(view: View, low: Floats, high: Floats, dash: float) -> list[Segment]:
    """Within a window. An edge that lies under a nearer plate is broken into dashes."""
    plates, segments = view.joint.plates, []
    sign = -1 if view.from_below else 1
    for index, plate in enumerate(plates):
        covers = [
            Boundary.of(view.outlines(k))
            for k, other in enumerate(plates)
            if sign * (other.top - plate.top) > 1e-3
        ]
        runs = [
            run for loop in view.outlines(index) for run in clipped_line(closed(loop), low, high)
        ]
        for start, end in (pair for run in runs for pair in pairwise(run)):
            points = np.linspace(start, end, 2 * int(norm(end - start) / dash / 2) + 2)
            middles = (points[:-1] + points[1:]) / 2
            hidden, doubled = np.zeros((2, len(middles)), dtype=bool)
            for cover in covers:
                hidden |= cover.contains(middles)
                doubled |= norm(cover.nearest(middles) - middles) < 0.01
            drawn = ~doubled & ~(hidden & (np.arange(len(middles)) % 2 == 1))
            for shown, group in groupby(range(len(drawn)), drawn.__getitem__):
                steps = list(group)
                segments += [(points[steps[0]], points[steps[-1] + 1])] * bool(shown)
    return segments


def callouts(subject: Subject) -> dict[str, list[int]]:
    """For each kind of rivet: what is written at it, and their ids."""
    result, kinds = subject.result, defaultdict(list)
    for rivet in result.rivets:
        name = ", ".join(filter(None, (rivet.designation, result.rivet_material)))
        holes = "/".join(dict.fromkeys(figure(hole) for hole in rivet.holes))
        words = tr("{rivet}, hole Ø{hole}", rivet=name, hole=holes)
        if any(rivet.recesses):
            words = tr(
                "{callout}, recessed {depth} deep", callout=words, depth=figure(max(rivet.recesses))
            )
        kinds[words].append(rivet.id)
    return {f"{len(ids)} × {words}": ids for words, ids in kinds.items()}


def notes(subject: Subject, view: View) -> list[str]:
    lines = [subject.label, tr("Dimensions in {unit}.", unit=text.unit("length").symbol)]
    if view.is_shell:
        lines.append(tr("The shell is unrolled and seen from outside."))
    else:
        lines.append(tr("Seen from the side of the factory heads."))
    lines += [
        ", ".join(filter(None, (f"{plate.label}: {text.length(plate.thickness)}", plate.material)))
        for plate in subject.result.plates
    ]
    return lines + subject.before_drilling
