"""A meshed plate in plane stress, factorised once for any balanced load.

Its modulus is one: stresses do not depend on it, and displacements are divided by it afterwards.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from ..geometry.arrays import Floats, Ints, sum_by
from ..geometry.plane import cross, norm, quarter_turn
from .elements import GAUSS_POINTS, GAUSS_TO_NODES, gradients, shapes
from .libraries import scipy
from .mesh import Mesh


class Membrane:
    def __init__(
        self,
        mesh: Mesh,
        thickness_at: Callable[[Floats], Floats],
        poisson: float,
        ring: bool = False,
        tick: Callable[[], None] = lambda: None,
    ) -> None:
        self.mesh, self.poisson, self.ring = mesh, poisson, ring
        self.thickness_at = thickness_at
        coordinates = mesh.nodes[mesh.triangles]
        self._along_x, self._along_y, area = gradients(coordinates)
        self.gauss_points: Floats = shapes(GAUSS_POINTS) @ coordinates
        thickness = thickness_at(self.gauss_points.reshape(-1, 2)).reshape(-1, 3)
        self.volume: Floats = area * thickness  # that each Gauss point stands for
        self._law = np.array([[1, poisson, 0], [poisson, 1, 0], [0, 0, (1 - poisson) / 2]])
        self._law /= 1 - poisson**2
        self._sharers = np.bincount(mesh.triangles.ravel())
        mass = np.bincount(mesh.triangles.ravel(), np.repeat(self.volume.sum(axis=1), 6))
        self._mass = mass / mass.sum()
        self._arm = mesh.nodes - self._mass @ mesh.nodes
        self._spread = self._unknowns()
        tick()
        stiffness = (self._spread.T @ (self._stiffness() @ self._spread)).tocsc()
        tick()
        self._factors = scipy("sparse.linalg").splu(
            stiffness,
            "MMD_AT_PLUS_A",
            diag_pivot_thresh=0,
            relax=2,
            panel_size=2,
            options={"SymmetricMode": True},
        )

    def _stiffness(self) -> Any:
        x, y, volume = self._along_x, self._along_y, self.volume[..., None]
        xx, xy, yy = ((a * volume).swapaxes(1, 2) @ b for a, b in ((x, x), (x, y), (y, y)))
        (direct, lateral, _), _, (_, _, shear) = self._law
        mixed = lateral * xy + shear * xy.swapaxes(1, 2)
        parts = direct * xx + shear * yy, mixed, mixed.swapaxes(1, 2), direct * yy + shear * xx
        triangles, count = self.mesh.triangles, len(self.mesh.nodes)
        pairs, slot = np.unique(
            triangles[:, :, None] * count + triangles[:, None, :], return_inverse=True
        )
        blocks = np.stack([np.bincount(slot.ravel(), part.ravel()) for part in parts], axis=1)
        first = np.searchsorted(pairs, count * np.arange(count + 1))
        return scipy("sparse").bsr_matrix((blocks.reshape(-1, 2, 2), pairs % count, first)).tocsr()

    def _unknowns(self) -> Any:
        """The matrix from the unknowns to the nodes' displacements.

        It pins the plate just enough to stop it drifting. A ring's two sides move together,
        apart from one last unknown, by which its girth may change.
        """
        nodes = self.mesh.nodes
        twin = np.arange(len(nodes))
        if self.ring:
            left, right = seam_nodes(self.mesh)
            twin[right] = left
        anchor = twin[np.argmin(norm(self._arm))]
        own = np.repeat((twin == np.arange(len(nodes)))[:, None], 2, axis=1)
        own[anchor] = False
        if not self.ring:
            far = np.argmax(norm(nodes - nodes[anchor]))
            own[far, np.argmin(np.abs(nodes[far] - nodes[anchor]))] = False
        # The ordering of the factors is found much faster when neighbours have close numbers.
        order = np.argsort(nodes[:, np.argmax(np.ptp(nodes, axis=0))], kind="stable")
        number = np.empty(own.shape, dtype=np.intp)
        number[order] = np.cumsum(own[order]).reshape(-1, 2) - 1
        rows = np.flatnonzero(own[twin])
        columns = number[twin].ravel()[rows]
        if self.ring:
            rows = np.append(rows, 2 * right)
            columns = np.append(columns, np.full(len(right), own.sum()))
        shape = own.size, columns.max() + 1
        return scipy("sparse").csr_matrix((np.ones(len(rows)), (rows, columns)), shape)

    def balanced(self, loads: Floats) -> Floats:
        """The nodal loads, with whatever they leave unbalanced spread thinly over the plate."""
        relief = np.broadcast_to(loads.sum(axis=0), loads.shape)
        if not self.ring:
            inertia = self._mass @ (self._arm**2).sum(axis=1)
            relief = relief + quarter_turn(self._arm) * cross(self._arm, loads).sum() / inertia
        return loads - self._mass[:, None] * relief

    def displacements(self, loads: Floats) -> Floats:
        """Under balanced nodal loads; up to a rigid motion."""
        unknowns = self._factors.solve(self._spread.T @ loads.ravel())
        return np.asarray(self._spread @ unknowns).reshape(-1, 2)

    def stresses(self, displacements: Floats) -> Floats:
        """σx, σy and τ at the nodes: the mean of the elements that meet there."""
        triangles = self.mesh.triangles
        moved = displacements[triangles]
        by_x, by_y = self._along_x @ moved, self._along_y @ moved
        strain = np.stack([by_x[..., 0], by_y[..., 1], by_x[..., 1] + by_y[..., 0]], axis=-1)
        raw = (strain.reshape(-1, 3) @ self._law).reshape(strain.shape)
        at_nodes = (GAUSS_TO_NODES @ raw).reshape(-1, 3)
        return sum_by(triangles.ravel(), at_nodes, len(self._sharers)) / self._sharers[:, None]


def seam_nodes(mesh: Mesh) -> tuple[Ints, Ints]:
    """The nodes on the two sides of an unrolled ring, in matching order."""
    x, y = mesh.nodes.T
    left, right = (np.flatnonzero(np.abs(x - side) < 1e-6) for side in (x.min(), x.max()))
    return left[np.argsort(y[left])], right[np.argsort(y[right])]
