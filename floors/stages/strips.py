"""The slab that goes with each beam, and the moment and shear of the two together."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from fem.arrays import Floats, Ints
from floors.mesh.floor_mesh import FloorMesh
from floors.mesh.sampling import cut_lengths
from floors.plan.geometry import IN_LINE, cross, left_normal


def _minmod(first: Floats, second: Floats) -> Floats:
    """The smaller slope, or none if they disagree; NaN stands for a missing one."""
    least = np.sign(np.where(np.isnan(first), second, first)) * np.fmin(np.abs(first), np.abs(second))
    return np.nan_to_num(np.where(first * second < 0, 0, least))


@dataclass(frozen=True, eq=False)
class Cuts:
    """The length of each beam element's cut that lies in each shell."""

    count: int
    element: Ints
    shell: Ints
    length: Floats

    def integrate(self, per_width: Floats) -> Floats:
        """Sum (m, k) values of the shells along the cuts, as (b, k)."""
        total = np.zeros((self.count, per_width.shape[1]))
        np.add.at(total, self.element, per_width[self.shell] * self.length[:, None])
        return total


@dataclass(frozen=True, eq=False)
class Strips:
    mesh: FloorMesh
    ribs: Floats
    """The direction in which a one-way deck spans, or zero."""

    def _runs(self, breaks: set[int]) -> Ints:
        """Number the stretches of beam between these vertices."""
        starts = np.isin(self.mesh.beams[:, 0], list(breaks))
        starts[self.mesh.member_start[:-1]] = True
        return np.asarray(np.cumsum(starts) - 1)

    @cached_property
    def _junctions(self) -> set[int]:
        return set(filter(self.mesh.plan.is_junction, self.mesh.plan.members_at))

    @cached_property
    def middle(self) -> Floats:
        return np.asarray(self.mesh.xy[self.mesh.beams].mean(axis=1))

    @cached_property
    def room(self) -> Floats:
        """(b, 2) left and right: halfway to the next beam or wall, or all the way to the slab's edge."""
        mesh, room = self.mesh, np.zeros(self.mesh.beams.shape)
        for side, sign in enumerate((1, -1)):
            distance, carried = mesh.plan.look(self.middle, sign * left_normal(mesh.beam_way))
            present = (mesh.beam_corners[:, side, 0] >= 0) & np.isfinite(distance)
            room[present, side] = (distance * np.where(carried, 0.5, 1))[present]
        return room

    @cached_property
    def reach(self) -> Floats:
        """(b, 2): the room, up to half the gap between cross-beams. Past that, the slab's bending is its own.

        So it is beside a beam that hangs on it.
        """
        mesh, run = self.mesh, self._runs(self._junctions)
        held_ends = np.bincount(run, np.isin(mesh.beams, list(self._junctions)).sum(axis=1))
        limit = np.bincount(run, mesh.beam_length) / np.maximum(held_ends, 1)
        carries = ~np.isin(mesh.beam_member, mesh.plan.hanging)
        return np.asarray(np.minimum(self.room, (limit[run] * carries)[:, None]))

    @cached_property
    def _shear_reach(self) -> Floats:
        """Towards a cross-beam the strip narrows at 45 degrees, unless ribs bring all its load to this beam.

        The slab outside those lines sends its shear straight to the cross-beam.
        """
        mesh, plan = self.mesh, self.mesh.plan
        limit = np.full(len(mesh.beams), np.inf)
        for member, (chain, way) in enumerate(zip(plan.members, plan.member_ways, strict=True)):
            crossed = [
                v for v in chain if np.abs(cross(plan.member_ways[plan.members_at[v]], way)).max() > IN_LINE
            ]
            if crossed and abs(cross(self.ribs, way)) < 0.7:
                own = mesh.elements_of(member)
                limit[own] = np.linalg.norm(self.middle[own, None] - plan.xy[crossed], axis=2).min(axis=1)
        # The shells beside a beam turn with it, and so carry some of its shear.
        beside = max(mesh.size, 2 * plan.drawing.floor.slab.thickness)
        return np.asarray(np.minimum(self.reach, np.maximum(limit, beside)[:, None]))

    def cut(self, reach: Floats) -> Cuts:
        """Through each beam element's middle, to this (b, 2) reach."""
        across = left_normal(self.mesh.beam_way)
        ends = np.stack([self.middle + reach[:, :1] * across, self.middle - reach[:, 1:] * across], axis=1)
        wide = np.flatnonzero(reach.sum(axis=1) > 0)
        cut, shell, length = cut_lengths(self.mesh, ends[wide])
        return Cuts(len(reach), wide[cut], shell, length)

    @cached_property
    def for_moment(self) -> Cuts:
        return self.cut(self.reach)

    @cached_property
    def for_shear(self) -> Cuts:
        return self.cut(self._shear_reach)

    @cached_property
    def _smooth_run(self) -> Ints:
        return self._runs(self._junctions | set(self.mesh.plan.load_vertices))

    def moment_at_ends(self, moment: Floats, slope: Floats) -> Floats:
        """From (b,) at the middles to (b, 2). Loads act at nodes, so the moment is straight between them."""
        return moment[:, None] + np.outer(slope * self.mesh.beam_length, [-0.5, 0.5])

    def shear_at_ends(self, shear: Floats) -> Floats:
        """The shear is a staircase, exact at the middles. Its slope is the neighbours', never across a jump."""
        length, run = self.mesh.beam_length, self._smooth_run
        between = np.where(run[1:] == run[:-1], np.diff(shear) / ((length[1:] + length[:-1]) / 2), np.nan)
        padded = np.concatenate([[np.nan] * 2, between, [np.nan] * 2])
        far_back, back, ahead, far_ahead = (padded[shift : shift + len(length)] for shift in range(4))
        first = np.where(np.isnan(back) & ~np.isnan(ahead), far_ahead, back)
        second = np.where(np.isnan(ahead) & ~np.isnan(back), far_back, ahead)
        return shear[:, None] + np.outer(_minmod(first, second) * length, [-0.5, 0.5])
