"""What a field assumes, and what a membrane leaves out."""

import numpy as np

from ..geometry.plane import norm
from ..loads.applied import Load
from ..loads.forces import Forces
from ..membrane.ends import End
from ..membrane.libraries import point_tree
from ..membrane.plates import modulus_of
from ..model.joint import Joint
from ..words import text
from ..words.language import mark, tr
from .closed_forms import secondary_bending
from .results import HoleStress, PlateField

# By whether the plate is loaded, and whether it has one end.
_SUPPORTS = {
    (True, True): mark('"{plate}" is taken to be loaded at its end towards {directions}.'),
    (False, True): mark('"{plate}" is taken to be held at its end towards {directions}.'),
    (True, False): mark(
        '"{plate}" is taken to be loaded at its two ends, half at each, towards {directions}.'
    ),
    (False, False): mark(
        '"{plate}" is taken to be held at its two ends, half at each, towards {directions}.'
    ),
}


def in_single_shear(joint: Joint, forces: Forces, index: int) -> bool:
    """Whether the plate is loaded on one face, with no fellow on the stack's other side."""
    stack, lower, upper = joint.stacks.planes
    same_rivet = stack[1:] == stack[:-1]
    opposed = same_rivet & ((forces.on_planes[1:] * forces.on_planes[:-1]).sum(axis=1) < 0)
    working = norm(forces.on_planes) > forces.noise
    mine = (lower == index) | (upper == index)
    return bool((mine & working & ~np.isin(stack, stack[1:][opposed])).any())


def bending_factor(joint: Joint, forces: Forces, index: int, ends: list[End]) -> float | None:
    """Schijve's factor, where the plate is pulled in single shear."""
    if len(ends) != 1 or ends[0].within or not in_single_shear(joint, forces, index):
        return None
    plate, way = joint.plates[index], ends[0].direction
    rows = np.flatnonzero(joint.stacks.through[:, index] & joint.stacks.sound)
    pull = -float(forces.on_plates[rows, index].sum(axis=0) @ way)
    if pull <= 100 * forces.noise * len(rows):
        return None
    along = joint.stacks.position[rows] @ way
    outer = joint.stacks.position[rows[np.argmax(along)]]
    _, segment, distance, sense = plate.wall.crossings(outer[None], np.array([-way[1], way[0]]))
    area = float((sense * distance * plate.wall.thickness[segment]).sum())
    return secondary_bending(
        pull / area,
        modulus_of(plate.material),
        plate.thickness * plate.remaining,
        float(np.ptp(along)),
        float((plate.outline @ way).max() - along.max()),
    )


def notes_on(
    joint: Joint,
    load: Load,
    forces: Forces,
    plates: dict[int, PlateField],
    holes: dict[int, list[HoleStress]],
    ends: dict[int, list[End]],
) -> list[str]:
    notes = [
        tr(
            "The plates are elastic membranes. Yielding, interference and clamping by the rivets, "
            "friction, and the tilt of a shank in its hole are left out."
        ),
        tr(
            "A rivet presses on the loaded half of its hole, as a cosine. It does not prop the "
            "hole "
            "open, so stresses under a compressive bypass load are those of an open hole."
        ),
        *(str(item) for item in load.left_out),
    ]
    if load.name:
        notes.append(tr('The load is that of the governing case, "{case}".', case=load.name))
    if load.running and load.running.kind == "pressure":
        notes.append(
            tr(
                "Only the pressure's pull across the seam is applied. The shell's stress along "
                "the seam is left out; at a girth seam that is the hoop stress, the larger one."
            )
        )
    for index, field in plates.items():
        notes += _on_support(joint, index, ends[index])
        notes += _on_bending(joint, forces, index, field)
        notes += _on_peaks(joint, index, field, holes[index])
    walls = [(index, joint.plates[index]) for index in plates]
    cases = {
        mark(
            "The elastic constants of {names} are not given, so those of steel are assumed. They "
            "barely "
            "change the field, but Schijve's factor depends on the modulus."
        ): [p for _, p in walls if not (p.material and p.material.modulus)],
        mark(
            "Only the riveted wall of {names} is solved. Other legs, flanges and ribs carry "
            "nothing here, "
            "and a bend counts as a free edge."
        ): [p for _, p in walls if p.legs],
        mark(
            "Steps in the thickness of {names} are smeared over an element, and the bending that "
            "they "
            "cause is left out."
        ): [p for _, p in walls if p.layers],
        mark("The loss of thickness of {names} is taken as even."): [
            p for _, p in walls if p.remaining < 1
        ],
        mark(
            "The ring of {names} is unrolled and joined to itself, and its girth changes evenly."
        ): [p for _, p in walls if p.ring],
        mark(
            "Countersinks and counterbores in {names} are solved as plain holes. They raise the "
            "peak, a "
            "countersink by about 1 + 0.72 × depth/thickness (unconfirmed)."
        ): [p for k, p in walls if joint.stacks.recess[:, k].any()],
    }
    notes += [
        tr(note, names=text.names(plate.name for plate in found))
        for note, found in cases.items()
        if found
    ]
    if len(lost := np.flatnonzero(~joint.stacks.sound)):
        notes.append(
            tr(
                "Loose or missing, and so open holes: {rivets}.",
                rivets=text.rivets(joint.stacks.ids_of(lost)),
            )
        )
    return notes


