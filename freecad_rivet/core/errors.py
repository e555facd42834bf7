"""The errors that Rivet raises. Each message names the object at fault and the cure."""

from collections.abc import Iterable
from difflib import get_close_matches

from .words.language import tr


class RivetError(Exception):
    """Base of every error that Rivet raises on bad input."""


class InputError(RivetError):
    """A value, unit or name cannot be used."""


class GeometryError(RivetError):
    """The solids do not form a joint that Rivet can read."""


class MechanismError(RivetError):
    """The rivets cannot hold the load at all: something is free to move."""


class DesignError(RivetError):
    """No pattern meets the load and the rules."""


class Cancelled(RivetError):
    """The user stopped some long work."""


def known_name(kind: str, name: object, known: Iterable[str]) -> str:
    """The entry of `known` that `name` spells, in any letter case."""
    by_key = {entry.casefold(): entry for entry in known}
    key = str(name).strip().casefold()
    if isinstance(name, str) and key in by_key:
        return by_key[key]
    nearest = get_close_matches(key, by_key, n=3, cutoff=0.5)
    offered = ", ".join(f'"{by_key[match]}"' for match in nearest or by_key)
    if nearest:
        raise InputError(
            tr(
                'Unknown {kind}: "{name}". Did you mean {offered}?',
                kind=tr(kind),
                name=name,
                offered=offered,
            )
        )
    raise InputError(
        tr(
            'Unknown {kind}: "{name}". Choose from {offered}.',
            kind=tr(kind),
            name=name,
            offered=offered,
        )
    )
