"""Shear flow in a built-up beam, q = V·Q/I, with the section cut from the parts themselves."""

from collections.abc import Sequence

import numpy as np

from ..errors import InputError
from ..geometry.arrays import Floats, levels
from ..geometry.plane import norm, unit
from ..geometry.solid import outer
from ..model.connection import Connection
from ..model.interfaces import Interface, interfaces_of
from ..model.joint import Group
from ..model.options import Options
from ..model.overlap import overlap_of, refuse_unheld
from ..model.plate import Plate
from ..results.records import RunningLoad
from ..words import text
from ..words.language import tr
from ..words.terms import given, named, working
from ..words.units import MM
from .running import beam_way

_STATIONS = np.linspace(0.013, 0.987, 9)  # along the overlap, for beams that taper
_BESIDE = 0.005  # mm


def web_of(plates: Sequence[Plate], groups: Sequence[Group]) -> tuple[int, ...]:
    """The part that every line of rivets passes through; of several, or of none, the largest."""
    common = set.intersection(*({plates[k].part for k in group.plates} for group in groups))
    sizes = {
        plate.part: np.ptp(plate.outline, axis=0).prod() + 1e9 * bool(plate.legs and common)
        for plate in plates
        if plate.part in common or not common
    }
    stack = groups[0].plates
    middle = plates[stack[len(stack) // 2]].part
    return (max(sizes, key=lambda part: (round(sizes[part]), part == middle)),)


class Beam:
    """Cut at several stations. Where materials differ, each part counts by its modulus."""

    def __init__(self, connection: Connection) -> None:
        self.connection, parts = connection, connection.parts
        self.names = text.names(part.name for part in parts.values())
        for joint in connection.joints:
            if joint.surface.is_curved:
                raise InputError(
                    tr(
                        "{names} are not a flat web with parts riveted to it, which shear_force "
                        "needs. Give the web as held, or give the shear flow as a line_load with "
                        "its direction.",
                        names=self.names,
                    )
                )
            refuse_unheld(joint, range(len(joint.plates)))
        web = parts[connection.held[0]].walls[0]
        self.along = beam_way(web.joint) @ web.frame[:2]
        self.axes = np.array([np.cross(web.frame[2], self.along), web.frame[2]])
        run = np.concatenate(
            [j.surface.to_global(overlap_of(j), 0.0) @ self.along for j in connection.joints]
        )
        self.start, self.end = float(run.min()), float(run.max())
        self.interfaces = [
            each for k, joint in enumerate(connection.joints) for each in interfaces_of(joint, k)
        ]
        self._cut(web.plate)

    def _cut(self, web: Plate) -> None:
        """Evenly along the overlap, and on both sides of every corner between those."""
        parts = [(part.body, part.walls[0].plate) for part in self.connection.parts.values()]
        parts += [(plate.body, plate) for plate in self.connection.idle if plate.body]
        even = self.start + (self.end - self.start) * _STATIONS
        corners = np.concatenate([body.shell.corners @ self.along for body, _ in parts])
        x = levels(corners, _BESIDE)[0]
        x = x[(x > even[0]) & (x < even[-1])]
        x = np.sort(np.concatenate([even, x - _BESIDE, x + _BESIDE]))
        self._middle = int(np.searchsorted(x, even[len(even) // 2]))

        materials = [plate.material for plate in (web, *(plate for _, plate in parts))]
        moduli = [material and material.modulus for material in materials]
        stiffness = np.array(moduli if all(moduli) else [1.0] * len(moduli), dtype=float)
        weight = (stiffness[1:] / stiffness[0])[:, None]
        cuts = [body.shell.cut(np.vstack([self.along, self.axes]), x) for body, _ in parts]
        area, own = weight * [cut.area for cut in cuts], np.array([cut.centroid for cut in cuts])
        self.centroid = (area[..., None] * own).sum(axis=0) / area.sum(axis=0)[:, None]
        self.first = (area[..., None] * (own - self.centroid)).swapaxes(0, 1)
        self.second: Floats = np.sum(
            [
                w * cut.second + a[:, None, None] * outer(cut.centroid - self.centroid)
                for w, a, cut in zip(weight, area, cuts, strict=True)
            ],
            axis=0,
        )

    def _parts_of(self, each: Interface) -> tuple[int, int]:
        plates = self.connection.joints[each.plane].plates
        return plates[each.lower].part, plates[each.upper].part

    def _passed(self, taken: Floats) -> Floats:
        """By station and interface, what the upper part passes to the lower.

        `taken` is what each part needs. The web makes up for parts that no rivet here holds.
        """
        numbers = np.array(list(self.connection.parts))
        lower, upper = np.array([self._parts_of(each) for each in self.interfaces]).T
        slip = 1.0 * (upper[:, None] == numbers) - (lower[:, None] == numbers)
        slip[:, np.isin(numbers, self.connection.held)] = 0
        springs = slip * np.array([each.weight.sum() for each in self.interfaces])[:, None]
        return np.asarray(-taken[:, : len(numbers)] @ np.linalg.pinv(springs.T @ slip) @ springs.T)

    def _lines(self, passed: Floats) -> Floats:
        """By station, the most that any line of rivets gives to one plate."""
        given_to: dict[tuple[int, int, int], Floats] = {}
        for each, flow in zip(self.interfaces, passed.T, strict=True):
            stacks = self.connection.joints[each.plane].stacks
            groups = stacks.group_index[stacks.planes[0][each.planes]]
            for group in np.unique(groups).tolist():
                share = each.weight[groups == group].sum() / each.weight.sum()
                for plate, sign in ((each.lower, 1), (each.upper, -1)):
                    key = each.plane, group, plate
                    given_to[key] = given_to.get(key, 0) + sign * share * flow
        return np.asarray(np.abs(list(given_to.values())).max(axis=0))

    def forces(self, options: Options) -> tuple[RunningLoad, list[tuple[float, Floats]]]:
        """The largest flow in one line; for each joint, its flows' sum and planes' forces."""
        for way in self._ways(options):
            slope = np.linalg.solve(self.second, np.tile(way, (len(self.first), 1))[..., None])
            passed = self._passed((self.first @ slope)[..., 0])
            if np.abs(passed).max() > 1e-9:
                break
        else:
            raise InputError(
                tr(
                    "A shear force in this direction sends nothing through the rivets of "
                    "{names}. Give its direction across the beam.",
                    names=self.names,
                )
            )
        lines, shear = self._lines(passed), options.shear_force or 0.0
        own_inertia = float(1 / (way @ slope[int(lines.argmax()), :, 0]))
        inertia = options.second_moment or own_inertia
        first = options.first_moment or float(lines.max()) * own_inertia
        v, q = given("V", shear, "force"), given("Q", first, "modulus")
        flow = named("q", v * q / given("I", inertia, "inertia"), "flow")
        words = working(flow)
        if options.line_load:
            wheel = text.flow(abs(options.line_load))
            words += "; " + tr("with {load} across the beam, on its flange", load=wheel)
        length = self.end - self.start
        running = RunningLoad(
            "shear_force", shear, flow.value, length, words, None, None, inertia, first
        )
        largest = passed[np.abs(passed).argmax(axis=0), np.arange(passed.shape[1])]
        largest = largest * flow.value / lines.max()
        return running, self._on_joints(np.outer(largest, self.along) + self._wheel(way, options))

    def _ways(self, options: Options) -> list[Floats]:
        """The given direction; else the section's stiff one, then the other."""
        if options.direction is not None:
            way = self.axes @ unit(np.array(options.direction, dtype=float))
            return [unit(way)] if norm(way) > 0.999 else []
        stiff_last = np.linalg.eigh(self.second[self._middle])[1].T
        return list(np.eye(2)[np.argsort(-np.abs(stiff_last[1]))])

    def _wheel(self, way: Floats, options: Options) -> Floats:
        """A line load presses on the flange that faces it, or on either, and passes to the web."""
        found, held = np.zeros((len(self.interfaces), 3)), self.connection.held
        if not options.line_load:
            return found
        push, level = way @ self.axes, float(self.centroid[self._middle] @ way)
        sense, side = np.zeros((2, len(found)))
        for row, each in enumerate(self.interfaces):
            surface, (lower, upper) = (
                self.connection.joints[each.plane].surface,
                self._parts_of(each),
            )
            in_plane = abs(surface.axes_at(each.centre)[2] @ push) < 0.02
            sense[row] = in_plane * ((lower in held) - (upper in held))
            side[row] = np.sign(level - surface.to_global(each.centre, 0.0) @ push)
        facing = np.sign(options.line_load)
        weight = np.array([each.weight.sum() for each in self.interfaces]) * np.abs(sense)
        for flange in (facing,) if options.direction and weight[side == facing].any() else (1, -1):
            share = weight * (side == flange)
            found += np.outer(sense * share / max(share.sum(), 1e-300), options.line_load * push)
        if not found.any():
            raise InputError(
                tr(
                    "No rivets of {names} pass a line load in this direction from a flange to the "
                    "web. Give its direction along the web, or leave it out.",
                    names=self.names,
                )
            )
        return found

    def _on_joints(self, flows: Floats) -> list[tuple[float, Floats]]:
        found = []
        for plane, joint in enumerate(self.connection.joints):
            on_planes, total = np.zeros((len(joint.stacks.planes[0]), 2)), 0.0
            for each, flow in zip(self.interfaces, flows, strict=True):
                if each.plane == plane:
                    flat = joint.surface.axes_at(each.centre)[:2] @ flow
                    on_planes[each.planes] = flat * self._served(each)
                    total += float(norm(flat))
            found.append((total, on_planes))
        return found

    def _served(self, each: Interface) -> MM:
        """The most length of beam that one of its rivets serves."""
        joint = self.connection.joints[each.plane]

        def run(flat: Floats) -> Floats:
            return np.asarray(joint.surface.to_global(flat, 0.0) @ self.along)

        x, station = levels(run(each.centre + each.offset), float(joint.diameter.min()) / 2)
        spans = [run(joint.plates[k].outline) for k in (each.lower, each.upper)]
        start, end = max(span.min() for span in spans), min(span.max() for span in spans)
        # An end shorter than a pitch adds nothing. A longer one loads the last rivets.
        ends = [x[0] - start, end - x[-1]]
        if len(x) == 1:
            return float(sum(ends) / len(station))
        gaps = np.diff(x)
        gaps = np.concatenate([gaps[:1], gaps, gaps[-1:]])
        served = (gaps[:-1] + gaps[1:]) / 2
        served[[0, -1]] = np.maximum(served[[0, -1]], ends)
        return float((served / np.bincount(station)).max())
