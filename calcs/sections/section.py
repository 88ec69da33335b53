"""The record of a steel section."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Section:
    """A steel section in SI. Properties are about the major axis unless they are named minor.

    `r` is the root radius. A channel's `tf` is its nominal flange thickness, and its `elastic_modulus_minor`
    is the smaller one, at the toes. The moduli are section moduli, in m³.
    """

    name: str
    family: str
    shape: Literal["I", "channel"]
    welded: bool
    d: float
    bf: float
    tf: float
    tw: float
    r: float
    area: float
    inertia: float
    inertia_minor: float
    torsion: float
    warping: float
    plastic_modulus: float
    plastic_modulus_minor: float
    elastic_modulus: float
    elastic_modulus_minor: float
    shear_area: float
    """For stiffness along the web, d·tw. Each code defines its own area for strength."""
    shear_area_minor: float
    """For stiffness along the flanges: 5/6 of their area, as for rectangles."""
