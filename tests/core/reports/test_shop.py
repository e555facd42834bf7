"""The rivet list, the drill table and the templates, read back by other people's readers."""

import math
import os
from dataclasses import replace

import numpy as np
import pytest
from joints import assembly, box, butt_splice, lap, plate
from outputs import AWKWARD, circles, csv_rows, dxf, outlines, report, subject, valid_json

from freecad_rivet.core.catalog.library import rivet_type
from freecad_rivet.core.errors import InputError
from freecad_rivet.core.geometry.surface import Cylinder
from freecad_rivet.reports.files import write_whole
from freecad_rivet.reports.formats import rendered
from freecad_rivet.reports.shop import parts_of, rivet_volume
from freecad_rivet.reports.subject import Failure
from freecad_rivet.reports.wording import worded_in

POINTS = [(30, 20), (30, 60), (70, 45)]


def written(joint, extension, **choices):
    return rendered(report(joint), extension, **choices)


def test_the_rivet_list_counts_and_weighs():
    (row,) = csv_rows(written(subject(butt_splice(), rivet_material="S235"), "csv"))
    # 56 of grip + 1.5 × 24 = 92, up to 95; DIN 124's head is 40 across and 16 high
    volume = math.pi * 12**2 * 95 + math.pi * 16 * (3 * 20**2 + 16**2) / 6
    assert float(row.pop("Mass (kg)")) == pytest.approx(20 * volume * 7850e-9, rel=1e-3)
    assert list(row.values()) == ["DIN 124 24 × 95", "24", "95", "S235", "20"]


def test_a_countersunk_head_lies_within_the_length():
    kind = rivet_type("countersunk")
    head, depth = kind.size(10).head_diameter / 2, kind.size(10).head_height
    cone = math.pi * depth * (head**2 + 5 * head + 25) / 3
    assert rivet_volume(kind, 10, 30) == pytest.approx(cone + math.pi * 25 * (30 - depth))


def test_rivets_that_two_features_check_count_once_and_others_add_up():
    first, other = subject(lap(POINTS)), subject(lap([(50, 80)]))
    assert [part.count for part in parts_of([first, subject(lap(POINTS)), other])] == [4]


@pytest.mark.parametrize("seed", range(5))
def test_templates_and_the_drill_table_agree_with_the_model(seed):
    random = np.random.default_rng(seed)
    points = (np.array(POINTS) + random.uniform(-4, 4, (3, 2))).round(2)
    joint = subject(lap(points, idle=[(-100, 50, 16)], cutouts=[box(-200, -150, 30, 60)]))
    drawing = dxf(written(joint, "dxf"))
    assert drawing.header["$INSUNITS"] == 4
    rows = csv_rows(written(joint, "csv", table="drill"))
    for layer, name, left in (("P1", "upper", -300), ("P2", "lower", 0)):
        outline = np.array(outlines(drawing, f"{layer}_OUTLINE")[0])
        assert np.ptp(outline, axis=0) == pytest.approx((400, 100))
        holes = np.array(circles(drawing, f"{layer}_HOLES"))
        assert holes[:, :2] - outline.min(axis=0) == pytest.approx(points - (left, 0))
        assert holes[:, 2] == pytest.approx(10)
        table = [(float(r["x (mm)"]), float(r["y (mm)"])) for r in rows if r["Plate"] == name]
        assert np.array(table) == pytest.approx(points - (left, 0))
    assert np.max(outlines(drawing, "P2_OUTLINE")[0], axis=0)[1] < 0  # clear of the first
    assert len(outlines(drawing, "P1_OUTLINE")) == 2
    assert circles(drawing, "P1_OTHER_HOLES") == [(200, 50, 16)]


def test_one_plate_alone_in_inches():
    with worded_in(units="US"):
        drawing = dxf(
            written(subject(lap([(50.8, 25.4), (50.8, 76.2)], hole=12.7)), "dxf", plate="lower")
        )
    assert drawing.header["$INSUNITS"] == 1
    assert circles(drawing, "P1_HOLES") == [(2, 1, 0.5), (2, 3, 0.5)]
    assert not circles(drawing, "P2_HOLES")


