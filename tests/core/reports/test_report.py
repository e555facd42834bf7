"""The calculation report, read back from its HTML and its PDF."""

import re
from dataclasses import replace

import numpy as np
import pytest
from joints import assembly, box, butt_splice, lap, plate
from outputs import AWKWARD, Html, pdf_pages, poppler, report, subject, valid_json

from freecad_rivet.core.analysis import Analysis
from freecad_rivet.core.model.rule_options import RULE_OPTIONS
from freecad_rivet.core.stress.field import solve_field
from freecad_rivet.reports.drawing import drawings
from freecad_rivet.reports.figure import (
    BLUE,
    RED,
    Area,
    Circle,
    Lines,
    Text,
    clipped_line,
    clipped_loop,
)
from freecad_rivet.reports.formats import rendered
from freecad_rivet.reports.loading import rule_rows
from freecad_rivet.reports.subject import Failure
from freecad_rivet.reports.wording import worded_in

PAIR = [(50, 30), (50, 70)]


def pdf(*entries):
    pytest.importorskip("matplotlib")
    return rendered(report(*entries), "pdf")


def html(*entries):
    return Html(rendered(report(*entries), "html"))


@pytest.fixture(scope="module")
def splice():
    return subject(butt_splice(), "Splice", force=900e3)


def test_the_first_page_has_the_verdict_the_governing_check_and_the_drawing(splice):
    first = pdf_pages(pdf(splice))[0]
    # 24 × (300 − 4 × 26) × 160 / 0.8 = 940.8 kN
    for words in (
        "PASS",
        "+0.045",
        "940.8 kN",
        "24 × (300 − 4 × 26)",
        "F = 900 kN",
        "3 × 72 = 216",
        "Checked by",
        "Rivet 0.",
    ):
        assert words in first
    assert {str(number) for number in range(1, 21)} <= set(first.split())


def test_every_check_and_finding_is_in_both_formats(splice):
    for written in (html(splice).text, " ".join(pdf_pages(pdf(splice)))):
        written = written.replace(" ", "")
        for number, check in enumerate(splice.result.checks, 1):
            for words in (f"{number}. {check.title}", *map(str, check.steps), check.source):
                assert words.replace(" ", "") in written
        assert all(str(item).replace(" ", "") in written for item in splice.result.findings)


def test_the_html_needs_nothing_else(splice):
    content = rendered(report(splice), "html")
    assert not re.search(rb"https?:|<script|<link|url\(|src=", content)


def test_labels_stay_text():
    model = assembly(
        [plate(AWKWARD, box(-300, 100, 0, 100), 5, 5), plate("板\x1b", box(0, 400, 0, 100), 0, 5)],
        PAIR,
        10,
    )
    entries = subject(model, AWKWARD, force=1e3), Failure(AWKWARD, AWKWARD)
    page = html(*entries)
    assert not any(tag == "b" or "id" in attributes for tag, attributes in page.tags)
    assert page.texts.count(AWKWARD) > 4
    written = " ".join(pdf_pages(pdf(*entries)))
    assert AWKWARD in written
    assert "[U+677F]" in written


def test_a_good_margin_with_a_broken_rule_says_so_on_the_first_page():
    first = pdf_pages(pdf(subject(lap([(50, 40), (50, 60)]), force=1e3)))[0]
    assert "FAIL" in first
    assert "Pitch is 20 mm" in first
    assert "PASS" not in first


def test_no_load_is_incomplete_and_says_why():
    page = html(subject(lap(PAIR)))
    assert "INCOMPLETE" in page.text
    assert "Not checked: Load" in page.text


def test_one_error_makes_the_document_an_error(splice):
    entries = Failure("Broken", "A plate is gone."), splice
    pages = pdf_pages(pdf(*entries))
    assert "ERROR: 1 × error, 1 × pass" in pages[0]
    assert "A plate is gone." in pages[1]
    assert pages[2].startswith("Splice")
    assert valid_json(rendered(report(*entries), "json"))["verdict"] == "error"


def test_us_units_reach_every_line():
    with worded_in(units="us"):
        page = html(subject(lap([(50.8, 25.4), (50.8, 76.2)], width=101.6), force=4448.2216))
    assert "F = 1000 lbf" in page.drawn
    assert "2" in page.drawn  # the pitch of 50.8 mm
    assert not re.findall(r".{30}\d (?:mm|MPa|kN|N)\b", page.text)


