"""What a zig-zag through each hole takes from a section, by the rule s²/4g."""

import numpy as np

from ..geometry.arrays import Floats

_WINDOW = 200  # the holes before one in the order, from which a step may lead to it


def worst_chains(
    x: Floats, across: Floats, cut_area: Floats, thickness: Floats, sides: Floats
) -> Floats:
    """For each hole, the most area lost on a path that passes through it.

    The holes come in order across the section. `across` holds their y and z, so a gauge is
    measured round a corner. `sides` are the section's two edges at each hole: a path that ends
    where the part is wider wins that width back.
    """

    def best_before(order: slice, inset: Floats) -> Floats:
        along, points, own, t = x[order], across[order], cut_area[order], thickness[order]
        lost = own + inset[order]
        for k in range(1, len(lost)):
            near = slice(max(k - _WINDOW, 0), k)
            gauge = np.maximum(np.abs(points[near] - points[k]).sum(axis=1), 1e-9)
            regained = np.minimum(t[near], t[k]) * (along[near] - along[k]) ** 2 / (4 * gauge)
            lost[k] = max(own[k] + (lost[near] - regained).max(), lost[k])
        return np.asarray(lost[order] - inset)

    low, high = sides.T * thickness.min()
    return best_before(slice(None), low) + best_before(slice(None, None, -1), -high) - cut_area
