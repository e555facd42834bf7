"""Making, editing, checking and finding joints."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import FreeCAD

from ..cad.scan import Candidates, scan
from ..cad.sources import is_object, selected, source_of, upstream
from ..cad.tree import top_sources
from ..core.errors import InputError, RivetError, known_name
from ..core.layout.group import GroupDesigner
from ..core.model.joint import RIVET_STATES
from ..core.results.records import PASS
from ..core.results.result import Result
from ..core.words.language import mark, tr
from ..core.words.units import MM
from ..features import drafts
from ..features.drafts import Draft, checked_feature
from ..features.evaluating.designing import Designer
from ..features.evaluating.neighbours import later_patterns, with_later_holes
from ..features.evaluating.outcome import Outcome
from ..features.objects import refuse_newer_format
from ..features.properties import schema
from ..features.properties.inputs import brief_of, core_options, stored_values
from ..features.properties.keyword_kinds import count, rivet_ids
from ..features.properties.keywords import shown_options
from ..features.properties.plate_links import drilled_objects, is_path
from ..features.properties.status import is_checked
from .signatures import (
    AllOptions,
    Amount,
    Feature,
    Ids,
    JointOptions,
    Layout,
    Line,
    PatternOptions,
    Plates,
    SeamOptions,
    spelled_out,
)

if TYPE_CHECKING:
    from typing_extensions import Unpack


@spelled_out(JointOptions)
def make_joint(plates: Plates, **options: Unpack[JointOptions]) -> Feature:
    """A parametric feature that checks the holes these plates share."""
    return Draft(schema.JOINT).store(plates, **options)


@spelled_out(JointOptions)
def fill_holes(plates: Plates, **options: Unpack[JointOptions]) -> Feature:
    """A joint that also shows a rivet of the right length in each shared hole."""
    return Draft(schema.JOINT).store(plates, **{"show_rivets": True, **options})


@spelled_out(PatternOptions)
def make_pattern(
    plates: Plates,
    layout: Layout | None = "auto",
    min_margin: Amount | None = 0,
    hole: Amount | None = None,
    **options: Unpack[PatternOptions],
) -> Feature:
    """A parametric feature that designs, drills and checks a rivet group."""
    draft = Draft(schema.PATTERN)
    return draft.store(plates, layout=layout, min_margin=min_margin, hole=hole, **options)


@spelled_out(SeamOptions)
def make_seam(
    plates: Plates,
    path: Line,
    pitch: Amount | None = None,
    rows: int | None = 1,
    **options: Unpack[SeamOptions],
) -> Feature:
    """A parametric feature that lays, drills and checks rivets along an edge, wire or sketch."""
    return Draft(schema.SEAM).store(plates, path=path, pitch=pitch, rows=rows, **options)


@spelled_out(AllOptions)
def edit(feature: Feature, plates: Plates | None = None, **options: Unpack[AllOptions]) -> Feature:
    """Changes a feature's plates or options. None puts an option back to its default."""
    return Draft.of(feature).store(plates, **options)


def settings(feature: Feature) -> dict[str, Any]:
    """The plates and the options that would make this feature again."""
    values = stored_values(checked_feature(feature))
    plates = [source.as_argument() for source in values["plates"]]
    return {"plates": plates, **shown_options(values)}


def check(feature: Feature) -> Result:
    """The feature's result, recomputed first if need be."""
    feature = checked_feature(feature)
    return with_later_holes(feature, _current_outcome(feature), _current_outcome).result


def _current_outcome(feature: Feature) -> Outcome:
    if any("Touched" in obj.State for obj in (feature, *upstream(feature))):
        drafts.recompute(feature)
    try:
        outcome: Outcome = feature.Proxy.outcome(feature)
    except RivetError:
        if feature.Verdict != "error":
            feature.touch()
            drafts.recompute(feature)
        raise
    fits = feature.Verdict == outcome.result.verdict or (
        feature.Verdict != PASS and later_patterns(feature)  # their holes may have spoilt it
    )
    if outcome.digest != feature.InputDigest or not fits:
        feature.touch()
        drafts.recompute(feature)
    if feature.Verdict == "error":  # an expression has failed, and left its last value behind
        raise InputError(
            tr(
                '"{feature}" cannot be recomputed: {message}',
                feature=feature.Label,
                message=feature.Message,
            )
        )
    return outcome


