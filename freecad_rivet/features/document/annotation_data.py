"""What is drawn on the model, kept as a property so that undo and reopening need no check."""

import json
from collections.abc import Sequence

import numpy as np

from ...core.geometry.arrays import Floats
from ...core.results.records import ERROR, NOTE, Rivet
from ...core.results.result import Result, plain
from ...core.words import text
from ...core.words.language import language

_MOST_CASES = 5
_MOST_ARROWS = 2000  # rivets; more are too small on the screen to show their forces


def rivet_rows(rivets: Sequence[Rivet]) -> Floats:
    """A row a rivet: position, axis, diameter and grip."""
    return np.array([(*r.position, *r.axis, r.diameter, r.grip) for r in rivets]).round(4)


def stored_rivet_rows(annotation: str) -> Floats:
    """The same from a feature's property; no rows if it has never had a result."""
    try:
        return np.array(json.loads(annotation)["rivets"], float).reshape(-1, 8)
    except (ValueError, KeyError, TypeError):
        return np.zeros((0, 8))


def _short_of_zero(margin: float) -> float:
    """Rounded, but never up to a passing zero."""
    return min(round(margin, 6), -1e-6) if margin < 0 else round(margin, 6)


def _worst_cases(result: Result) -> list[tuple[str, float | None, bool]]:
    """The governing one first."""
    cases = sorted(
        result.cases,
        key=lambda case: (case.name != result.governing_case, case.margin is None, case.margin),
    )
    return [(case.name, case.margin, case.exact) for case in cases[:_MOST_CASES]]


def _force_shares(rivets: Sequence[Rivet]) -> list[list[float]]:
    if len(rivets) > _MOST_ARROWS or rivets[0].force is None:
        return []
    forces = np.array([rivet.force for rivet in rivets])
    return list((forces / max(np.linalg.norm(forces, axis=1).max(), 1e-300)).round(3).tolist())


def _wording_mark() -> str:
    return f'{{"wording":"{language()} {text.unit_system()}"'


def is_worded_otherwise(annotation: str) -> bool:
    """Whether it quotes messages in another language or other units than those now chosen."""
    return annotation.startswith('{"wording":') and not annotation.startswith(_wording_mark())


def annotation_of(result: Result) -> str:
    rivets = result.rivets
    quotes = any(f.severity == ERROR and f.position and not f.dimensions for f in result.findings)
    data: dict[str, object] = {
        **(json.loads(_wording_mark() + "}") if quotes else {}),
        "verdict": result.verdict,
        "governing": plain(result.governing),
        "section": plain(
            next((c for c in result.checks if c.path and c.mode.endswith("_section")), None)
        ),
        "load": plain(result.load),
        "loads": plain(result.loads),
        "supports": plain(result.supports),
        "forces": _force_shares(rivets),
        "running": plain(result.running),
        "cases": _worst_cases(result),
        "case_count": len(result.cases),
        "errors": sum(finding.severity == ERROR for finding in result.findings),
        "findings": [
            plain(finding)
            for finding in result.findings
            if finding.severity != NOTE and finding.position
        ],
        "ids": [rivet.id for rivet in rivets],
        "states": [rivet.state for rivet in rivets],
        "margins": [None if r.margin is None else _short_of_zero(r.margin) for r in rivets],
        "rivets": rivet_rows(rivets).tolist(),
    }
    return json.dumps(data, separators=(",", ":"))
