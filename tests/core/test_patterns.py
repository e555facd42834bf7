"""The design of rivet groups."""

import math
from itertools import product

import numpy as np
import pytest
from joints import assembly, box, check, codes, lap_plates, plate, splice_plates, workshop

from freecad_rivet import DesignError
from freecad_rivet.core.geometry.plane import Boundary
from freecad_rivet.core.layout.brief import Brief, to_layout
from freecad_rivet.core.layout.group import GroupDesigner


def design(plates, brief=None, **options):
    return GroupDesigner(workshop(plates, **options), brief or Brief()).best()


def afresh(plates, found, **options):
    model = assembly(plates, found.points, found.size.hole)
    return check(model, **{"diameter": found.size.diameter, **options})


def rows_of(found):
    return np.unique(found.points[:, 0].round(6), return_counts=True)[1].tolist()


def test_the_reference_splice_gets_ten_rivets_a_side():
    found = design(splice_plates(), Brief(hole=26), force=900e3, diameter=24)
    assert rows_of(found) == [2, 4, 4, 4, 4, 2]
    assert afresh(splice_plates(), found, force=900e3).capacity == pytest.approx(940_800)


def exhaustive_count(width, overlap, force):
    """Every division into rows, on a few spacings, through the ordinary check.

    d = 10, holes of 11.
    """
    across, along = (width - 30) // 30 + 1, int((overlap - 40) / 26) + 1
    shapes = [rows for n in range(1, along + 1) for rows in product(range(1, across + 1), repeat=n)]
    for rows in sorted(shapes, key=sum):
        if sum(rows) * min(math.pi * 25 * 110, 10 * 5 * 350) < force:
            continue
        for gauge in {30, (width - 30) / max(max(rows) - 1, 1), width / max(rows)}:
            step = (overlap - 40) / max(len(rows) - 1, 1)
            points = [
                (
                    overlap / 2 + (i - (len(rows) - 1) / 2) * step,
                    width / 2 + (k - (count - 1) / 2) * gauge,
                )
                for i, count in enumerate(rows)
                for k in range(count)
            ]
            if (
                check(
                    assembly(lap_plates(width, overlap), points, 11), force=force, diameter=10
                ).verdict
                == "pass"
            ):
                return sum(rows)
    return None


@pytest.mark.parametrize(
    ("width", "overlap", "force"),
    [
        (60, 100, 20e3),
        (60, 100, 33e3),
        (60, 130, 38e3),
        (90, 70, 45e3),
        (90, 100, 50e3),
        (90, 100, 56e3),
        (120, 100, 70e3),
        (120, 70, 62e3),
        (90, 70, 53e3),
    ],
)
def test_the_count_equals_that_of_an_exhaustive_search(width, overlap, force):
    try:
        count = len(design(lap_plates(width, overlap), force=force, diameter=10).points)
    except DesignError:
        count = None
    assert count == exhaustive_count(width, overlap, force)


def book_butt(width, main, cover, reach):
    return [
        plate("left", box(-900, 0, 0, width), 0, main),
        plate("right", box(0, 900, 0, width), 0, main),
        plate("top", box(-reach, reach, 0, width), main, cover),
        plate("bottom", box(-reach, reach, 0, width), -cover, cover),
    ]


def test_jindal_11_4_needs_no_more_rivets_than_the_book():
    stresses = {"tension": 80, "shear": 60, "bearing": 100}
    found = design(
        book_butt(200, 16, 12, 320), Brief(hole=24), force=225_280, diameter=24, allowables=stresses
    )
    assert len(found.points) == 2 * 6


def test_bhandari_8_20_fails_in_its_covers_and_passes_with_another_row():
    stresses, plates = {"tension": 80, "shear": 60, "bearing": 120}, book_butt(250, 20, 12.5, 400)
    half = [(45, 45), (45, 125), (45, 205), (100, 85), (100, 165), (155, 125)]
    book = check(
        assembly(plates, half + [(-x, y) for x, y in half], 27), force=356_800, allowables=stresses
    )
    covers = [c.capacity for c in book.checks if (c.mode, c.plate) == ("net_section", "top")]
    assert min(covers) <= 25 * (250 - 3 * 27) * 80 + 1 < 356_800
    found = design(plates, Brief(hole=27), force=356_800, diameter=27, allowables=stresses)
    assert len(found.points) == 2 * 6
    assert max(rows_of(found)) == 2


