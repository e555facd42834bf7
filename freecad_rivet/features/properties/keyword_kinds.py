"""What an option is, and the simple kinds of value that one may take."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from numbers import Integral
from typing import Any, TypeGuard

from ...cad.sources import Source
from ...core.errors import InputError, known_name
from ...core.model.rule_options import to_flag
from ...core.words.language import mark, tr
from ...core.words.units import FORCE, LENGTH, STRESS, Kind, to_number, to_positive
from .plate_links import latest_copy, named_solids
from .property import CHECKED, Property, Values


@dataclass(frozen=True)
class Call:
    """What a keyword may need to know besides its own value."""

    keyword: str
    name: str  # of its property
    values: Values  # so far
    entries: list[list[Source]]  # the solids of each plate, as the user listed them

    @property
    def plates(self) -> tuple[Source, ...]:
        return tuple(self.values["plates"])

    def index_of(self, plate: object) -> list[int]:
        """A plate may be named as it was given, by its label, or by its place in the list."""
        if _is_whole(plate) and 0 <= int(plate) < len(self.entries):
            wanted = self.entries[int(plate)]
        elif isinstance(plate, str):
            label = known_name(mark("plate"), plate, [source.label for source in self.plates])
            wanted = [source for source in self.plates if source.label == label]
        else:
            wanted = named_solids(plate)
        found = []
        for source in wanted:
            copies = [source, *_copies(source)]
            matches = [k for k, mine in enumerate(self.plates) if mine in copies]
            if not matches and not source.solid:
                matches = [k for k, mine in enumerate(self.plates) if mine.object == source.object]
            if not matches:
                raise InputError(
                    tr(
                        '{what} names "{source}", which is not one of the plates. Add it to them.',
                        what=self.keyword,
                        source=source.label,
                    )
                )
            found += matches
        return found

    def for_each_plate(self, given: object) -> list[object]:
        """From one value for all, a list with one for each, or a dict by plate."""
        each: list[object] = [None] * len(self.plates)
        if isinstance(given, Mapping):
            pairs = list(given.items())
        elif isinstance(given, list | tuple):
            if len(given) != len(self.entries):
                raise InputError(
                    tr(
                        "{what} lists {count} values for {plates} plates. Give one for each.",
                        what=self.keyword,
                        count=len(given),
                        plates=len(self.entries),
                    )
                )
            pairs = list(enumerate(given))
        else:
            return [given] * len(self.plates)
        for plate, value in pairs:
            for index in self.index_of(plate):
                each[index] = value
        return each


def _copies(source: Source) -> list[Source]:
    """The drilled copies that lead from a plate to its latest one."""
    copies, copy = [], latest_copy(source)
    while copy != source and getattr(copy.root, "Original", None):
        copies.append(copy)
        root, paths = copy.root.Original
        copy = Source(root, (paths or [""])[0], copy.root.OriginalSolid)
    return copies


@dataclass(frozen=True)
class Takes:
    """What an option takes: from the user's value to its properties, and back."""

    type: str  # of its property
    parse: Callable[[Any, Call], Any]  # gives that property's value, or the `Values` of several
    show: Callable[[Values], Any] | None = None  # where that is not simply the property's value
    kind: Kind | None = None  # of a number
    default: object = None
    choices: Callable[[], Iterable[str]] | None = None


@dataclass(frozen=True)
class Option:
    takes: Takes
    doc: str  # the tooltip of its property
    caption: str = ""  # in a panel
    about: str = ""  # its tooltip there, where `doc` would not do
    name: str = ""  # of its property, where that is not its keyword in CamelCase
    switch: Property | None = None  # says whether it is given, where zero is a real choice
    more: tuple[Property, ...] = ()
    resets: tuple[str, ...] = ()  # properties that are not its own, but are cleared with it
    rules: str = ""  # the one rule set that reads it
    group: str = ""
    kinds: tuple[str, ...] = CHECKED

    @cached_property
    def prop(self) -> Property:
        takes = self.takes
        return Property(self.name, takes.type, self.doc, takes.default, takes.choices)

    @cached_property
    def declared(self) -> list[Property]:
        own = filter(None, (self.switch, self.prop, *self.more))
        return [replace(prop, group=self.group, kinds=self.kinds) for prop in own]

    @property
    def properties(self) -> tuple[str, ...]:
        return (*(prop.name for prop in self.declared), *self.resets)

    def parse(self, given: object, call: Call) -> Values:
        """Never sees None, which resets `properties`."""
        parsed = self.takes.parse(given, call)
        values = parsed if isinstance(parsed, dict) else {self.name: parsed}
        return {self.switch.name: True, **values} if self.switch else values

    def show(self, values: Values) -> Any:
        """The value that would give these properties; None for the default."""
        value = values[self.name]
        is_given = values[self.switch.name] if self.switch else value != self.prop.default
        return self.takes.show(values) if self.takes.show else value if is_given else None


def number(kind: Kind, what: str = "", convert: Callable[..., object] = to_positive) -> Takes:
    """`what` is its name in a message, where that is not its keyword."""
    stored = {LENGTH: "Length", FORCE: "Force", STRESS: "Pressure"}.get(kind, "Float")
    return Takes(
        stored, lambda given, call: convert(given, kind, tr(what or call.keyword)), None, kind
    )


def choice(what: str, choices: Callable[[], Iterable[str]], default: object) -> Takes:
    def parse(given: object, call: Call) -> str:
        return known_name(what, given, choices())

    return Takes("Enumeration", parse, default=default, choices=choices)


def _is_whole(given: object) -> TypeGuard[Integral]:
    return isinstance(given, Integral) and not isinstance(given, bool)


def count(given: object, what: str) -> int:
    if not _is_whole(given) or not 1 <= int(given) < 2**31:
        raise InputError(
            tr("{what} must be a whole number from 1 up, not {given!r}.", what=what, given=given)
        )
    return int(given)


def not_negative(given: object, kind: Kind, what: str) -> float:
    if (value := to_number(given, kind, what)) < 0:
        raise InputError(tr("{what} must not be negative, and is {given}.", what=what, given=given))
    return value


def rivet_ids(given: object, what: str) -> set[int]:
    """From one or several ids or rivets."""
    items = given if isinstance(given, list | tuple | set | range) else [given]
    return {count(getattr(item, "id", item), what) for item in items}


FLAG = Takes("Bool", lambda given, call: to_flag(given, call.keyword))
COUNT = Takes("Integer", lambda given, call: count(given, call.keyword))
