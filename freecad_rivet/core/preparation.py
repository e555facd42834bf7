"""Completes what the solids say with the user's options and with stated assumptions."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from .catalog import library
from .catalog.materials import Material
from .catalog.rivets import DEFAULT_RIVET_TYPE, RivetType
from .errors import InputError
from .geometry.arrays import Floats
from .geometry.plane import TOLERANCE, signed_area
from .geometry.surface import Surface
from .loads.guesses import Layout, Parts, neighbours, roles_in, roles_of_parts, steps_from
from .loads.shear_flow import web_of
from .model.joint import Group, Roles, Setting, Stacks
from .model.options import Options
from .model.plate import Plate
from .model.roles import assign_roles, doubtful_roles
from .results.records import NOTE, WARNING, Finding
from .rules import RULE_SETS
from .words import text
from .words.language import tr

_SNUG = 1.05  # hole over shank, for the drills of inch rivets


def prepare(
    plates: Sequence[Plate],
    groups: Sequence[Group],
    surface: Surface,
    options: Options,
    bores: Floats | None = None,
    roles: Roles | None = None,
) -> Setting:
    """`bores`: of the holes, where they are drilled already. `roles`: within a connection."""
    rules, findings = RULE_SETS[options.rules], list[Finding]()
    if roles is None:
        roles, findings = _roles(plates, groups, options)
    plates = [_corroded(plate, options, findings) for plate in plates]
    rivet_type = _rivet_type(options, bores)
    rivet_material = _looked_up(options.rivet_material, 0)
    uses_materials = rules.needs_materials(options)
    assumed = [plate.name for plate in plates if _is_assumed(plate, options)]
    plates = [
        replace(plate, material=_material(plate, options, uses_materials)) for plate in plates
    ]
    if uses_materials and assumed:
        message = tr(
            "The material of {names} is assumed to be {material}. Choose the real one.",
            names=text.names(assumed),
            material=rules.plate_material,
        )
        findings.append(Finding("assumed", WARNING, message))
    known = [plate.material for plate in plates if plate.material]
    suited = rivet_type.material or library.rivet_material_for(known) or rules.rivet_material
    if uses_materials and rivet_material is None and (suited or len(known) == len(plates)):
        # Where the catalogue has nothing to suit, rivets are taken to be like the weakest plate.
        rivet_material = library.material(suited or min(known, key=lambda m: m.ultimate_strength))
        message = tr(
            "The rivets are assumed to be {suited}, to suit the plates. Choose the real material.",
            suited=rivet_material.name,
        )
        findings.append(Finding("assumed", WARNING, message))
    return Setting(
        tuple(plates),
        surface,
        roles,
        rivet_type,
        rivet_material,
        tuple(findings),
    )


def _roles(
    plates: Sequence[Plate], groups: Sequence[Group], options: Options
) -> tuple[Roles, list[Finding]]:
    loaded, held = _beam_roles(plates, groups, options) or (options.loaded, options.held)
    roles = assign_roles(plates, groups, loaded, held)
    return roles, [] if loaded and held else doubtful_roles(plates, groups, roles)


def _beam_roles(
    plates: Sequence[Plate], groups: Sequence[Group], options: Options
) -> tuple[Parts, Parts] | None:
    """Everything else is riveted to the web."""
    if not options.is_beam:
        return None
    held = options.held or tuple(k for k in web_of(plates, groups) if k not in options.loaded)
    return options.loaded or tuple({plate.part for plate in plates if held} - set(held)), held


def is_whole(joints: int, options: Options) -> bool:
    """Whether it takes more than the shorthand of one force on one joint."""
    return joints > 1 or bool(options.places)


def roles_among(
    layouts: Sequence[Layout], options: Options
) -> tuple[Parts, Parts, list[Roles | None]]:
    """The loaded and the held parts of a whole connection, and the roles in each of its joints."""
    for layout in (layout for layout in layouts if layout.surface.is_curved):
        raise InputError(
            tr(
                "{names} are curved, and loads and supports need flat walls. Give force, "
                "line_load or pressure instead.",
                names=text.names(plate.name for plate in layout.plates),
            )
        )
    largest = max(layouts, key=lambda one: max(signed_area(p.outline) for p in one.plates))
    near = neighbours(layouts)
    if not {*options.loaded, *options.held, *(p.part for p in options.places)} <= near.keys():
        raise InputError(
            tr("A load or support stands on a part that none of these rivets holds. Move it.")
        )
    if beam := _beam_roles(largest.plates, largest.zones, options):
        loaded, held = tuple(k for k in near if k not in beam[1]), beam[1]
    else:
        loaded, held = roles_of_parts(layouts, options)
    steps = steps_from(held or loaded[-1:], near)
    return loaded, held, [roles_in(layout, loaded, held, steps) for layout in layouts]


def _rivet_type(options: Options, bores: Floats | None) -> RivetType:
    """A rule set's own round-head rivet stands in for the usual one, if its sizes suit."""
    chosen = library.rivet_type(options.rivet_type)
    if options.rivet_type != DEFAULT_RIVET_TYPE:
        return chosen
    own = library.rivet_type(RULE_SETS[options.rules].rivet_type)
    if options.diameter:
        return own if np.abs(own.diameters - options.diameter).min() < 0.02 else chosen
    return own if bores is None or (bores <= _SNUG * own.largest_fitting(bores)).all() else chosen


