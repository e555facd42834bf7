"""Loads that run along a seam: a force per length, and the pressure in a cylindrical shell."""

import numpy as np

from ..errors import InputError
from ..geometry.arrays import Floats
from ..geometry.plane import quarter_turn
from ..geometry.surface import Cylinder
from ..model.joint import Joint
from ..model.options import Options
from ..model.orientation import away_from_joint, plate_axes
from ..model.overlap import overlap_of, shared_corners
from ..model.plate import Plate
from ..results.records import RunningLoad
from ..words import text
from ..words.language import tr
from ..words.terms import Term, given, length, named, stress, working
from ..words.units import MM, MPa

ROUND_THE_SHELL, ALONG_THE_SHELL = np.eye(2)
_SQUARE = np.cos(np.radians(1))


def is_ring(joint: Joint) -> bool:
    return joint.plates[joint.roles.loaded[0]].ring


def longest_way(joint: Joint) -> Floats:
    axes = plate_axes(joint.plates[joint.roles.loaded[0]])[:2]
    return np.asarray(axes[np.argmax(np.ptp(overlap_of(joint) @ axes.T, axis=0))])


def beam_way(joint: Joint) -> Floats:
    """The long way of one flange's overlap, since a short beam may be deeper than it is long."""
    lower, upper = joint.stacks.groups[0].plates[:2]
    corners = shared_corners(joint.plates[lower], joint.plates[upper])
    axes = plate_axes(joint.plates[joint.roles.loaded[0]])[:2]
    return np.asarray(axes[np.argmax(np.ptp(corners @ axes.T, axis=0))])


def _way_on_shell(overlap: Floats, away: Floats | None) -> Floats:
    """A panel may be joined along either of its sides, or along a helix."""
    round_it, lengthwise = np.ptp(overlap, axis=0)
    axes = plate_axes(Plate("", overlap, 0, 0))
    lengths = np.ptp(overlap @ axes.T, axis=0)
    if np.abs(axes).max() < _SQUARE and lengths.max() > lengthwise:
        return np.asarray(axes[lengths.argmax()])
    if away is not None and np.abs(away).max() > 0.9:
        is_girth = abs(away[1]) > abs(away[0])
    else:  # whichever takes more force
        is_girth = round_it / 2 > lengthwise
    return np.asarray(ROUND_THE_SHELL if is_girth else ALONG_THE_SHELL)


def _running(
    kind: str, value: float, flow: Term, seam: MM, radius: MM | None = None
) -> RunningLoad:
    force = named("F", flow * length("L", seam), "force")
    return RunningLoad(kind, value, flow.value, seam, working(force), radius=radius)


class SeamLine:
    """The way a seam runs, the way that pulls it apart, and its length."""

    def __init__(self, joint: Joint, pressurised: bool) -> None:
        self.joint = joint
        away = away_from_joint(joint.plates, joint.stacks.groups, joint.roles.loaded)
        if is_ring(joint):
            self.along = ROUND_THE_SHELL
        elif pressurised and isinstance(joint.surface, Cylinder):
            self.along = _way_on_shell(overlap_of(joint), away)
        else:
            self.along = longest_way(joint) if away is None else quarter_turn(away)
        overlap, across = overlap_of(joint), quarter_turn(self.along)
        reach = joint.plates[joint.roles.loaded[0]].outline @ across
        beyond = reach.max() + reach.min() - (overlap @ across).max() - (overlap @ across).min()
        self.across: Floats = across if beyond >= 0 else -across
        self._ends = (overlap @ self.along).min(), (overlap @ self.along).max()
        self.length: MM = float(self._ends[1] - self._ends[0])
        if joint.seam and not pressurised:  # a pressure finds the unriveted part of a lap too
            self.length = joint.seam.length

    def bare_stretch(self, points: Floats) -> MM:
        """The longest part of the overlap with none of these rivets in any row."""
        x, (low, high) = np.sort(points @ self.along), self._ends
        stations = np.append(x, x[0] + high - low) if is_ring(self.joint) else np.r_[low, x, high]
        return float(np.diff(stations).max())

    def line_load(self, flow: float) -> RunningLoad:
        return _running("line_load", flow, given("q", flow, "flow"), self.length)

    def pressure(self, pressure: MPa, options: Options) -> RunningLoad:
        """Hoop force across a lengthwise seam; the force on the ends across one that runs round."""
        radius, surface = self._inner_radius(options), self.joint.surface
        p, r = stress("p", pressure), length("r", radius)
        if isinstance(surface, Cylinder) and self.along is ROUND_THE_SHELL:
            inside = self.length * radius / surface.radius
            return _running("pressure", pressure, p * r / 2, inside, radius)
        return _running("pressure", pressure, p * r, self.length, radius)

    def _inner_radius(self, options: Options) -> MM:
        """Of the outer of the main plates."""
        joint = self.joint
        if isinstance(joint.surface, Cylinder):
            mains = joint.roles.loaded + joint.roles.held
            return joint.surface.radius + max(joint.plates[k].bottom for k in mains)
        if not options.shell_diameter:
            raise InputError(
                tr(
                    "{names} are flat, so a pressure gives them no load. Give shell_diameter if "
                    "they stand for the lengthwise seam of a shell.",
                    names=text.names(plate.name for plate in joint.plates),
                )
            )
        return options.shell_diameter / 2
