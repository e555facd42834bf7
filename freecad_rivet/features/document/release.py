"""Which Rivet gave a result. Formulas get corrected, so an older one's result is stale."""

import hashlib
import re
from functools import cache
from pathlib import Path

from FreeCAD import DocumentObject

from ... import __version__
from ..evaluating.outcome import digest_of

_DECIDING = ("cad", "core", "features")  # the packages that a verdict depends on


@cache
def _code_digest() -> str:
    """A clone is updated between releases too, and keeps its version number."""
    package, digest = Path(__file__).parents[2], hashlib.sha256()
    files = (path for name in _DECIDING for path in (package / name).rglob("*"))
    for path in sorted((f for f in files if f.suffix in (".py", ".csv")), key=Path.as_posix):
        digest.update(path.read_bytes().replace(b"\r", b""))
    return digest.hexdigest()


def stamp(input_digest: str, verdict: str, margin: float) -> dict[str, str]:
    """Tied to the result, as a release that knows no stamp replaces that and leaves this."""
    return {
        "Release": __version__,
        "ResultDigest": digest_of(_code_digest(), input_digest, verdict, round(margin, 6)),
    }


def is_outdated(obj: DocumentObject) -> bool:
    """A later release's result stands: it is the better one."""
    if _numbers(obj.Release) > _numbers(__version__):
        return False
    own = stamp(obj.InputDigest, obj.Verdict, obj.Margin)
    return any(getattr(obj, name) != value for name, value in own.items())


def _numbers(release: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d{1,9}", release)]
