"""What one evaluation of a feature gives."""

import hashlib
from dataclasses import dataclass, field

import numpy as np
import Part

from ...cad.drilling import drilled
from ...cad.drills import Drills, drills_for
from ...cad.fingerprints import fingerprint
from ...cad.parts import Piece
from ...core.layout.brief import Design
from ...core.model.connection import Connection
from ...core.model.joint import Joint
from ...core.model.options import Options
from ...core.results.result import Result
from ..properties.schema import Values


def digest_of(*parts: object) -> str:
    """Floats count to nine figures, which is what survives saving."""
    digest = hashlib.sha256()
    for part in parts:
        if isinstance(part, np.ndarray):
            digest.update((np.floor(part * 1e4 + 0.3183) + 0.0).tobytes())
        elif isinstance(part, tuple):
            digest.update(digest_of(*part).encode())
        else:
            digest.update(
                (f"{part + 0.0:.9g};" if isinstance(part, float) else f"{part!r};").encode()
            )
    return digest.hexdigest()[:32]


@dataclass(eq=False)
class Outcome:
    values: Values  # the inputs, with what the evaluation learnt
    pieces: list[Piece]
    options: Options
    connection: Connection
    result: Result
    design: Design | None = None
    digest: str = ""
    _drilled: dict[int, Part.Shape] = field(default_factory=dict)

    @property
    def joint(self) -> Joint:
        """The first of the connection's, and often the only one."""
        return self.connection.joints[0]

    def _drills(self, part: int) -> list[Drills]:
        flip = self.options.flip
        return [each for joint in self.connection.joints for each in drills_for(joint, part, flip)]

    def holes_digest(self, part: int) -> str:
        drills = self._drills(part)
        return digest_of(
            fingerprint(self.pieces[part].solid), *(tuple(vars(one).values()) for one in drills)
        )

    def drilled_shape(self, part: int) -> Part.Shape:
        """Drilled on first request, so that a preview never pays for it."""
        if part not in self._drilled:
            piece = self.pieces[part]
            self._drilled[part] = drilled(piece.name, piece.solid, self._drills(part))
        return self._drilled[part]
