"""The optional tables. None means that the program, the code or the vibration method chooses."""

from collections.abc import Iterator, Mapping
from typing import Annotated, ClassVar, Literal

from calcs.errors import Problem
from calcs.tables import Flag, Table, Word
from calcs.units import Count, Length, Number, Ratio, within
from floors.schema import limits

_MassFactor = Annotated[Ratio, within(0, 2)]


class Analysis(Table):
    """How the static stages are run."""

    mistakes: ClassVar[Mapping[str, str]] = {"propped": "shored", "mesh": "mesh_size"}

    mesh_size: Annotated[Length, within("0.001 m", "20 m")] | None = None
    shored: Flag = False
    cracking: Flag = True


class ModalMass(Table):
    """The share of each load case that vibrates with the floor."""

    self: _MassFactor | None = None
    superimposed: _MassFactor | None = None
    live: _MassFactor | None = None
    sheet: _MassFactor | None = None
    """Of the deck's sheet, where it differs from the rest of `self`."""

    def _complete(self) -> Iterator[Problem]:
        if self.self == 0 and not self.superimposed and not self.live:
            yield Problem("self", "the floor is left with no mass", "give a factor above zero, usually 1")


class Modal(Table):
    """A `count` of 0 skips the modes. `concrete_factor` is the dynamic modulus over the static."""

    mistakes: ClassVar[Mapping[str, str]] = {"modes": "count", "number": "count"}

    count: Annotated[Count, within(0, limits.MODES)] | None = None
    mass: ModalMass | None = None
    concrete_factor: Annotated[Number, within(0.5, 2)] | None = None


class Design(Table):
    """The design code, and the rule for the effective width if it is not the code's own."""

    code: Annotated[Literal["asd89", "aisc360-22", "en1994"], Word()] = "asd89"
    effective_width: Annotated[Literal["aci", "aisc", "en1994"], Word()] | None = None


class Vibration(Table):
    """The footfall assessment. `damping` is a fraction of critical."""

    method: Annotated[Literal["dg11", "p354", "ccip016"], Word()] = "dg11"
    damping: Annotated[Ratio, within(0.001, 0.2)] | None = None
    occupancy: Annotated[
        Literal["office", "residential", "school", "church", "shopping", "dining", "workshop", "hospital"],
        Word(),
    ] = "office"
