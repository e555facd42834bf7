"""Every option of the API, declared once: what it takes, its property, and its words in a panel.

Those that only tune a rule set come from core/model/rule_options.py. Add to a group, but keep the
order of what is there: saved digests depend on it, and `direction` must turn a `force`.
"""

from dataclasses import replace

from ...core.layout.brief import to_layout
from ...core.model.options import PURPOSES, STRENGTH
from ...core.model.rule_options import CLASSIC, RULE_OPTIONS, RuleOption
from ...core.rules import RULE_SETS
from ...core.sharing import SHARING_METHODS
from ...core.words.language import mark
from ...core.words.units import FIRST_MOMENT, FLOW, LENGTH, RATIO, SECOND_MOMENT, STRESS
from . import guides, load_keywords, part_keywords, places
from .keyword_kinds import COUNT, FLAG, Option, Takes, choice, not_negative, number
from .property import CHECKED, DESIGNED, JOINT, PATTERN, RULE_GROUPS, SEAM, Property, camel_case


def _group(group: str, kinds: tuple[str, ...] = CHECKED, **options: Option) -> dict[str, Option]:
    return {
        keyword: replace(one, name=one.name or camel_case(keyword), group=group, kinds=kinds)
        for keyword, one in options.items()
    }


def _of_rules(one: RuleOption) -> Option:
    takes = number(one.kind) if one.kind else FLAG
    takes = choice(one.name, lambda: one.choices, one.default) if one.choices else takes
    takes = replace(takes, parse=lambda given, call: one.checked(given), default=one.default)
    name, group = camel_case(one.name), RULE_GROUPS.get(one.rules) or one.rules.title()
    return Option(takes, one.doc, one.caption or one.title, name=name, rules=one.rules, group=group)


