"""The layout rules of the Indian Boiler Regulations. Their d is the hole."""

from itertools import pairwise

import numpy as np

from ...geometry.arrays import Floats, Ints, levels
from ...geometry.plane import TOLERANCE, quarter_turn
from ...loads.running import SeamLine
from ...model.defects import worst_finding
from ...model.joint import Joint
from ...results.records import ERROR, WARNING, Finding
from ...sharing.cases import Cases
from ...words import text
from ...words.language import mark, tr
from ...words.units import MM
from ..assessment import Spacing
from ..riveting import main_thickness, tight_pitch
from ..spacing import all_round_findings, pitch_findings

DOUBLE_SHEAR = 1.875
_PITCH, _EDGE = 2.0, 1.5
_ONE_COVER, _EACH_OF_TWO, _THICKER_OF_UNEQUAL = 1.125, 0.625, 0.75  # of the main plate
_NAME = mark("the boiler code")


def spacing(hole: MM) -> Spacing:
    return Spacing(_PITCH * hole, _EDGE * hole, _EDGE * hole)


def findings(cases: Cases) -> list[Finding]:
    joint, hole = cases.joint, cases.joint.stacks.bore
    found = pitch_findings(joint, _PITCH * hole, tr(_NAME))
    found += all_round_findings(cases, _EDGE * hole, tr(_NAME))
    seam = SeamLine(joint, pressurised=True)
    thickness = main_thickness([p.thickness * p.remaining for p in joint.plates], joint.roles)
    for index, group in enumerate(joint.stacks.groups):
        stacks = np.flatnonzero(joint.stacks.group_index == index)
        rows = _Rows(group.points, seam, float(hole[stacks].max()))
        is_butt = len(joint.stacks.groups) > 1
        most = tight_pitch(thickness, rows.in_a_pitch, len(group.plates), is_butt)
        message = mark("a pitch of {measured} is too open for a boiler seam; the most is {limit}.")
        found += _finding(joint, "tightness", message, stacks, rows.pitch, most, at_most=True)
        message = mark(
            "rows are {measured} apart, and the boiler code asks for {limit} at this pitch."
        )
        for measured, least in rows.spacings():
            found += _finding(joint, "row_spacing", message, stacks, measured, least)
        covers = [k for k in group.plates if joint.roles.floats(k) and is_butt]
        found += [f for f in _covers(joint, covers, thickness * rows.on_covers) if f not in found]
    message = tr(
        "The largest pitch and the cover thicknesses follow boiler rules seen only second-hand."
    )
    return [*found, Finding("unconfirmed_data", WARNING, message)]


class _Rows:
    """The rows of one side of a seam."""

    def __init__(self, points: Floats, seam: SeamLine, hole: MM) -> None:
        self.hole = hole
        self.levels, row = levels(points @ quarter_turn(seam.along), hole / 2)
        self.stations = [np.sort(points[row == k] @ seam.along) for k in range(len(self.levels))]
        # A row of one rivet is a strip one pitch wide.
        self.pitches = [
            float(np.diff(s).max()) if len(s) > 1 else seam.length for s in self.stations
        ]
        self.pitch = max(self.pitches)
        self.in_a_pitch = max(round(sum(self.pitch / pitch for pitch in self.pitches)), 1)
        self.halved = self.pitch > 1.5 * min(self.pitches)
        thinned = self.halved and self.pitch > 3 * hole
        self.on_covers = (self.pitch - hole) / (self.pitch - 2 * hole) if thinned else 1.0

    def _chained(self, first: int, second: int) -> bool:
        apart = np.abs(self.stations[first][:, None] - self.stations[second])
        return bool(apart.min() < self.hole / 2)

    def spacings(self) -> list[tuple[MM, MM]]:
        """The worst distance between neighbouring rows, with the least allowed."""
        pitch, hole, found = self.pitch, self.hole, []
        pairs = list(pairwise(range(len(self.levels))))
        full = [pair for pair in pairs if max(self.pitches[k] for k in pair) < pitch / 1.5]
        for pair in pairs:
            chained = self._chained(*(full[0] if full else pair))
            if not self.halved:
                least = 2 * hole if chained else 0.33 * pitch + 0.67 * hole
            elif pair in full:
                least = 2 * hole if chained else 0.165 * pitch + 0.67 * hole
            elif full and not chained:
                least = 0.2 * pitch + 1.15 * hole
            else:
                least = max(0.33 * pitch + 0.67 * hole, 2 * hole)
            found.append((float(self.levels[pair[1]] - self.levels[pair[0]]), least))
        return sorted(found, key=lambda entry: entry[0] / entry[1])[:1]


def _finding(
    joint: Joint,
    code: str,
    message: str,
    stacks: Ints,
    measured: MM,
    limit: MM,
    at_most: bool = False,
) -> list[Finding]:
    broken = (measured - limit if at_most else limit - measured) > TOLERANCE
    sizes = np.full(len(stacks), measured), np.full(len(stacks), limit)
    return worst_finding(joint, code, ERROR, message, stacks, *sizes, np.full(len(stacks), broken))


def _covers(joint: Joint, covers: list[int], main: MM) -> list[Finding]:
    plates = sorted((joint.plates[k] for k in covers), key=lambda plate: plate.thickness)
    shares = [_ONE_COVER] if len(plates) == 1 else [_EACH_OF_TWO] * len(plates)
    if (
        len(plates) == 2
        and abs(np.ptp(plates[0].outline, axis=0) - np.ptp(plates[1].outline, axis=0)).max() > 1
    ):
        shares[1] = _THICKER_OF_UNEQUAL
    found = []
    for plate, share in zip(plates, shares, strict=True):
        thickness, least = plate.thickness * plate.remaining, share * main
        if thickness < least - TOLERANCE:
            message = tr(
                'The cover "{plate}" is {thickness} thick, and the boiler code asks for {least}.',
                plate=plate.name,
                thickness=text.length(thickness),
                least=text.length(least),
            )
            found.append(
                Finding("cover_thickness", ERROR, message, plate.name, (), thickness, least)
            )
    return found
