"""Which plates take the load and which are held, where the user has not said."""

from collections.abc import Sequence
from itertools import combinations

import numpy as np

from ..errors import InputError, MechanismError
from ..geometry.plane import unit
from ..results.records import WARNING, Finding
from ..words import text
from ..words.language import tr
from .joint import Group, Roles
from .orientation import away_from_joint, overhang, plate_axes
from .plate import Plate

_IN_LINE = np.cos(np.radians(15))


def assign_roles(
    plates: Sequence[Plate], groups: Sequence[Group], loaded: Sequence[int], held: Sequence[int]
) -> Roles:
    """`loaded` and `held` name parts, and either may be empty."""
    riveted = {plate for group in groups for plate in group.plates}
    if loose := [plate.name for k, plate in enumerate(plates) if k not in riveted]:
        raise MechanismError(
            tr(
                "No rivet connects {names} to the joint. Leave it out, or give it holes.",
                names=text.names(loose),
            )
        )
    moving, fixed = (
        tuple(k for k, plate in enumerate(plates) if plate.part in parts)
        for parts in (loaded, held)
    )
    if both := set(moving) & set(fixed):
        raise InputError(
            tr(
                "{names} cannot be both loaded and held. Give each plate one role.",
                names=text.names(plates[k].name for k in sorted(both)),
            )
        )
    if moving and fixed:
        return Roles(moving, fixed)
    usual = _usual_roles(plates, groups)
    if not moving and not fixed and usual:
        return usual
    if given := moving or fixed:
        rest = tuple(k for k in range(len(plates)) if k not in given)
        if usual and given in (usual.loaded, usual.held):
            rest = usual.held if given == usual.loaded else usual.loaded
        elif len({plates[k].part for k in rest}) != 1:
            rest = ()
        if rest:
            return Roles(moving or rest, fixed or rest)
    raise InputError(
        tr(
            "Rivet cannot tell how the load passes through {names}. Say which plates are loaded "
            "and which are held: loaded=[...], held=[...].",
            names=text.names(p.name for p in plates),
        )
    )


def _usual_roles(plates: Sequence[Plate], groups: Sequence[Group]) -> Roles | None:
    if len(plates) == 2:
        return Roles((0,), (1,))
    if mains := butt_mains(plates, groups):
        return Roles(mains[:1], mains[1:])
    parts = sorted({plate.part for plate in plates})
    if len(parts) == 2:  # a fork and the plate in it
        first, second = (tuple(k for k, p in enumerate(plates) if p.part == part) for part in parts)
        return Roles(first, second)
    if len(groups) == 1 and len(groups[0].plates) == 3:
        return _stack_of_three(plates, groups)
    return None


def _stack_of_three(plates: Sequence[Plate], groups: Sequence[Group]) -> Roles:
    """Double shear, unless the shapes say a lap: that has half the shear planes."""
    below, middle, above = groups[0].plates
    outer = min(below, above), max(below, above)

    def runs_on(plate: int, side: Sequence[int]) -> bool:
        return bool(overhang(plates, groups, side, plate, plate_axes(plates[plate])).max() > 0.5)

    first, second = (away_from_joint(plates, groups, [k]) for k in outer)
    if (
        first is not None
        and second is not None
        and first @ second < 0
        and not runs_on(middle, [middle])
    ):
        return Roles(outer[:1], outer[1:])  # a packing
    members = tuple(k for k in outer if runs_on(k, outer))
    return Roles((middle,), members if len(members) == 1 and runs_on(middle, [middle]) else outer)


def butt_mains(plates: Sequence[Plate], groups: Sequence[Group]) -> tuple[int, int] | None:
    """The two main plates of a butt: they share no rivet, and leave their covers back to back."""
    reach = {
        k: float(overhang(plates, groups, [k], k, plate_axes(plate)).max())
        for k, plate in enumerate(plates)
        if not all(_share_rivets(groups, k, other) for other in range(len(plates)))
    }
    pairs = [
        (reach[a] + reach[b], a, b)
        for a, b in combinations(reach, 2)
        if not _share_rivets(groups, a, b)
        and min(plates[a].top, plates[b].top) > max(plates[a].bottom, plates[b].bottom)
        and _back_to_back(plates, groups, a, b)
    ]
    if not pairs:
        return None
    _, first, second = max(pairs)
    # A third member that also runs on would carry load of its own.
    shortest = min(reach[first], reach[second])
    return (
        None
        if any(reach[k] > shortest / 2 for k in reach.keys() - {first, second})
        else (first, second)
    )


def _back_to_back(plates: Sequence[Plate], groups: Sequence[Group], a: int, b: int) -> bool:
    apart = unit(_middle(groups, a) - _middle(groups, b))
    first, second = (away_from_joint(plates, groups, [k]) for k in (a, b))
    if (
        first is not None
        and second is not None
        and first @ second < -_IN_LINE
        and first @ apart > 0.5
    ):
        return True
    # One may be a chord, or wider to one side: then they must meet edge to edge.
    ways = plate_axes(plates[a])
    way = ways[np.argmax(ways @ apart)]
    gap = (plates[a].outline @ way).min() - (plates[b].outline @ way).max()
    runs_on = any(
        overhang(plates, groups, [k], k, sign * way[None])[0] > 0.5 for k, sign in ((a, 1), (b, -1))
    )
    in_line = way @ apart > _IN_LINE and (plate_axes(plates[b]) @ way).max() > _IN_LINE
    return bool(in_line and runs_on and -0.5 < gap < 5 * plates[a].thickness)


def _share_rivets(groups: Sequence[Group], first: int, second: int) -> bool:
    return any(first in group.plates and second in group.plates for group in groups)


def _middle(groups: Sequence[Group], plate: int) -> np.ndarray:
    return np.asarray(np.vstack([g.points for g in groups if plate in g.plates]).mean(axis=0))


def doubtful_roles(plates: Sequence[Plate], groups: Sequence[Group], roles: Roles) -> list[Finding]:
    """Says how a stack of three was read where that is not plain double shear."""
    floating = [plates[k].name for k in range(len(plates)) if roles.floats(k)]
    if len(plates) == 3 and len(groups) == 1 and floating:
        message = tr(
            "{names} ends within the overlap, so it is taken as a packing or doubler, and the "
            "rivets are in single shear. If it carries load, name the loaded and held plates.",
            names=text.names(floating),
        )
        return [Finding("assumed", WARNING, message)]
    for side in (roles.loaded, roles.held):
        ways = [away_from_joint(plates, groups, [k]) for k in side]
        if len(side) == 2 and ways[0] is not None and ways[1] is not None and ways[0] @ ways[1] < 0:
            message = tr(
                "{names} are taken to act together, yet they run off in opposite directions. If "
                "this is a lap with a packing, make one of them loaded and the other held.",
                names=text.names(plates[k].name for k in side),
            )
            return [Finding("assumed", WARNING, message)]
    return []
