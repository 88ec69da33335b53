"""Axes that belong to the floor itself, so that a moved or turned plan gets the very same mesh."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from fem.arrays import Floats
from floors.plan.geometry import cross, left_normal, microns
from floors.schema import Floor


@dataclass(frozen=True, eq=False)
class Frame:
    """All analysis is on these axes; the user's are met only in input and output."""

    origin: Floats
    axes: Floats
    """(2, 2): the frame's x and y, as rows, on the user's axes."""

    def to_local(self, xy: ArrayLike) -> Floats:
        return (np.asarray(xy, np.float64) - self.origin) @ self.axes.T

    def to_user(self, xy: ArrayLike) -> Floats:
        return np.asarray(xy, np.float64) @ self.axes + self.origin

    def direction(self, degrees: float) -> Floats:
        """The local unit vector at this angle from the user's x."""
        angle = np.radians(degrees)
        return np.asarray(self.axes @ [np.cos(angle), np.sin(angle)])


def own_frame(floor: Floor) -> Frame:
    """Start at the longest side, going anticlockwise; among equal sides, where the plan sorts first."""
    outline = np.array(floor.slab.outline, np.float64)
    if cross(outline - outline[0], np.roll(outline, -1, axis=0) - outline[0]).sum() < 0:
        outline = outline[::-1]
    sides = np.roll(outline, -1, axis=0) - outline
    length = np.linalg.norm(sides, axis=1)
    features = [
        floor.slab.outline,
        [point for opening in floor.slab.openings for point in opening],
        [point for member in floor.members for point in (member.start, member.end)],
        [point for support in floor.supports for point in (support.points or support.line or ())],
        [point for load in floor.loads for point in (load.points or load.line or load.area or ())],
    ]

    def signature(frame: Frame) -> list[list[list[int]]]:
        return [sorted(microns(frame.to_local(points)).tolist()) for points in features if points]

    longest = np.flatnonzero(length > length.max() - 1e-6)
    ways = sides[longest] / length[longest, None]
    frames = [
        Frame(outline[i], np.array([way, left_normal(way)])) for i, way in zip(longest, ways, strict=True)
    ]
    return min(frames, key=signature)