def test_flipped_heads_turn_the_template_over():
    holes = circles(dxf(written(subject(lap(POINTS), flip=True), "dxf")), "P1_HOLES")
    first, second = np.diff(np.array(holes)[:, :2], axis=0)
    # Seen from above, (0, 40) × (40, −15) = −1600
    assert first[0] * second[1] - first[1] * second[0] == pytest.approx(1600)


@pytest.mark.parametrize(
    ("unroll", "radii"),
    [("middle", (507.5, 502.5)), ("outside", (510, 505)), ("inside", (505, 500))],
)
def test_each_plate_of_a_shell_is_unrolled_at_its_own_radius(unroll, radii):
    shell = replace(lap([(30, 30), (70, 30)]), surface=Cylinder(np.zeros(3), np.eye(3), 500.0))
    drawing = dxf(written(subject(shell), "dxf", unroll=unroll))
    for layer, radius in zip(("P1", "P2"), radii, strict=True):
        first, second = circles(drawing, f"{layer}_HOLES")
        assert math.dist(first[:2], second[:2]) == pytest.approx(40 / 500 * radius)


@pytest.mark.parametrize("label", [AWKWARD, "+1", "-1", "@SUM(A1)", "\t=1", "a;=1", "a\n0\nEOF"])
def test_labels_are_never_formulas_or_commands(label):
    model = assembly(
        [plate(label, box(-300, 100, 0, 100), 5, 5), plate("b", box(0, 400, 0, 100), 0, 5)],
        POINTS,
        10,
    )
    joint = subject(model, label)
    row = csv_rows(written(joint, "csv", table="drill"))[0]
    for cell in (row["Joint"], row["Plate"]):
        assert not any(piece.strip().startswith(tuple("=+-@")) for piece in cell.split(";"))
        assert cell.replace("'", "").split() == label.split()
    drawing = dxf(written(joint, "dxf"))
    assert len(circles(drawing, "P2_HOLES")) == 3
    assert not any(
        "%%c" in text.dxf.text.replace("%%%", "") for text in drawing.modelspace().query("TEXT")
    )


def test_a_template_of_a_joint_that_fails_says_so():
    for force, warned in ((1e3, False), (1e6, True)):
        texts = dxf(written(subject(lap(POINTS), force=force), "dxf")).modelspace().query("TEXT")
        assert any("FAIL" in text.dxf.text for text in texts) == warned


@pytest.mark.parametrize("extension", ["csv", "dxf"])
def test_shop_data_that_would_lack_a_joint_is_refused(extension):
    with pytest.raises(InputError, match="Broken"):
        rendered(report(subject(lap(POINTS)), Failure("Broken", "A plate is gone.")), extension)


def test_json_is_in_si_whatever_the_wording():
    with worded_in(units="US"):
        data = valid_json(written(subject(butt_splice(), force=900e3), "json"))
    assert data["capacity"] == pytest.approx(940_800)  # 24 × (300 − 4 × 26) × 160 / 0.8
    assert (data["schema_version"], data["governing"]["mode"]) == (1, "net_section")


def test_a_failed_write_leaves_the_file_whole(tmp_path, monkeypatch):
    path = tmp_path / "report.html"
    path.write_bytes(b"signed")

    def full(descriptor):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match="No space left"):
        write_whole(path, b"new")
    assert [(p.name, p.read_bytes()) for p in tmp_path.iterdir()] == [("report.html", b"signed")]


def test_a_write_keeps_links_and_permissions(tmp_path):
    path, link = tmp_path / "a.csv", tmp_path / "b.csv"
    path.write_bytes(b"old")
    path.chmod(0o640)
    link.symlink_to(path)
    write_whole(link, b"new")
    assert (link.is_symlink(), path.read_bytes(), path.stat().st_mode & 0o777) == (
        True,
        b"new",
        0o640,
    )
