"""Evaluates a pattern or a seam: lays the rivets out on the undrilled plates, and checks them."""

from dataclasses import replace
from functools import partial

import numpy as np

from ...cad import paths
from ...cad.contacts import read_sites, with_keep_out
from ...cad.parts import Piece, read_solid
from ...cad.reading import joints_among, read_assembly
from ...cad.stacking import stacks_at
from ...core.analysis import Analysis, check_joint, fit_connection
from ...core.errors import DesignError, InputError
from ...core.layout.brief import AUTO, CHAIN, ZIGZAG, Brief, Design
from ...core.layout.fixed_points import at_points
from ...core.layout.group import GroupDesigner
from ...core.layout.seam import SeamDesigner
from ...core.layout.site import Site
from ...core.layout.workshop import Size
from ...core.layout.yard import Yard
from ...core.model.joint import Joint, Seam
from ...core.model.options import Options
from ...core.results.records import ERROR, FAIL, NOTE, Finding
from ...core.results.result import Result
from ...core.rules.last_search import LastSearch
from ...core.words import text
from ...core.words.language import tr
from ..properties import guides
from ..properties.inputs import brief_of
from ..properties.schema import SEAM, Values
from .identity import memory_of, remembered_points
from .outcome import Outcome


class Designer:
    """Keeps the undrilled plates as read, so that a new load reads nothing again."""

    def __init__(self, pieces: list[Piece]) -> None:
        self.pieces = pieces
        self._sites: dict[bool, list[Site]] = {}
        self._search = LastSearch()

    def workshop(self, values: Values, options: Options) -> Yard:
        every_plane = bool(options.places)
        if every_plane not in self._sites:
            self._sites[every_plane] = read_sites(self.pieces, every_plane)
        sites = self._sites[every_plane]
        if keep_out := values["KeepOut"]:
            sites = with_keep_out(sites, paths.global_shape(keep_out).Edges, keep_out.label)
        return Yard.on(sites, options, self._search)

    def evaluate(self, values: Values, options: Options) -> Outcome:
        values = _with_links_noted(values)
        yard, brief = self.workshop(values, options), brief_of(values)
        wanted = brief.min_margin
        for _ in range(4):
            design, learnt = self._design(yard, brief, values)
            outcome = self._outcome(yard, design, {**values, **learnt})
            if not any(map(_steps_at_holes, design.connection.joints)):
                return outcome
            outcome = _read_back(outcome)
            margin = outcome.result.margin
            if (
                margin is None
                or margin >= wanted
                or design.factor < 1 + brief.min_margin
                or design.layout == "points"
            ):
                return outcome
            brief = replace(
                brief, min_margin=1.01 * design.factor * (1 + wanted) / (1 + margin) - 1
            )
        raise DesignError(
            tr(
                "No rivet pattern on {names} keeps its margin where the thickness changes. Keep "
                "the rivets off that part with a keep-out.",
                names=text.names(piece.name for piece in self.pieces),
            )
        )

    def _design(self, yard: Yard, brief: Brief, values: Values) -> tuple[Design, Values]:
        if values["Frozen"] and values["RivetAnchors"]:
            return self._frozen(yard, brief, values), {}
        if values["kind"] == SEAM:
            if brief.layout not in (AUTO, CHAIN, ZIGZAG):
                raise InputError(
                    tr(
                        'A seam\'s layout is "chain" or "zigzag", not "{layout}".',
                        layout=brief.layout,
                    )
                )
            lines, learnt = guides.path_lines(values)
            return SeamDesigner(yard, brief, partial(paths.runs_on, lines=lines)).best(), learnt
        if (guide := values["Guide"]) or values["GuidePoints"]:
            points = paths.marked_points(guide) if guide else guides.given_points(values)
            return at_points(yard, brief, yard.share_out(points)), {}
        return GroupDesigner(yard, brief).best(), {}

    def _frozen(self, yard: Yard, brief: Brief, values: Values) -> Design:
        points = yard.share_out(remembered_points(values, self.pieces))
        size = Size(values["DesignedDiameter"], values["DesignedHole"])
        if values["Diameter"] or values["HoleDiameter"]:
            resized = yard.sizes(brief.hole)[0][0]
            size = size if resized.diameter == size.diameter and not brief.hole else resized
        layout, pitch = values["DesignedLayout"], values["DesignedPitch"]
        spacing, seam = values["DesignedRowSpacing"], None
        if values["kind"] == SEAM:
            seam = Seam(brief.rows or 1, pitch, values["SeamLength"], spacing, layout == ZIGZAG)
        design = at_points(yard, brief, points, size, seam)
        message = tr("The design is frozen: its holes are checked, not moved.")
        notes = [Finding("frozen", NOTE, message)]
        return replace(design, layout=layout, pitch=pitch, row_spacing=spacing, findings=notes)

    def _outcome(self, yard: Yard, design: Design, values: Values) -> Outcome:
        joint, analysis = design.joint, design.analysis or Analysis(design.connection, yard.options)
        result = analysis.result([*yard.findings, *design.findings])
        ids = np.array([rivet.id for rivet in result.rivets])
        result = _held_to(values["MinMargin"], result)
        positions = np.array([rivet.position for rivet in result.rivets])
        learnt = {
            **memory_of(ids, positions, np.zeros(len(positions), dtype=np.intp), self.pieces, 0),
            "DesignedDiameter": float(design.size.diameter),
            "DesignedHole": float(design.size.hole),
            "DesignedLayout": design.layout,
            "DesignedPitch": float(design.pitch or 0),
            "DesignedRowSpacing": float(design.row_spacing or 0),
            **({"SeamLength": float(joint.seam.length)} if joint.seam else {}),
        }
        return Outcome(
            {**values, **learnt}, self.pieces, yard.options, analysis.connection, result, design
        )