def test_sizes_start_from_one_and_a_half_plates():
    found = design(lap_plates(200, 200, 4), force=30e3)
    assert 6 <= found.size.diameter <= 12
    assert found.size.hole >= 1.06 * found.size.diameter
    assert found.analysis.result().rivets[0].length >= 8 + 1.5 * found.size.diameter


@pytest.mark.parametrize(
    ("layout", "rows"),
    [
        ("chain", [3, 3]),
        ("diamond", [1, 2, 3]),
        ("lozenge", [1, 2, 2, 1]),
        ("2-3-2", [2, 3, 2]),
        ((4, 4), [4, 4]),
    ],
)
def test_a_fixed_layout_is_kept(layout, rows):
    plates = lap_plates(150, 200, 8)
    assert rows_of(design(plates, Brief(layout=to_layout(layout)), force=70e3, diameter=12)) == rows


def test_a_zigzag_staggers_its_rows():
    found = design(lap_plates(150, 200, 8), Brief(layout="zigzag", rows=2), force=70e3, diameter=12)
    assert len(np.unique(found.points[:, 1].round(6))) == len(found.points) == 6


def test_fixed_dimensions_are_kept():
    plates = lap_plates(200, 200)
    pitched = design(plates, Brief("chain", pitch=37, rows=2), force=60e3, diameter=10)
    assert [np.diff(np.unique(axis.round(6))).max() for axis in pitched.points.T] == pytest.approx(
        [37, 37]
    )
    edged = design(plates, Brief(edge_distance=27), force=60e3, diameter=10)
    assert (edged.points[:, 1].min(), edged.points[:, 1].max()) == pytest.approx((27, 173))


def test_min_margin_is_reached():
    plates = lap_plates(200, 200)
    found = design(plates, Brief(min_margin=0.5), force=40e3, diameter=10)
    assert len(found.points) == math.ceil(1.5 * 40e3 / (math.pi * 25 * 110))
    assert afresh(plates, found, force=40e3).margin >= 0.5


def test_an_eccentric_load_spreads_the_group():
    plates = [
        plate("bar", box(-125, 450, -100, 100), 10, 15),
        plate("post", box(-125, 125, -400, 400), 0, 10),
    ]
    load = {"force": 16e3, "direction": (0, -1, 0), "at": (425, 0, 10), "diameter": 16}
    found = design(plates, **load)
    assert len(found.points) <= 4  # as in Shigley's example 8-7
    assert (np.ptp(found.points, axis=0) > (150, 120)).all()
    assert afresh(plates, found, **load).verdict == "pass"


def test_without_a_load_the_efficiency_is_highest():
    plates = lap_plates(100, 200)
    found = design(plates, diameter=10)
    # Eight rivets shear at 86.4 %. With nine, a second row of two holes takes 8/9 of the load.
    assert rows_of(found) == [1, 2, 3, 2, 1]
    assert afresh(plates, found).efficiency == pytest.approx((100 - 22) / 100 * 9 / 8)


def test_rivets_keep_off_cutouts_old_holes_and_keep_outs():
    plates = [
        plate("bar", box(-300, 240, -70, 70), 8, 8, cutouts=[box(100, 130, -15, 15)]),
        plate("gusset", [(0, -35), (400, -250), (400, 250), (0, 35)], 0, 8, idle=[(200, 40, 12)]),
    ]
    keep_out = box(30, 70, -100, 100)
    found = design(plates, keep_out=[keep_out], force=50e3, diameter=10)
    assert afresh(plates, found, force=50e3).verdict == "pass"
    assert not Boundary.of([np.array(box(22, 78, -100, 100), float)]).contains(found.points).any()
    assert np.hypot(*(found.points - (200, 40)).T).min() >= 30


def test_the_sides_of_a_butt_may_differ():
    plates = [
        plate("thin", box(-500, 0, 0, 200), 5, 3),
        plate("thick", box(0, 500, 0, 200), 0, 8),
        plate("top", box(-120, 120, 0, 200), 8, 5),
        plate("packing", box(-120, 0, 0, 200), 0, 5),
        plate("bottom", box(-120, 120, 0, 200), -5, 5),
    ]
    found = design(plates, force=80e3, diameter=10)
    # The thin side bears 80000 / (10 × 3 × 350). The packing softens the bottom cover's path, so
    # on the other side 6/11 of the load shears planes of 8639.
    assert [(found.points[:, 0] * side > 0).sum() for side in (-1, 1)] == [8, 6]