KEYWORDS = _group(
    mark("Plates"),
    loaded=Option(
        part_keywords.role("Loaded"),
        mark("Numbers of the plates that take the load. Empty: the usual ones"),
    ),
    held=Option(
        part_keywords.role("Held"),
        mark("Numbers of the plates that are fixed. Empty: the usual ones"),
    ),
    plate_material=Option(
        part_keywords.PLATE_MATERIAL,
        mark("One name for all plates, or one for each. Empty: their own"),
        name="PlateMaterials",
    ),
    thickness_loss=Option(part_keywords.LOSSES, mark("Thickness that each plate has lost, in mm")),
)
KEYWORDS |= _group(
    mark("Load"),
    force=Option(
        load_keywords.ANY_FORCE,
        mark("Size of the force. Zero: report the capacity alone"),
        mark("Force"),
        mark("Such as 900 kN, 12,5 kN or 5 kip. Left empty, the capacity is reported."),
        resets=("Direction",),
    ),
    direction=Option(
        load_keywords.DIRECTION,
        mark("Of the force, global. Zero: along the loaded plate, away from the joint"),
        mark("Direction"),
        mark("Global. Left empty: along the loaded plate, away from the joint."),
    ),
    at=Option(
        places.POINT,
        mark("A point on the force's line, global"),
        mark("Through"),
        mark("A point on the force's line, global. Left empty: the rivets' centroid."),
        name="LoadPoint",
        resets=("LoadPlace",),
        switch=Property(
            "UseLoadPoint",
            "Bool",
            mark("Whether the force passes through LoadPoint, not the rivets' centroid"),
        ),
    ),
    moment=Option(
        load_keywords.ANY_MOMENT,
        mark("About the joint's normal, in N·mm"),
        mark("Moment"),
        mark("About the joint's normal"),
        more=(Property("MomentVector", "Vector", mark("A further moment, global, in N·mm")),),
    ),
)
KEYWORDS |= _group(
    "Internal",
    loads=Option(
        places.LOADS,
        mark('Each has "on", a face, edge or vertex; and "force", "moment" or both'),
        name=places.LOADS_AT,
    ),
    supports=Option(
        places.SUPPORTS,
        mark("The faces, edges or vertices that are held. Empty: the loads must balance"),
        name=places.HELD_AT,
    ),
)
KEYWORDS |= _group(
    mark("Running load"),
    line_load=Option(
        number(FLOW, mark("The load per length")),
        mark("Force per length of seam, in N/mm"),
        mark("Per length"),
        mark("Force per length of seam"),
    ),
    pressure=Option(
        number(STRESS, mark("The pressure")), mark("Inside a cylindrical shell"), mark("Pressure")
    ),
    shell_diameter=Option(
        number(LENGTH, mark("The shell's diameter")),
        mark("Inside, where flat plates stand for a shell"),
        mark("Shell diameter"),
    ),
    shear_force=Option(
        load_keywords.ANY_FORCE,
        mark("On a built-up beam, whose rivets carry the shear flow"),
        mark("Shear force"),
    ),
    second_moment=Option(
        number(SECOND_MOMENT),
        mark("I of the beam, in mm⁴. Zero: from the plates"),
        "I",
        mark("Second moment of area of the whole beam. Left empty: from the plates."),
    ),
    first_moment=Option(
        number(FIRST_MOMENT),
        mark("Q of the riveted part, in mm³. Zero: from the plates"),
        "Q",
        mark("First moment of area of the riveted part. Left empty: from the plates."),
    ),
)
KEYWORDS |= _group(
    mark("Load cases"),
    load_cases=Option(
        load_keywords.CASES,
        mark("A spreadsheet of load cases"),
        name="LoadSheet",
        resets=("LoadCases",),
    ),
    every_case=Option(
        FLAG, mark("Find the exact margin even of cases that cannot govern"), mark("Exact margins")
    ),
)
KEYWORDS |= {option.name: _of_rules(option) for option in RULE_OPTIONS}
KEYWORDS |= _group(
    mark("Method"),
    rules=Option(
        choice(mark("rule set"), RULE_SETS.keys, CLASSIC), mark("The rule set"), mark("Rules")
    ),
    sharing=Option(
        choice(mark("sharing method"), SHARING_METHODS.keys, "rigid"),
        mark("How the load divides among the rivets"),
        mark("Sharing"),
    ),
    purpose=Option(
        choice(mark("purpose"), lambda: PURPOSES, STRENGTH),
        mark("Tightness adds a largest pitch"),
        mark("Purpose"),
    ),
)
KEYWORDS |= _group(
    mark("Allowables"),
    allowables=Option(
        load_keywords.STRESSES,
        mark("Zero: from the materials"),
        mark("Allowable stresses, in place of the materials':"),
        mark("An allowable stress. Left empty, it follows from the materials."),
        name="AllowableTension",
        more=(
            Property("AllowableShear", "Pressure", mark("Zero: from the materials")),
            Property("AllowableBearing", "Pressure", mark("Zero: from the materials")),
            Property(
                "AllowablePlateShear",
                "Pressure",
                mark("Zero: AllowableShear, else from the materials"),
            ),
        ),
        rules=CLASSIC,
    ),
)
KEYWORDS |= _group(
    mark("Rivets"),
    rivet_type=Option(part_keywords.RIVET_TYPE, mark("A name from the catalogue"), mark("Type")),
    rivet_material=Option(
        part_keywords.RIVET_MATERIAL,
        mark("A name from the catalogue. Empty: one that suits the plates"),
        mark("Material"),
        mark("Left on auto, one that suits the plates"),
    ),
    diameter=Option(
        number(LENGTH, mark("The diameter")),
        mark("Of the shank. Zero: chosen"),
        mark("Diameter"),
        mark("Of the shank"),
    ),
    length=Option(
        number(LENGTH, mark("The rivets' length")),
        mark("Zero: the stock length for each rivet's grip"),
        mark("Length"),
        mark("Left empty, from each rivet's grip"),
        name="RivetLength",
    ),
    flip=Option(FLAG, mark("Put the factory heads on the other side"), mark("Flip heads")),
)
KEYWORDS |= _group(
    mark("Rivets"),
    (JOINT,),
    show_rivets=Option(FLAG, mark("Fill the holes with rivet solids"), mark("Make rivet solids")),
    only_holes=Option(
        part_keywords.HOLES,
        mark("Ids of the holes that belong to the joint. Empty: all"),
        name="OnlyRivets",
    ),
    loose=Option(
        part_keywords.IDS,
        mark("Ids of rivets that are loose and carry nothing"),
        name="LooseRivets",
    ),
    missing=Option(part_keywords.IDS, mark("Ids of rivets that are missing"), name="MissingRivets"),
)
KEYWORDS |= _group(
    mark("Design"),
    DESIGNED,
    layout=Option(
        Takes("String", lambda given, call: to_layout(given), default="auto"),
        mark("auto, chain, zigzag, diamond, lozenge, unequal, or rows such as 2-4-4"),
        mark("Layout"),
    ),
    min_margin=Option(
        number(RATIO, convert=not_negative),
        mark("The least margin to design for"),
        mark("Least margin"),
        mark("The least margin to design for: 0.2 or 20 %"),
    ),
    hole=Option(
        number(LENGTH, mark("The hole")),
        mark("Zero: the drill for the rivet"),
        mark("Hole"),
        mark("The diameter to drill"),
        name="HoleDiameter",
    ),
    rows=Option(COUNT, mark("Zero: chosen"), mark("Rows")),
    pitch=Option(
        number(LENGTH, mark("The pitch")),
        mark("Between the rivets of a row. Zero: chosen"),
        mark("Pitch"),
        mark("Between the rivets of a row"),
    ),
    row_spacing=Option(
        number(LENGTH, mark("The row spacing")),
        mark("Zero: chosen, or in a pattern the pitch where that is given"),
        mark("Between rows"),
        mark("Row spacing"),
    ),
    edge_distance=Option(
        number(LENGTH, mark("The edge distance")),
        mark("From the outer rivets to the edges. Zero: chosen"),
        mark("Edge distance"),
        mark("From the outer rivets to the edges"),
    ),
    frozen=Option(
        FLAG, mark("Keep the holes where they are, and only check them"), mark("Freeze the holes")
    ),
    keep_out=Option(
        guides.KEEP_OUT, mark("A sketch of outlines that rivets must stay out of"), mark("Keep out")
    ),
)
KEYWORDS |= _group(
    mark("Design"),
    (PATTERN,),
    points=Option(
        guides.POINTS,
        mark("The seam's path, or the sketch of a pattern's points"),
        mark("Points"),
        name="Guide",
        resets=("GuidePoints",),
    ),
)
KEYWORDS |= _group(
    mark("Design"),
    (SEAM,),
    path=Option(
        guides.PATH,
        mark("The seam's path, or the sketch of a pattern's points"),
        mark("Path"),
        name="Guide",
        resets=("GuidePoints", "GuideMarks"),
    ),
    offset=Option(
        number(LENGTH, mark("The offset"), not_negative),
        mark("From the path to the first row"),
        mark("Offset"),
        switch=Property("UseOffset", "Bool", mark("Whether Offset is given, not chosen")),
    ),
)
