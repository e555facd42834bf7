"""Results as JSON. schema/result-1.json describes it; numbers are always mm, N, MPa and kg."""

import json
import math
from typing import Any

from .. import __version__
from ..core.results.result import plain
from ..core.words.language import language
from .common import SCHEMA_VERSION, UNITS
from .shop import parts_of
from .subject import Failure, Report, Subject


def entry_data(entry: Subject | Failure) -> dict[str, Any]:
    data = {"label": entry.label, "name": entry.name, "kind": entry.kind.lower()}
    if isinstance(entry, Failure):
        return {**data, "verdict": entry.verdict, "error": entry.message}
    return {
        **data,
        **entry.result.to_dict(),
        "min_margin": entry.min_margin,
        "input_digest": entry.digest,
        "rivet_list": plain(parts_of([entry])),
        "stress_field": entry.stress and entry.stress.to_dict(),
    }


def report_data(report: Report) -> dict[str, Any]:
    head = {
        "schema_version": SCHEMA_VERSION,
        "content": "document" if report.whole else "joint",
        "rivet_version": __version__,
        "freecad_version": report.freecad,
        "date": report.date.isoformat(timespec="seconds"),
        "units": UNITS,
        "language": language(),
        "document": report.document,
    }
    body = (
        {"verdict": report.verdict, "joints": [entry_data(entry) for entry in report.entries]}
        if report.whole
        else entry_data(report.entries[0])
    )
    return dict(_strict({**head, **body}))


def _strict(value: Any) -> Any:
    """JSON has no infinity, and no numpy types."""
    if isinstance(value, dict):
        return {key: _strict(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_strict(item) for item in value]
    if hasattr(value, "tolist"):
        return _strict(value.tolist())
    return None if isinstance(value, float) and not math.isfinite(value) else value


def to_json(report: Report) -> bytes:
    return (json.dumps(report_data(report), indent=1, allow_nan=False) + "\n").encode()