def test_nothing_runs_off_the_page():
    model = assembly(
        [
            plate("W" * 300, box(-300, 100, 0, 100), 5, 5),
            plate("long name " * 30, box(0, 400, 0, 100), 0, 5),
        ],
        PAIR,
        10,
    )
    boxes = re.findall(
        r'xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)"',
        poppler(pdf(subject(model, "M" * 200, force=1e3)), "-bbox"),
    )
    corners = np.array(boxes, dtype=float).reshape(-1, 2)
    assert (corners.min(axis=0) > 20).all()
    assert (corners.max(axis=0) < (595 - 20, 842 - 20)).all()


def test_the_stress_map_is_shown_only_when_current():
    pytest.importorskip("scipy")
    pytest.importorskip("matplotlib")
    joint = subject(lap(PAIR), force=5e3)
    case = Analysis(joint.joint, joint.options).worst
    mapped = replace(joint, stress=solve_field(joint.joint, case.load, case.forces))
    assert [tag for tag, _ in html(mapped).tags].count("image") == 2
    assert 'Von Mises stress in "upper"' in " ".join(pdf_pages(pdf(mapped)))
    assert len(valid_json(rendered(report(mapped), "json"))["stress_field"]["holes"]) == 4
    stale = html(replace(joint, stress_is_stale=True))
    assert "image" not in dict(stale.tags)
    assert "has changed since" in stale.text


def test_the_drawing_puts_the_load_and_the_section_where_they_are(splice):
    shapes = drawings(splice)[0].shapes
    section = [s for s in shapes if isinstance(s, Lines) and s.dashed][-1]
    red = [s.centre for s in shapes if isinstance(s, Circle) and s.colour == RED][-4:]
    assert np.vstack(section.runs)[:, 0] == pytest.approx(red[0][0])  # through the row of four
    tip, *barbs = next(s for s in shapes if isinstance(s, Area) and s.colour == BLUE).loops[0]
    assert tip[0] < barbs[0][0]  # the left bar is pulled to the left


@pytest.mark.parametrize("seed", range(6))
def test_a_turned_joint_is_drawn_square_with_the_same_dimensions(seed):
    random = np.random.default_rng(seed)
    angle, pitch = random.uniform(0, 2 * np.pi), int(random.integers(31, 39))
    turn = np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])
    points = [(x, 25 + pitch * k) for x in (27, 68) for k in range(4)]
    plates = [
        plate("a", box(-300, 100, 0, 180) @ turn, 5, 5),
        plate("b", box(0, 400, 0, 180) @ turn, 0, 5),
    ]
    drawn = html(subject(assembly(plates, points @ turn, 10), force=1e3, flip=seed % 2 == 1)).drawn
    assert {"27", "41", "32", "25", f"3 × {pitch} = {3 * pitch}", str(155 - 3 * pitch)} <= set(
        drawn
    )


def test_a_long_seam_gets_a_detail_with_readable_numbers():
    seam = subject(lap([(50, 20 + 40 * k) for k in range(300)], width=12_000), force=1e5)
    whole, detail = drawings(seam)
    assert "299 × 40 = 11960" in [s.words for s in whole.shapes if isinstance(s, Text)]
    numbers = [s.words for s in detail.shapes if isinstance(s, Text)]
    assert str(seam.result.governing.rivets[0]) in numbers
    assert "Only the 200 rivets" in html(seam).text


def test_clipping_keeps_what_is_inside():
    low, high = np.zeros(2), np.ones(2)
    (run,) = clipped_line(np.array([(-1, 0.5), (0.5, 0.5), (0.5, 3), (9, 3)]), low, high)
    assert run == pytest.approx(np.array([(0, 0.5), (0.5, 0.5), (0.5, 1)]), abs=1e-5)
    x, y = clipped_loop(np.array([(-1, -1), (2.5, -1), (-1, 2.5)]), low, high).T
    # The square, less the corner that x + y = 1.5 cuts off
    assert (x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2 == pytest.approx(1 - 0.5**2 / 2)


@pytest.mark.parametrize("option", RULE_OPTIONS, ids=lambda option: option.name)
def test_a_rule_option_is_headed_by_words_and_not_by_its_keyword(option):
    result = replace(subject(lap(PAIR)).result, rule_options={option.name: option.default or 2})
    [(title, _)] = rule_rows(result)
    assert title != option.name
