"""The six-node triangle and its three-node edge. Places in a triangle are area coordinates."""

import numpy as np

from ..geometry.arrays import Floats

NODES = np.vstack([np.eye(3), (np.eye(3) + np.roll(np.eye(3), 1, axis=1)) / 2])
GAUSS_POINTS = np.full((3, 3), 1 / 6) + np.eye(3) / 2  # each stands for a third of the area
GAUSS_TO_NODES = NODES @ np.linalg.inv(GAUSS_POINTS)
# The four flat triangles that draw one element.
QUARTERS = np.array([[0, 3, 5], [3, 1, 4], [5, 4, 2], [3, 4, 5]])


def shapes(places: Floats) -> Floats:
    """The weight of each of the six nodes at each place."""
    return np.hstack([places * (2 * places - 1), 4 * places * np.roll(places, -1, axis=1)])


def _slopes(places: Floats) -> Floats:
    """The derivatives of `shapes` by the second and the third coordinate: place, 2, node."""
    a, b, c = 4 * places.T
    zero = np.zeros(len(places))
    by_second = [1 - a, b - 1, zero, a - b, c, -c]
    by_third = [1 - a, zero, c - 1, -b, b, a - c]
    return np.moveaxis(np.array([by_second, by_third]), -1, 0)


def jacobians(coordinates: Floats, places: Floats) -> tuple[Floats, Floats]:
    """The mapping's matrix and determinant, for each element at each place."""
    matrix = np.moveaxis(np.tensordot(coordinates, _slopes(places), (1, 2)), 1, -1)
    return matrix, matrix[..., 0, 0] * matrix[..., 1, 1] - matrix[..., 0, 1] * matrix[..., 1, 0]


def gradients(coordinates: Floats) -> tuple[Floats, Floats, Floats]:
    """At each element's Gauss points: the shapes' slopes along x and y, and the point's area."""
    matrix, determinant = jacobians(coordinates, GAUSS_POINTS)
    scaled = (matrix / determinant[..., None, None])[..., None]
    first, second = np.moveaxis(_slopes(GAUSS_POINTS), 1, 0)
    along_x = scaled[:, :, 1, 1] * first - scaled[:, :, 0, 1] * second
    along_y = scaled[:, :, 0, 0] * second - scaled[:, :, 1, 0] * first
    return along_x, along_y, determinant / 6


def edge_rule(count: int) -> tuple[Floats, Floats, Floats]:
    """At an edge's Gauss points: the shapes of its three nodes, their slopes, and the weights."""
    s, weights = np.polynomial.legendre.leggauss(count)
    values = np.stack([s * (s - 1) / 2, 1 - s**2, s * (s + 1) / 2], axis=1)
    return values, np.stack([s - 0.5, -2 * s, s + 0.5], axis=1), weights
