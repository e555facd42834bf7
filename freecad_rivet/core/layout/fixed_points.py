"""Rivets at points that the user has fixed: a sketch's points, or a frozen design."""

from collections.abc import Sequence

import numpy as np

from ..analysis import Analysis
from ..errors import DesignError
from ..geometry.arrays import Floats, close_pairs
from ..geometry.plane import norm
from ..model.joint import Seam
from ..results.records import ERROR
from ..words import text
from ..words.language import tr
from .brief import Brief, Design
from .workshop import Size, Workshop, clear_of_steps
from .yard import Yard


def at_points(
    shop: Workshop | Yard,
    brief: Brief,
    points: Sequence[Floats],
    size: Size | None = None,
    seam: Seam | None = None,
) -> Design:
    """Checked, never moved. `points` holds those of each workshop.

    With no size given: the smallest usual one that passes, else the best.
    """
    yard = Yard.of(shop)
    rivets = [(own, _through(one, own)) for one, own in zip(yard.shops, points, strict=True)]
    designs = []
    tiers = [[size]] if size else yard.sizes(brief.hole)
    for trial in [size for tier in tiers for size in tier]:
        if any(_breaks_out(one, *own, trial) for one, own in zip(yard.shops, rivets, strict=True)):
            continue
        analysis = Analysis(yard.connection(rivets, trial, [seam] * len(rivets)), yard.options)
        analysis.with_plates(yard.first.last_search)
        lawful = not any(finding.severity == ERROR for finding in analysis.findings)
        factor = min((limit.factor for limit in analysis.limits), default=np.inf)
        design = Design(analysis.connection, trial, factor, "points", analysis=analysis)
        if lawful and (factor >= 1 + brief.min_margin or not analysis.worst.load.given):
            return design
        designs.append(((lawful, factor * lawful), design))
    if not designs:
        raise DesignError(
            tr(
                "Holes of {hole} at these points would run into each other or break an edge. "
                "Move the points, give a smaller diameter, or unfreeze the design.",
                hole=text.length(tiers[0][0].hole),
            )
        )
    return max(designs, key=lambda entry: entry[0])[1]


def _through(shop: Workshop, points: Floats) -> list[tuple[int, ...]]:
    if not len(points):
        raise DesignError(
            tr(
                "No point lies where {names} meet. Give points there too, or leave out a part.",
                names=text.names(plate.name for plate in shop.site.plates),
            )
        )
    through = shop.site.zone_at(points)
    for point, plates in zip(points, through, strict=True):
        if len(plates) < 2:
            place = shop.site.surface.to_global(point, 0.0)
            raise DesignError(
                tr(
                    "The rivet at {place} lies outside the plates' overlap. Move the point or "
                    "the plates, or unfreeze the design.",
                    place=text.point(place),
                )
            )
    return through


def _breaks_out(shop: Workshop, points: Floats, through: list[tuple[int, ...]], size: Size) -> bool:
    widest = (
        shop.rivet_type.size(size.diameter).head_diameter if shop.rivet_type.flush else size.hole
    )
    if len(close_pairs(points, points, 1.02 * widest)[0]) > len(points):
        return True
    for index, plate in enumerate(shop.setting.plates):
        mine = points[[index in plates for plates in through]]
        if not clear_of_steps(plate, mine, 0.51 * widest).all():
            return True
        hole, idle = close_pairs(
            mine, plate.idle.centre, widest + plate.idle.diameter.max(initial=0)
        )
        to_idle = norm(mine[hole] - plate.idle.centre[idle]) - plate.idle.diameter[idle] / 2
        if (
            np.concatenate([norm(plate.edges.nearest(mine) - mine), to_idle]).min(initial=np.inf)
            < 0.51 * widest
        ):
            return True
    return False