def _looked_up(given: library.MaterialChoice | None, thickness: float) -> Material | None:
    return library.material(given, thickness) if given else None


def _is_assumed(plate: Plate, options: Options) -> bool:
    return not (plate.part in options.plate_materials or plate.material or plate.material_name)


def _material(plate: Plate, options: Options, needed: bool) -> Material | None:
    rules = RULE_SETS[options.rules]
    given = options.plate_materials.get(plate.part) or plate.material
    if needed and _is_assumed(plate, options):
        given = rules.plate_material
    found = _looked_up(given or library.catalogue_name_in(plate.material_name), plate.thickness)
    return found and rules.as_listed(found, plate.thickness)


def _corroded(plate: Plate, options: Options, findings: list[Finding]) -> Plate:
    loss = options.thickness_loss.get(plate.part, 0.0)
    if not loss:
        return plate
    # Where the wall steps, the loss is taken as a share of its thinnest part, to be safe.
    thinnest = plate.thinnest or plate.thickness
    if loss >= thinnest - TOLERANCE:
        raise InputError(
            tr(
                'A loss of {loss} leaves nothing of "{plate}", which is {thinnest} thick. Give a '
                "smaller loss.",
                loss=text.length(loss),
                plate=plate.name,
                thinnest=text.length(thinnest),
            )
        )
    message = tr(
        '"{plate}" is checked with {loss} of its thickness lost.',
        plate=plate.name,
        loss=text.length(loss),
    )
    findings.append(Finding("thickness_loss", NOTE, message, plate.name, measured=loss))
    return replace(plate, remaining=1 - loss / thinnest)


def fit_rivets(stacks: Stacks, setting: Setting, options: Options) -> tuple[Floats, list[Finding]]:
    """The shank of each rivet: as given, else the largest stock size that its holes take."""
    if options.diameter is None:
        diameter = setting.rivet_type.largest_fitting(stacks.bore)
        sizes = text.listing(text.length(size) for size in np.unique(diameter))
        message = tr(
            "Rivets of {sizes} are taken: the largest stock size that fits each hole.", sizes=sizes
        )
        return diameter, [Finding("rivet_size", NOTE, message)]
    tight = int(np.argmin(stacks.bore))
    if options.diameter > stacks.bore[tight] + TOLERANCE:
        plate = int(np.argmin(np.where(stacks.through[tight], stacks.hole[tight], np.inf)))
        raise InputError(
            tr(
                'A rivet of {diameter} does not fit the hole of {bore} in "{plates}". Give a '
                "smaller diameter, or leave it out.",
                diameter=text.length(options.diameter),
                bore=text.length(stacks.bore[tight]),
                plates=setting.plates[plate].name,
            )
        )
    return np.full(len(stacks), options.diameter), []
