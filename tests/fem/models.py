"""Small meshes and models that the tests share."""

import numpy as np

from fem.elements.shell_set import average_at_nodes, measure_shells, shell_resultants
from fem.model import NO_NODE, UZ, Beams, Model, Shells, Springs
from fem.structure import Structure

SHAPES = ("quad", "triangle")


def split(quads, shape, flipped=False):
    """The quadrilaterals, or two triangles from each, cut from the second corner where `flipped`."""
    if shape == "quad":
        return quads
    quads = np.where(np.reshape(flipped, (-1, 1)), np.roll(quads, -1, axis=1), quads)
    triangles = quads[:, [[0, 1, 2], [0, 2, 3]]].reshape(-1, 3)
    return np.column_stack([triangles, np.full(len(triangles), NO_NODE)])


def grid(nx, ny, shape="quad", alternate=False):
    """The unit square: each node's u and v, the shells, and the nodes as an (nx + 1, ny + 1) table."""
    index = np.arange((nx + 1) * (ny + 1)).reshape(nx + 1, ny + 1)
    i, j = np.divmod(index.ravel(), ny + 1)
    quads = np.stack([index[:-1, :-1], index[1:, :-1], index[1:, 1:], index[:-1, 1:]], axis=-1).reshape(-1, 4)
    flipped = (i + j)[quads[:, 0]] % 2 == 1 if alternate else True
    return i / nx, j / ny, split(quads, shape, flipped), index


def points(x, y=0.0, z=0.0):
    return np.column_stack(np.broadcast_arrays(x, y, z)).astype(float)


def free(xyz):
    return np.zeros((len(xyz), 6), bool)


def uniform_shells(nodes, section, mass=0.0, **options):
    return Shells(nodes, np.zeros(len(nodes), int), section[None], np.array([mass]), **options)


def chain(nodes, rigidity, mass=0.0, **options):
    """Beams through these nodes in turn; each option is given for one element."""
    count = len(nodes) - 1
    options = {name: np.array([value] * count) for name, value in options.items()}
    pairs = np.column_stack([nodes[:-1], nodes[1:]])
    return Beams(pairs, np.array([rigidity] * count, float), np.full(count, mass), **options)


def ground_springs(nodes, diagonal):
    pairs = np.column_stack([nodes, np.full(len(nodes), NO_NODE)])
    return Springs(pairs, np.array([np.diag(diagonal)] * len(nodes), float))


def point_load(model: Model, node, freedom, amount=1.0):
    loads = np.zeros((1, len(model.xyz), 6))
    loads[0, node, freedom] = amount
    return loads


def pressure_load(model: Model, pressure):
    """Along +z."""
    nodes = model.shells.nodes
    share, _ = measure_shells(model.xyz, nodes)
    area = np.bincount(nodes[nodes >= 0], share[nodes >= 0], len(model.xyz))
    return point_load(model, slice(None), UZ, pressure * area)


def deflect(model: Model, loads):
    return Structure(model).solve(loads).displacement[0]


def nodal_resultants(model: Model, displacement):
    share, _ = measure_shells(model.xyz, model.shells.nodes)
    corner = shell_resultants(model, displacement[None]).corner[0]
    return average_at_nodes(model.shells.nodes, corner, share, len(model.xyz))


def rigid_motions(xyz):
    """(6, n, 6): unit translations, then unit rotations about the origin."""
    motions = np.zeros((6, len(xyz), 6))
    for k, axis in enumerate(np.eye(3)):
        motions[k, :, k] = motions[3 + k, :, 3 + k] = 1
        motions[3 + k, :, :3] = np.cross(axis, xyz)
    return motions


def resultant(xyz, forces):
    """The total force, and moment about the origin, of (n, 6) nodal forces."""
    return np.einsum("kni,ni->k", rigid_motions(xyz), forces)
