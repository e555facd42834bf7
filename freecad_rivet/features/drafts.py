"""A feature that is not in the document yet, or not with these values: tried first, then stored."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

import FreeCAD
from FreeCAD import Document, DocumentObject

from ..cad.sources import Source, is_object, merged, original_of, upstream
from ..core.errors import InputError
from ..core.progress import watched_by
from ..core.words.language import tr
from .evaluating.evaluator import Evaluator
from .evaluating.outcome import Outcome
from .objects import PROXIES, DrilledPlate, is_lost, refuse_newer_format, revive
from .properties import schema
from .properties.case_sources import refuse_circular_sheet
from .properties.inputs import stored_values
from .properties.keywords import KEYWORDS, applied
from .properties.places import renumbered
from .properties.plate_links import (
    drilled_objects,
    held_plates,
    latest_copy,
    link_plates,
    resolve_plates,
    shown_object,
)
from .properties.preferences import follow_preferences
from .properties.schema import Values
from .properties.status import is_checked
from .properties.user_catalog import load_user_catalog

_lent: list[Evaluator] = []


def checked_feature(feature: Any) -> DocumentObject:
    """The joint, pattern or seam that the user means. A drilled plate stands for its pattern."""
    try:
        if is_object(feature) and getattr(feature, "RivetKind", "") == schema.DRILLED:
            feature = feature.Pattern
        if not is_object(feature) or not is_checked(feature):
            name = f'"{feature.Label}"' if is_object(feature) else repr(feature)
            raise InputError(
                tr(
                    "{name} is not a Rivet joint, pattern or seam. Pass what make_joint, "
                    "make_pattern or make_seam gave.",
                    name=name,
                )
            )
        if not feature.Name:
            raise ReferenceError
    except (ReferenceError, RuntimeError):
        raise InputError(tr("That feature has been deleted. Make it again, or undo.")) from None
    refuse_newer_format(feature)
    if is_lost(feature):
        revive_all(feature.Document)
    return feature


def revive_all(document: Document) -> None:
    """For a document that was open before Rivet was imported."""
    for obj in document.Objects:
        revive(obj)


def once_lost(document: Document) -> list[DocumentObject]:
    """The objects that were saved without the add-on, until `reattach` has been through them."""
    return [
        obj
        for obj in document.Objects
        if getattr(obj, "RivetKind", "") in PROXIES and (is_lost(obj) or obj.Proxy.was_lost)
    ]


def recompute(feature: DocumentObject) -> None:
    feature.Document.recompute(
        [feature, *(obj for obj in feature.InListRecursive if obj.Document == feature.Document)]
    )


@contextmanager
def one_step(document: Document, name: str) -> Iterator[None]:
    """One step to undo, unless the caller has opened a larger one."""
    own = not FreeCAD.getActiveTransaction() and not document.HasPendingTransaction
    if own:
        document.openTransaction(name)
    try:
        yield
    except BaseException:
        if own:
            document.abortTransaction()
        raise
    else:
        if own:
            document.commitTransaction()
    finally:
        if own:  # FreeCAD leaves a step open if nothing changed, and all later ones would join it
            FreeCAD.closeActiveTransaction()


class Draft:
    """Keeps what it has read between tries. Only `store` touches the document."""

    def __init__(self, kind: str, feature: DocumentObject | None = None) -> None:
        follow_preferences()
        load_user_catalog()
        self.kind, self.feature = kind, feature
        known = _lent[-1] if _lent else feature.Proxy.evaluator if feature else Evaluator()
        self.evaluator: Evaluator = known.sibling()

    @contextmanager
    def lending(self) -> Iterator[None]:
        """Drafts made meanwhile start from this one's work: a previewed design is not redone."""
        _lent.append(self.evaluator)
        try:
            yield
        finally:
            _lent.pop()

    @classmethod
    def of(cls, feature: DocumentObject) -> "Draft":
        feature = checked_feature(feature)
        return cls(feature.RivetKind, feature)

    def values(self, plates: object, options: Mapping[str, object]) -> Values:
        """A feature's own values hold where `plates` is None or an option is left out."""
        if self.feature is not None and plates is None:
            values = stored_values(self.feature)
            entries = [[source] for source in values["plates"]]
        else:
            entries = resolve_plates(plates)
            if self.kind in schema.DESIGNED:
                entries = [
                    [latest_copy(source, self.feature) for source in entry] for entry in entries
                ]
            sources = tuple(merged(source for entry in entries for source in entry))
            values = self._with_plates(sources)
        if self.kind in schema.DESIGNED:
            values["LinksInUse"] = ()  # an edit accepts that a deleted sketch is gone
        return refuse_circular_sheet(applied(values, entries, options), self.feature)

    def _with_plates(self, sources: tuple[Source, ...]) -> Values:
        if self.feature is None:
            return {**schema.defaults(self.kind), "plates": sources}
        if any(self.feature in (source.root, *upstream(source.root)) for source in sources):
            raise InputError(
                tr(
                    '"{feature}" cannot use plates that are built from it. Choose the undrilled '
                    "ones.",
                    feature=self.feature.Label,
                )
            )
        values = {**stored_values(self.feature, with_plates=False), "plates": sources}
        held = held_plates(self.feature)
        # A plate that is new takes the place of one that was deleted.
        fresh = (source for source in sources if source not in held)
        old = tuple(source or next(fresh, None) for source in held)
        if old == sources:
            return values
        # What was said of each plate stays with it, wherever it now stands in the list.
        carried: dict[str, object] = {}
        for name in ("loaded", "held"):
            carried[name] = [
                sources.index(old[k - 1])
                for k in values[name.title()]
                if 0 < k <= len(old) and old[k - 1] in sources
            ] or None
        for name in ("plate_material", "thickness_loss"):
            given = KEYWORDS[name].show(values)
            carried[name] = (
                {sources.index(s): v for s, v in zip(old, given, strict=False) if s in sources}
                if isinstance(given, list)
                else given
            )
        anchors = [
            sources.index(old[k]) if k < len(old) and old[k] in sources else k
            for k in values["RivetAnchorPlates"]
        ]
        values["RivetAnchorPlates"] = tuple(anchors)
        values |= renumbered(values, [sources.index(s) if s in sources else -1 for s in old])
        return applied(values, [[source] for source in sources], carried)

    def evaluate(self, plates: object = None, **options: object) -> Outcome:
        return self.evaluator.evaluate(self.values(plates, options))

    def store(self, plates: object = None, **options: object) -> DocumentObject:
        outcome = self.evaluate(plates, **options)
        sources = outcome.values["plates"]
        old = [copy.ShapeDigest for copy in drilled_objects(self.feature)] if self.feature else []
        for part in range(len(sources)) if self.kind in schema.DESIGNED else ():
            if not any(digest.startswith(outcome.holes_digest(part)) for digest in old):
                outcome.drilled_shape(part)  # any failure comes before the document changes
        document = sources[0].root.Document
        before = {obj.Name for obj in document.Objects}
        with one_step(
            document, tr("Edit riveted joint") if self.feature else tr("Make riveted joint")
        ):
            try:
                return self._write(document, outcome, options)
            except BaseException:
                for name in {obj.Name for obj in document.Objects} - before:
                    if document.getObject(name):
                        document.removeObject(name)
                raise

    def _write(
        self, document: Document, outcome: Outcome, options: Mapping[str, object]
    ) -> DocumentObject:
        feature = self.feature
        if feature is None:
            feature = document.addObject("Part::FeaturePython", f"Rivet{self.kind}")
            PROXIES[self.kind](feature)
        feature.Proxy.adopt(self.evaluator)
        link_plates(feature, outcome.values["plates"])
        given = {prop for name in options for prop in KEYWORDS[name.lower()].properties}
        for path, _ in feature.ExpressionEngine:
            name = path.lstrip(".").partition(".")[0]
            if name in given and schema.read(feature, name) != outcome.values[name]:
                feature.setExpression(path, None)  # or the next recompute would undo the edit
        for prop in schema.properties_of(self.kind):
            if prop.role != schema.OUTPUT or prop.name.startswith("Designed"):
                schema.write(feature, prop.name, outcome.values[prop.name])
        if self.kind in schema.DESIGNED:
            _make_copies(feature, outcome)
        feature.touch()
        with watched_by(lambda done, total: None):  # too late to stop: the document has changed
            recompute(feature)
        self.feature = feature
        return feature


def _make_copies(feature: DocumentObject, outcome: Outcome) -> None:
    document, sources = feature.Document, outcome.values["plates"]
    copies = {}
    for copy in drilled_objects(feature):
        if (source := original_of(copy)) in sources:
            copies[source] = copy
        else:
            document.removeObject(copy.Name)
    for number, (source, piece) in enumerate(zip(sources, outcome.pieces, strict=True), 1):
        if source not in copies:
            copy = copies[source] = document.addObject("Part::FeaturePython", "DrilledPlate")
            DrilledPlate(copy)
            is_copy = hasattr(source.root, "Pattern")
            copy.Label = piece.name if is_copy else tr("{plate} drilled", plate=piece.name)
            copy.Pattern, copy.OriginalSolid = feature, source.solid
            copy.Original = schema.link_value(source)
            whole = sum(other.object == source.object for other in sources) >= len(source.solids())
            if whole and (shown := shown_object(source)):
                shown.Visibility = False
        schema.write(copies[source], "PlateNumber", number)
