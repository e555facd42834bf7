"""The spacing rules of ABNT NB-14."""

import numpy as np

from ...geometry.plane import norm, unit
from ...model.edge_distances import ellipse_breaches
from ...results.records import Finding
from ...sharing.cases import Cases
from ..spacing import edge_findings, pitch_findings

PITCH, END, EDGE = 3.0, 2.0, 1.5  # least distances, in diameters
_NAME = "NB-14"
_WITH_THE_LOAD = np.cos(np.radians(10))


def findings(cases: Cases) -> list[Finding]:
    """The end distance holds along each load, and along a rivet's own force where that differs."""
    joint = cases.joint
    found = pitch_findings(joint, PITCH * joint.diameter, _NAME)
    load_ways = unit(cases.force)
    common = np.unique(load_ways[load_ways.any(axis=1)].round(9), axis=0)
    # With no force in the plane, only the smaller distance can be asked for.
    along_load, common = (END, common) if len(common) else (EDGE, np.array([[1.0, 0.0]]))
    for plate in range(len(joint.plates)):
        stacks = np.flatnonzero(joint.stacks.through[:, plate])
        if len(cases) > 1:  # no direction can fail a rivet that has the end distance all round
            reach, ways = END * joint.diameter[stacks], np.tile(common[0], (len(stacks), 1))
            centres = joint.stacks.centre[stacks, plate]
            near = ellipse_breaches(joint.plates[plate], centres, ways, reach, reach).hole
            stacks = stacks[np.unique(near)]
        own = unit(cases.on_plates[:, stacks, plate])
        differs = (norm(own) > 0) & (
            np.abs((own * load_ways[:, None]).sum(axis=2)) < _WITH_THE_LOAD
        )
        end = np.repeat([along_load, END], [len(stacks) * len(common), differs.sum()])
        ways = np.vstack([np.repeat(common, len(stacks), axis=0), own[differs]])
        stacks = np.concatenate([np.tile(stacks, len(common)), stacks[np.nonzero(differs)[1]]])
        diameter = joint.diameter[stacks]
        if len(stacks):
            found += edge_findings(
                joint, plate, stacks, ways, end * diameter, EDGE * diameter, _NAME
            )
    return found
