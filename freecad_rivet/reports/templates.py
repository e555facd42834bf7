"""Each plate at its true size, with its holes measured from one corner."""

from dataclasses import dataclass

import numpy as np

from ..core.geometry.arrays import Floats, Ints
from ..core.geometry.surface import Cylinder
from ..core.words.language import mark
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
    view = View.of(subject.joint, subject.options.flip)
    return [_template(view, index, unroll) for index in range(len(subject.joint.plates))]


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
