"""A sheet on a long seam is held along the seam, whichever way it is loaded."""

import numpy as np
import pytest
from joints import assembly, box, capacity, check, plate

from freecad_rivet.core.loads.case_tables import cases_in_list

WIDTH = 2000
NET = 2 * (WIDTH - 100 * 5.3)
SHEETS = {
    "flush": box(-200, 40, 0, WIDTH),
    "tapered": [(-200, 0), (40, 0), (40, WIDTH), (-350, WIDTH)],
    "trapezoid": [(-600, 100), (40, 0), (40, WIDTH), (-600, WIDTH - 100)],
    "notched": [
        *[(-600, 0), (40, 0), (40, WIDTH), (-600, WIDTH)],
        *[(-600, 1015), (-570, 1015), (-570, 985), (-600, 985)],
    ],
    "both ways": box(-500, 540, 0, WIDTH),
    "a little longer": box(-200, 40, -10, WIDTH + 10),
    "longer": box(-200, 40, -200, WIDTH + 200),
}


def seam(outline, width=WIDTH):
    points = [(10 + 20 * row, 10 + 20 * k) for row in range(2) for k in range(width // 20)]
    sheets = [plate("sheet", outline, 2, 2), plate("base", box(0, 240, 0, width), 0, 2)]
    return assembly(sheets, points, 5.3)


def pulled(model, degrees):
    angle = np.radians(degrees)
    return check(model, force=1e4, direction=(-np.cos(angle), np.sin(angle), 0))


def is_taken_for_a_sheet(result):
    return any("sticks out" in finding.message for finding in result.findings)


@pytest.mark.parametrize("degrees", [0, 2, 10, 30, 44, 46, 70, 90, -30, -90])
@pytest.mark.parametrize("sheet", SHEETS)
def test_tension_with_shear_is_carried_by_the_whole_row(sheet, degrees):
    result, angle = pulled(seam(SHEETS[sheet]), degrees), np.radians(degrees)
    # The outer row of the base lies 10 from the force, and its modulus is A·w/6.
    normal = np.cos(angle) + abs(np.sin(angle)) * 10 * 6 / WIDTH
    row = NET / np.hypot(normal / 160, np.sin(angle) / 110)
    assert capacity(result, "net_section", "base") == pytest.approx(row, rel=2e-3)
    assert capacity(result, "block_tearing") > row
    assert capacity(result, "gross_section") > 0.9 * row
    assert capacity(result, "net_section", "sheet") > 0.85 * row


@pytest.mark.parametrize("degrees", [30, 60, 90, -90])
def test_a_curved_seam_carries_about_what_a_straight_one_does(degrees):
    def arc(radius, half_angle=0.2):
        angles = np.linspace(-half_angle, half_angle, 100)
        return radius * np.stack([np.cos(angles), np.sin(angles)], axis=1)

    sheets = [
        plate(name, np.vstack([arc(inner + 320), arc(inner)[::-1]]), bottom, 2)
        for name, inner, bottom in (("sheet", 4700, 2), ("base", 4980, 0))
    ]
    curved = pulled(
        assembly(sheets, np.vstack([arc(r, 0.198) for r in (4990, 5010)]), 5.3), degrees
    )
    straight = capacity(pulled(seam(SHEETS["flush"]), degrees), "net_section")
    weakest = min(capacity(curved, m) for m in ("gross_section", "net_section", "block_tearing"))
    assert weakest == pytest.approx(straight, rel=0.15)


def test_a_free_corner_still_tears_out():
    sheets = [plate("sheet", box(-200, 40, 0, 600), 2, 2), plate("base", box(0, 60, 0, 60), -9, 11)]
    result = check(assembly(sheets, [(20, 15), (20, 35)], 6), force=1e3, direction=(0, 1, 0))
    # Sheared along the line to the side, and pulled apart from the last hole to the free end.
    block = 2 * (35 - 1.5 * 6) * 110 + 2 * (20 - 3) * 160
    assert capacity(result, "block_tearing", "sheet") == pytest.approx(block)


def test_the_side_of_a_deep_bay_is_a_free_edge():
    bay = [(-200, 400), (0, 400), (0, 200), (-200, 200)]
    outline = [(-200, 0), (100, 0), (100, 600), (-200, 600), *bay]
    sheets = [plate("sheet", outline, 2, 2), plate("base", box(0, 400, 0, 600), -9, 11)]
    result = check(assembly(sheets, [(20, 385), (20, 365)], 6), force=1e3, direction=(0, -1, 0))
    ends = [
        c.path[k]
        for c in result.checks
        if c.mode == "block_tearing" and c.plate == "sheet"
        for k in (0, -1)
    ]
    assert any(end.x == pytest.approx(0) for end in ends)


def test_the_assumption_is_stated():
    assert is_taken_for_a_sheet(pulled(seam(SHEETS["longer"]), 0))
    assert not is_taken_for_a_sheet(pulled(seam(SHEETS["flush"]), 0))


@pytest.mark.parametrize(
    ("outline", "width", "depth"),
    [
        (box(-200, 40, -250, WIDTH), WIDTH, 240),
        (box(-30, 40, -60, WIDTH), WIDTH, 70),
        (box(-200, 40, -110, 400), 400, 240),
        (box(-200, 40, -40, 180), 180, 240),
    ],
    ids=["stub over the depth", "mostly lap", "stub over a quarter", "short lap"],
)
def test_a_member_is_still_pulled_through_its_end(outline, width, depth):
    result = pulled(seam(outline, width), -90)
    # The force runs along x = 20, off the middle of the section: N/A + N·e/W.
    off = depth / 2 - 20
    assert capacity(result, "gross_section", "sheet") <= 2 * depth * 160 / (1 + 6 * off / depth) + 1
    assert not is_taken_for_a_sheet(result)


def test_pruning_the_load_cases_misses_none():
    values = np.random.default_rng(1).uniform(-1, 1, (30, 3))
    cases = cases_in_list(
        [{"force": (1e4 * x, 1e4 * y, 0), "moment": 1e6 * m} for x, y, m in values.tolist()]
    )
    model = seam(box(-100, 40, -30, 600), 600)
    weak = {"tension": 100, "shear": 900, "plate_shear": 60, "bearing": 2000}
    quick, full = (
        check(model, load_cases=cases, allowables=weak, every_case=every) for every in (False, True)
    )
    assert quick.margin == pytest.approx(full.margin)
    assert all(a.margin <= b.margin + 1e-9 for a, b in zip(quick.cases, full.cases, strict=True))