def drilled_plates(feature: Feature) -> list[FreeCAD.DocumentObject]:
    """The drilled copies that a pattern or seam has made, in the order of its plates."""
    feature = checked_feature(feature)
    if feature.RivetKind == schema.JOINT:
        raise InputError(
            tr(
                '"{feature}" checks holes and drills none. Use make_pattern or make_seam to drill.',
                feature=feature.Label,
            )
        )
    _current_outcome(feature)
    if len(drilled_objects(feature)) < len(feature.PlateSolids):
        Draft.of(feature).store()  # some were deleted, or left behind by a copy
    copies = drilled_objects(feature)
    if touched := [copy for copy in copies if "Touched" in copy.State]:
        feature.Document.recompute(touched)
    return copies


def mark_rivets(feature: Feature, ids: Ids, state: str) -> None:
    """Marks rivets of a joint as "loose", "missing" or "sound" again."""
    feature, state = checked_feature(feature), known_name(mark("rivet state"), state, RIVET_STATES)
    if feature.RivetKind != schema.JOINT:
        raise InputError(
            tr(
                '"{feature}" designs new rivets. Mark rivets on a joint of its drilled plates.',
                feature=feature.Label,
            )
        )
    chosen = rivet_ids(ids, tr("A rivet id"))
    marks = {k: set(getattr(feature, f"{k.title()}Rivets")) - chosen for k in RIVET_STATES[1:]}
    if state in marks:
        marks[state] |= chosen
    Draft.of(feature).store(**marks)


@dataclass(frozen=True)
class Alternative:
    """One of a pattern's best designs. `edit(pattern, **options)` chooses it."""

    count: int
    diameter: MM
    hole: MM
    layout: str
    margin: float | None
    efficiency: float | None
    options: dict[str, Any] = field(repr=False)
    result: Result = field(repr=False)


def alternatives(feature: Feature, most: int = 5) -> list[Alternative]:
    """The best few designs for a pattern, the best first. Changes nothing."""
    draft = Draft.of(feature := checked_feature(feature))
    if draft.kind != schema.PATTERN:
        raise InputError(
            tr(
                '"{feature}" is not a pattern, so it has no alternatives. Use make_pattern.',
                feature=feature.Label,
            )
        )
    return alternatives_of(draft, draft.values(None, {}), count(most, "most"))


def alternatives_of(draft: Draft, values: schema.Values, most: int) -> list[Alternative]:
    designer = draft.evaluator.worker(values)
    assert isinstance(designer, Designer)
    shop = designer.workshop(values, core_options(values, designer.pieces))
    found = []
    for design in GroupDesigner(shop, brief_of(values)).alternatives(most):
        assert design.analysis is not None
        result = design.analysis.result([*shop.findings, *design.findings])
        chosen = design.size.diameter, design.size.hole, design.layout
        options = dict(zip(("diameter", "hole", "layout"), chosen, strict=True))
        figures = result.margin, result.efficiency
        found.append(Alternative(len(result.rivets), *chosen, *figures, options, result))
    return found


def _document(document: Any) -> FreeCAD.Document:
    document = FreeCAD.ActiveDocument if document is None else document
    if not hasattr(document, "RootObjects"):
        raise InputError(
            tr(
                "{document!r} is not a document. Open one, or pass FreeCAD.ActiveDocument.",
                document=document,
            )
        )
    return document


def find_joints(document: FreeCAD.Document | Plates | None = None) -> Candidates:
    """Every group of touching parts that share holes, in a document or a list of objects."""
    if is_object(document) or isinstance(document, list | tuple):
        items: Any = [document] if is_object(document) or is_path(document) else document
        return scan([source_of(root, name) for item in items for root, name in selected(item)])
    return scan(top_sources(_document(document)))


_WORST_FIRST = {"error": 0, "fail": 1, "stale": 2, "incomplete": 3, "pass": 4}


def joints(document: FreeCAD.Document | None = None) -> list[FreeCAD.DocumentObject]:
    """Every joint, pattern and seam of a document, the worst first, as they now stand."""
    document = _document(document)
    drafts.revive_all(document)
    features = [obj for obj in document.Objects if is_checked(obj)]
    return sorted(features, key=lambda obj: (_WORST_FIRST.get(obj.Verdict, 0), obj.Margin))


def reattach(document: FreeCAD.Document | None = None) -> list[FreeCAD.DocumentObject]:
    """Recomputes and gives the Rivet objects of a document that was saved without the add-on."""
    document = _document(document)
    with drafts.one_step(document, tr("Reattach riveted joints")):
        drafts.revive_all(document)
        if lost := drafts.once_lost(document):
            for obj in lost:
                refuse_newer_format(obj)
            for obj in lost:
                obj.Proxy.was_lost = False
                obj.touch()
            document.recompute(lost)
    return lost