def _on_support(joint: Joint, index: int, ends: list[End]) -> list[str]:
    if not ends:
        return []
    if ends[0].within:
        return [
            tr(
                '"{plate}" has no free end, so its load is spread evenly over its face. A load '
                "that enters at one spot gives more stress there.",
                plate=joint.plates[index].name,
            )
        ]
    axes = joint.surface.axes_at(joint.centroid)[:2]
    ways = text.listing(text.point(end.direction @ axes) for end in ends)
    template = _SUPPORTS[index in joint.roles.loaded, len(ends) == 1]
    note = tr(template, plate=joint.plates[index].name, directions=ways)
    _, holes = joint.stacks.in_plate(index)
    if any((end.start - holes.centre @ end.direction < 3 * holes.diameter).any() for end in ends):
        note += " " + tr(
            "That is within three diameters of a rivet, whose stress depends on the real grip."
        )
    return [note]


def _on_bending(joint: Joint, forces: Forces, index: int, field: PlateField) -> list[str]:
    if not in_single_shear(joint, forces, index):
        return []
    note = tr(
        '"{plate}" is in single shear and bends out of its plane, which is left out.',
        plate=field.label,
    )
    if field.bending_factor is not None:
        note += " " + tr(
            "Schijve's factor for a lap of such sheets is {factor:.2f}: at the outer row, "
            "bending adds that many times the gross stress at the faces.",
            factor=field.bending_factor,
        )
    return [note]


def _on_peaks(joint: Joint, index: int, field: PlateField, holes: list[HoleStress]) -> list[str]:
    notes, mesh, material = [], field.mesh, joint.plates[index].material
    stress = field.values()
    rims = mesh.edges[mesh.loop > len(joint.plates[index].cutouts)].ravel()
    node = int(np.argmax(stress))
    if stress[node] > 1.01 * stress[rims].max():
        where = text.point(joint.point_on(index, mesh.nodes[node]))
        notes.append(
            tr(
                'The largest von Mises stress in "{plate}" is not at a round hole: {stress} at '
                "{place}.",
                plate=field.label,
                stress=text.stress(stress[node]),
                place=where,
            )
        )
    if len(mesh.notches):
        at_notch = stress[point_tree(mesh.nodes).query(mesh.notches)[1]]
        if at_notch.max() > 0.1 * stress[node]:
            where = text.point(joint.point_on(index, mesh.notches[np.argmax(at_notch)]))
            notes.append(
                tr(
                    '"{plate}" has a sharp inside corner at {place}. The elastic stress there '
                    "has no limit, and the value shown depends on the mesh. Model its radius.",
                    plate=field.label,
                    place=where,
                )
            )
    largest = max(float(stress[node]), *(hole.peak for hole in holes))
    if material and largest > material.yield_strength:
        notes.append(
            tr(
                '"{plate}" reaches {stress}, above its yield strength of {strength}. Yielding '
                "lowers the real peak.",
                plate=field.label,
                stress=text.stress(largest),
                strength=text.stress(material.yield_strength),
            )
        )
    return notes
