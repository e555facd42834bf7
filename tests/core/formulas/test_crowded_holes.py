"""The short cuts for holes that are nearly in line, set off early so that a few holes show them."""

import numpy as np
import pytest
from hand_joints import analysed, strips

from freecad_rivet.core.model.orientation import Support
from freecad_rivet.core.sections import view as views
from freecad_rivet.core.sections.blocks import _shear_ends
from freecad_rivet.core.sections.graph import TearGraph


def view_of(points, **shape):
    """Turned half round: its x and y are the plate's, negated."""
    found = analysed(strips(points, width=300, overlap=300, **shape), direction=(-1, 0, 0))
    return views.PlateView(found.joint, found.cases.forces[0], 0, Support(np.array([-1.0, 0])))


@pytest.mark.parametrize(
    ("offsets", "kept"),
    [
        ([0.7 * k for k in range(10)], [3, 7, 9]),  # the last up to 2.5, 5 and 7.5
        ([30 * (k // 2) + 0.7 * (k % 2) for k in range(10)], list(range(10))),
    ],
)
def test_crowded_rows_are_cut_once_in_each_share_of_the_smallest_hole(offsets, kept, monkeypatch):
    monkeypatch.setattr(views, "_CUTS_OF_A_HOLE", 4)
    points = [(201 - offset, 20 + 25 * k) for k, offset in enumerate(offsets)]
    assert view_of(points, hole=[14] + [10] * 9).spaced(0).tolist() == kept


def test_a_block_between_crowded_lines_carries_every_row_up_to_its_own(monkeypatch):
    """Twelve rivets share 1000 N. Each line wanders by 1.5. A slot parts the first two rows off."""
    monkeypatch.setattr(views, "_CUTS_OF_A_HOLE", 4)
    lines = (
        165 + np.array([(0.3, 1.5, 0, 0.9, 1.2, 0.6), (1.2, 0, 1.5, 0.3, 0.6, 0.9)]) - [[0], [30]]
    )
    points = [(270 - 40 * k, y) for k in range(6) for y in lines[:, k]]
    slot = [(205, 0), (205, 200), (215, 200), (215, 0)]
    view = view_of(points, outline=[(-300, 0), *slot, (300, 0), (300, 300), (-300, 300)])
    assert len(view.spaced(1)) == 2
    lower, upper = _shear_ends(TearGraph(view, view.last_rivet_x))
    across = view.left_of(view.centre[0::2], view.centre[1::2])
    pulls = (lower.loads[0:12:2] + across + upper.loads[1:12:2])[:, views.PULL]
    assert pulls == pytest.approx(1000 / 6 * np.array([1, 2, 1, 2, 3, 4]))


def test_a_box_sum_reaches_the_last_line_of_a_sloping_cut(monkeypatch):
    """The cut passes x = 150, 100 and 50 at the three lines, so all but one rivet lie ahead."""
    monkeypatch.setattr(views, "_FEW_LINES", -100)
    view = view_of([(200, 250), (120, 150), (70, 50), (30, 50)])
    (found,) = view.left_of(np.array([(-160.0, -270)]), np.array([(-40.0, -30)]))
    assert found[views.PULL] == pytest.approx(750)