def _held_to(least: float, result: Result) -> Result:
    if result.verdict == FAIL or result.margin is None or result.margin >= least - 1e-9:
        return result
    message = tr(
        "The margin is {margin}, under the {required} asked for.",
        margin=text.margin(result.margin),
        required=text.margin(least),
    )
    findings = [Finding("min_margin", ERROR, message), *result.findings]
    return replace(result, verdict=FAIL, findings=findings)


def _with_links_noted(values: Values) -> Values:
    """FreeCAD clears the link to a deleted object, which would look like a choice of none."""
    lost = [
        name for name in values["LinksInUse"] if name in ("KeepOut", "Guide") and not values[name]
    ]
    if lost and (values["kind"] != SEAM or "KeepOut" in lost):
        raise DesignError(
            tr(
                "The design has lost the sketch of its points or its keep-out. Undo that, or "
                "edit the design to go on without it."
            )
        )
    return {**values, "LinksInUse": tuple(name for name in ("KeepOut", "Guide") if values[name])}


def _steps_at_holes(joint: Joint) -> bool:
    stacks, plates = joint.stacks, joint.plates
    nominal = stacks.through * np.array([plate.thickness for plate in plates])
    return any(plate.slope for plate in plates) or not np.allclose(
        stacks.thickness, nominal, atol=1e-3
    )


def _read_back(outcome: Outcome) -> Outcome:
    """Slices only approximate a tapered or stepped wall, so its drilled solid has the last word."""
    design, connection = outcome.design, outcome.connection
    assert design is not None
    pieces = [
        replace(piece, solid=read_solid(outcome.drilled_shape(k)))
        for k, piece in enumerate(outcome.pieces)
    ]
    riveted = [pieces[k] for k in connection.parts]
    stacking, planes = joints_among(riveted)
    positions = np.array([rivet.position for rivet in outcome.result.rivets])
    assemblies = []
    for stacks in planes:
        rows, ids = np.array(stacks_at(stacks, positions)), np.zeros(len(stacks), dtype=np.intp)
        ids[rows[rows >= 0]] = 1 + np.flatnonzero(rows >= 0)
        if ids.any():
            read = read_assembly(riveted, stacking, stacks, ids, np.flatnonzero(ids))
            own = (replace(p, part=list(connection.parts)[p.part]) for p in read.plates)
            assemblies.append(replace(read, plates=tuple(own)))
    options = replace(outcome.options, diameter=design.size.diameter)
    drilled, findings = fit_connection(assemblies, options, design.joint.seam)
    result = check_joint(
        replace(drilled, idle=connection.idle), options, [*findings, *design.findings]
    )
    outcome.result = _held_to(outcome.values["MinMargin"], result)
    return outcome
