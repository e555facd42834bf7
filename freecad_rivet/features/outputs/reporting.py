"""Features, checked afresh, as the subjects of a report."""

from collections.abc import Callable
from pathlib import Path

import FreeCAD
from FreeCAD import Document, DocumentObject

from ...core.errors import Cancelled, InputError, RivetError
from ...core.words.language import tr
from ...reports.common import rank
from ...reports.subject import Failure, Report, Subject
from ...reports.wording import worded_in
from ..drafts import Draft, checked_feature
from ..evaluating.neighbours import with_later_holes
from ..properties.status import is_checked
from .stress_cache import kept_field


def is_document(value: object) -> bool:
    try:
        return hasattr(value, "RootObjects")
    except (ReferenceError, RuntimeError):  # closed or deleted
        return False


def _subject(feature: DocumentObject) -> Subject:
    # A draft, so that the feature's own messages stay in the user's language and units.
    outcome, kept = Draft.of(feature).evaluate(), kept_field(feature)
    final = with_later_holes(feature, outcome, lambda later: Draft.of(later).evaluate())
    return Subject(
        feature.Label,
        final.result,
        outcome.joint,
        outcome.options,
        name=feature.Name,
        kind=feature.RivetKind,
        stress=kept.reworded(outcome),
        stress_is_stale=kept.stress is not None and kept.digest != outcome.digest,
        min_margin=outcome.values.get("MinMargin", 0.0),
        digest=outcome.digest,
        others=outcome.connection.joints[1:],
    )


def report_of(
    source: Document | DocumentObject,
    check: Callable[[DocumentObject], object],
    language: str | None = None,
    units: str | None = None,
) -> Report:
    """`check` brings a feature up to date or raises. In a document, one that raises is listed."""
    whole = is_document(source)
    features = (
        [obj for obj in source.Objects if is_checked(obj)] if whole else [checked_feature(source)]
    )
    document = source if whole else features[0].Document
    if not features:
        raise InputError(
            tr(
                '"{document}" has no Rivet joint, pattern or seam. Make one, and save the file.',
                document=document.Label,
            )
        )
    entries: list[Subject | Failure] = []
    for feature in features:
        try:
            check(feature)
            with worded_in(language, units):
                entries.append(_subject(feature))
        except Exception as error:
            if not whole or isinstance(error, Cancelled):
                raise
            message = str(error) if isinstance(error, RivetError) else repr(error)
            entries.append(Failure(feature.Label, message, feature.Name, feature.RivetKind))
    entries.sort(key=lambda entry: rank(entry.verdict))
    version = ".".join(FreeCAD.Version()[:3])
    return Report(entries, document.Label, Path(document.FileName).name, whole, version)
