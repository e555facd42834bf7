"""Each plate at its true size, with its holes measured from one corner."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..core.geometry.arrays import Floats, Ints
from ..core.geometry.surface import Cylinder
from ..core.model.joint import Joint
from ..core.words.language import mark, tr
from .subject import Subject
from .view import View

MIDDLE = "middle"
UNROLLED_AT = {
    MIDDLE: mark("Unrolled at mid-thickness, for the flat blank."),
    "outside": mark("Unrolled at the outer face, to be wrapped round the shell."),
    "inside": mark("Unrolled at the inner face, to be laid inside the shell."),
}


@dataclass(frozen=True, eq=False)
class Template:
    """The origin is the lower left corner of the box round the outline."""

    plate: str
    thickness: float
    loops: list[Floats]  # the outline, then the cut-outs
    ids: Ints
    centres: Floats
    holes: Floats
    depths: Floats
    recesses: Floats
    positions: Floats  # of the holes in the model, half-way through the plate
    idle_centres: Floats
    idle_holes: Floats
    origin: Floats  # in the model
    axes: Floats  # as View.axes
    note: str  # on how a shell is unrolled; still to be translated

    @property
    def extent(self) -> Floats:
        return np.asarray(self.loops[0].max(axis=0))


def templates_of(subject: Subject, unroll: str = MIDDLE) -> list[Template]:
    """A part that is riveted in several planes has one for each wall."""
    views = [View.of(joint, subject.options.flip) for joint in subject.joints]
    found = [_template(view, k, unroll) for view in views for k in range(len(view.joint.plates))]
    names = wall_names(subject.joints)
    return [replace(template, plate=name) for template, name in zip(found, names, strict=True)]


def wall_names(joints: Sequence[Joint]) -> list[str]:
    walls = [(k, plate.name) for k, joint in enumerate(joints, 1) for plate in joint.plates]
    counts = Counter(name for _, name in walls)
    return [
        name if counts[name] == 1 else tr("{plate}, plane {number}", plate=name, number=k)
        for k, name in walls
    ]


def _template(view: View, index: int, unroll: str) -> Template:
    joint, plate = view.joint, view.joint.plates[index]
    stacks, surface = joint.stacks, joint.surface
    height, stretch = plate.bottom if view.from_below else plate.top, np.ones(2)
    if isinstance(surface, Cylinder):
        # The joint is unrolled at one radius, and each plate lies at its own.
        height = {"outside": plate.top, "inside": plate.bottom}.get(
            unroll, (plate.top + plate.bottom) / 2
        )
        stretch[0] = 1 + height / surface.radius
    frame = view.frame
    if view.is_shell and unroll == "inside":
        frame = frame * [[-1], [1]]
    corner = (plate.outline * stretch @ frame.T).min(axis=0)

    def laid(flat: Floats) -> Floats:
        return np.asarray(flat * stretch @ frame.T - corner)

    rows = np.flatnonzero(stacks.through[:, index])
    rows = rows[np.argsort(stacks.ids[rows])]
    origin = corner @ frame / stretch
    right, up = frame @ surface.axes_at(origin)[:2]
    middle = stacks.bottom[rows, index] + stacks.thickness[rows, index] / 2
    return Template(
        plate=plate.name,
        thickness=plate.thickness,
        loops=[laid(loop) for loop in (plate.outline, *plate.cutouts)],
        ids=stacks.ids[rows],
        centres=laid(stacks.centre[rows, index]),
        holes=stacks.hole[rows, index],
        depths=stacks.thickness[rows, index],
        recesses=stacks.recess[rows, index],
        positions=surface.to_global(stacks.centre[rows, index], middle),
        idle_centres=laid(plate.idle.centre),
        idle_holes=plate.idle.diameter,
        origin=surface.to_global(origin, height),
        axes=np.array([right, up, np.cross(right, up)]),
        note=UNROLLED_AT[unroll] if view.is_shell else "",
    )