def test_the_same_input_gives_the_same_pattern():
    first, second = (design(lap_plates(170, 130), force=83e3).points for _ in range(2))
    assert np.array_equal(first, second)


def test_alternatives_all_pass_and_start_with_the_best():
    designer = GroupDesigner(workshop(lap_plates(200, 200), force=60e3), Brief())
    found = designer.alternatives(5)
    assert len({(one.size, one.layout) for one in found}) == 5
    assert [len(one.points) for one in found] == sorted(len(one.points) for one in found)
    assert len(found[0].points) == len(designer.best().points)
    assert all(afresh(lap_plates(200, 200), one, force=60e3).verdict == "pass" for one in found)


@pytest.mark.parametrize(
    ("sizes", "brief", "options", "words"),
    [
        ((100, 100), Brief(), {"force": 200e3}, "gross section.*thickness of at least"),
        (
            (100, 50),
            Brief(),
            {"force": 60e3, "diameter": 6},
            "20 rivets of 6 mm.*overlap 132 mm long",
        ),
        ((100, 30), Brief(), {"force": 1e3, "diameter": 10}, "needs 40 mm × 30 mm"),
        ((100, 100), Brief(pitch=20), {"force": 20e3, "diameter": 10}, "under the 30 mm"),
    ],
)
def test_where_nothing_fits_the_message_names_the_cure(sizes, brief, options, words):
    with pytest.raises(DesignError, match=words):
        design(lap_plates(*sizes), brief, **options)


def test_the_cures_that_are_named_work():
    assert design(lap_plates(100, 132), force=60e3, diameter=6).factor >= 1
    assert design(lap_plates(100, 400, 16.7), force=200e3).factor >= 1


def test_a_countersunk_design_avoids_a_knife_edge():
    found = design(lap_plates(100, 60, 1.6), force=5e3, rivet_type="MS20426")
    result = found.analysis.result()
    assert 0 < max(result.rivets[0].recesses) <= 1.6 * 2 / 3
    assert "knife_edge" not in codes(result)


def test_a_plate_too_weak_in_bending_is_refused_after_a_few_checks():
    plates = [plate("arm", box(0, 500, 0, 200), 0, 2), plate("post", box(-300, 200, 0, 200), -4, 4)]
    designer = GroupDesigner(
        workshop(plates, force=14e3, direction=(0, 1, 0), at=(450, 100, 0), diameter=6), Brief()
    )
    with pytest.raises(DesignError, match='Give "arm" a thickness'):
        designer.best()
    assert designer.attempt.hopeless


def test_a_narrow_strip_takes_a_close_zigzag():
    # Five of 6 mm carry 15.5 kN. In line they would need an overlap of 96.
    assert len(design(lap_plates(35, 86, 4), force=15e3, diameter=6).points) == 5


def test_a_pull_along_the_rivets_gets_as_many_as_it_needs():
    plates = [
        plate("lid", box(0, 200, 0, 200), 30, 30),
        plate("base", box(-20, 220, -20, 220), 0, 30),
    ]
    found = design(plates, force=45e3, direction=(0, 0, 1), diameter=3)
    assert len(found.points) == math.ceil(45e3 / (math.pi * 9 / 4 * 160))


@pytest.mark.parametrize("width", [300, 2000])
def test_a_tight_pattern_fills_its_lap(width):
    found = design(lap_plates(width, 80), force=1e3, purpose="both")
    # One row in a lap: 1.31 × 5 + 41.28 = 47.83
    assert np.diff([0, *sorted(found.points[:, 1]), width]).max() <= 47.83
    assert len(found.points) <= math.ceil(width / 45)  # the pitch is rounded down to 5 mm


def test_a_weak_plate_is_refused_without_trying_every_small_rivet():
    plates = [
        plate("arm", box(0, 450, 0, 260), 12, 12),
        plate("post", box(0, 200, -500, 700), 0, 12),
    ]
    shop = workshop(plates, force=5e4, direction=(0, -1, 0), at=(400, 260, 12))
    designer = GroupDesigner(shop, Brief())
    with pytest.raises(DesignError, match=r'net section \("post"\)'):
        designer.best()
    assert min(size.diameter for size in designer._rooms) >= 12
