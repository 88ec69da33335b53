"""Each beam's diagrams and peaks."""

from dataclasses import dataclass
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from fem.arrays import Bools, Floats
from floors.results.peaks import clear_of, signed_peak, slab_corners
from floors.results.spans import Span, chord
from floors.schema import Floor
from floors.slab_section import along
from floors.stages.geometry import Geometry
from floors.stages.response import Response

_Value = TypeVar("_Value", bound=np.generic)


@dataclass(frozen=True, eq=False)
class BeamDiagrams:
    """At both ends of every element in turn, so that a jump shows. Tension is positive."""

    x: Floats
    """From the beam's start."""
    deflection: Floats
    relative_deflection: Floats
    moment: Floats
    shear: Floats
    steel_top: Floats
    steel_bottom: Floats
    concrete_top: Floats
    concrete_bottom: Floats
    """Along the beam, like `concrete_top`: under the topping or a rib, whichever is larger."""
    regular: Bools
    """Where the concrete stress is clear of the beam's ends and supports, openings and re-entrant corners."""


@dataclass(frozen=True, eq=False)
class BeamResults:
    """Deflections and the moment are the signed values of largest magnitude; the rest are magnitudes."""

    diagrams: BeamDiagrams

    @property
    def deflection(self) -> float:
        return _signed(self.diagrams.deflection)

    @property
    def relative_deflection(self) -> float:
        return _signed(self.diagrams.relative_deflection)

    @property
    def moment(self) -> float:
        return _signed(self.diagrams.moment)

    @property
    def sagging_moment(self) -> float:
        return max(float(self.diagrams.moment.max()), 0.0)

    @property
    def hogging_moment(self) -> float:
        """Negative, or zero."""
        return min(float(self.diagrams.moment.min()), 0.0)

    @property
    def shear(self) -> float:
        return float(np.abs(self.diagrams.shear).max())

    @property
    def steel_stress(self) -> float:
        return float(np.abs([self.diagrams.steel_top, self.diagrams.steel_bottom]).max())

    @property
    def concrete_stress(self) -> float:
        return float(self._concrete[self.diagrams.regular].max())

    @property
    def singular_concrete_stress(self) -> float:
        """With the mesh-dependent values included, where the diagrams are not `regular`."""
        return float(self._concrete.max())

    @property
    def _concrete(self) -> Floats:
        return np.asarray(
            np.maximum(np.abs(self.diagrams.concrete_top), np.abs(self.diagrams.concrete_bottom))
        )


def _signed(values: Floats) -> float:
    return float(values[signed_peak(values)]) + 0.0


def at_stations(at_nodes: NDArray[_Value]) -> NDArray[_Value]:
    return np.repeat(at_nodes, 2)[1:-1]


class BeamReader:
    """Turns any response of one floor into results for its beams."""

    def __init__(self, floor: Floor, geometry: Geometry, spans: list[list[Span]]) -> None:
        self.floor, self.geometry, self.spans = floor, geometry, spans
        mesh, plan = geometry.mesh, geometry.mesh.plan
        self.x = [np.append(0, np.cumsum(mesh.beam_length[mesh.elements_of(i)])) for i in range(len(spans))]
        by_corners = clear_of(plan, mesh.xy, slab_corners(plan)[0])
        self._regular = []
        for index, nodes in enumerate(mesh.member_nodes):
            # The slab kinks over a support, and takes the beam's whole pull at the edge of an opening.
            edges = 1 + np.flatnonzero(np.diff(mesh.bare[mesh.elements_of(index)]))
            singular = nodes[[0, *(span.last for span in spans[index]), *edges]]
            regular = by_corners[nodes] & clear_of(plan, mesh.xy[nodes], mesh.xy[singular])
            self._regular.append(at_stations(regular | ~regular.any()))

    def _concrete(self, response: Response, faces: Floats) -> Floats:
        mesh = self.geometry.mesh
        stress = np.einsum("bi,pij,bej->pbe", along(self.geometry.beam_way), faces, response.slab[mesh.beams])
        worst = np.take_along_axis(stress, np.abs(stress).argmax(axis=0)[None], axis=0)[0]
        return np.asarray(worst * ~mesh.bare[:, None])

    def read(self, response: Response) -> dict[str, BeamResults]:
        mesh, section = self.geometry.mesh, self.geometry.section
        top, underside = self._concrete(response, section.top), self._concrete(response, section.underside)
        results = {}
        for index, member in enumerate(self.floor.members):
            own, x, deflection = (
                mesh.elements_of(index),
                self.x[index],
                response.deflection[mesh.member_nodes[index]],
            )
            direct = response.steel_force[own].ravel() / member.section.area
            bending = response.steel_moment[own].ravel() / member.section.elastic_modulus
            diagrams = BeamDiagrams(
                x=at_stations(x),
                deflection=at_stations(deflection),
                relative_deflection=at_stations(deflection - chord(x, deflection, self.spans[index])),
                moment=response.moment[own].ravel(),
                shear=response.shear[own].ravel(),
                steel_top=direct - bending,
                steel_bottom=direct + bending,
                concrete_top=top[own].ravel(),
                concrete_bottom=underside[own].ravel(),
                regular=self._regular[index],
            )
            results[member.name] = BeamResults(diagrams)
        return results
