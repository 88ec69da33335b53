"""Closed-form section properties against a sum over thin fibres, in every branch."""

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from calcs.sections import find_section
from calcs.sections.i_shape import welded_section
from calcs.steel.shape import Shape
from calcs.terms import given
from floors.design.composite_section import SlabTerms, cracked, force_height, plastic_moment, transformed
from floors.schema import Floor
from tests.floors.builders import RIBBED, tee

FIBRES = 40_000  # leaves errors of about 1e-4
SECTIONS = [find_section("IPE200"), find_section("HEB300"), welded_section(0.6, 0.2, 0.015, 0.012)]
SOLID, DECK = (SlabTerms(Floor(**tee(slab=slab))) for slab in ({"thickness": "200 mm"}, RIBBED))


def steel_fibres(section, web_lost=0.0):
    """Heights above the soffit, and areas."""
    y = (np.arange(FIBRES) + 0.5) / FIBRES * section.d
    inside = np.minimum(y, section.d - y) - section.tf
    fillet = section.r - np.sqrt(section.r**2 - (section.r - inside.clip(0, section.r)) ** 2)
    return y, np.where(inside < 0, section.bf, (1 - web_lost) * section.tw + 2 * fillet) * section.d / FIBRES


def slab_fibres(slab, width, in_ribs=0.0):
    """Heights above the steel, from the top down, and areas."""
    step = slab.thickness.value / FIBRES
    y = slab.thickness.value - (np.arange(FIBRES) + 0.5) * step
    return y, np.where(y > slab.rib_height.value, 1, in_ribs) * width * step


@pytest.mark.parametrize("section", SECTIONS)
@pytest.mark.parametrize("slab", [SOLID, DECK])
@pytest.mark.parametrize("width", [0.0, 0.4, 3.0])
def test_transformed_section(section, slab, width):
    (ys, steel), (yc, concrete) = steel_fibres(section), slab_fibres(slab, width / 7)

    def moment(axis, power):
        return steel @ (ys - axis) ** power + concrete @ (yc + section.d - axis).clip(0) ** power

    axis = brentq(moment, 0, 1, args=(1,))
    found = transformed(Shape(section, 355e6, 2e11), slab, given("be", width), given("n", 7))
    assert (found.axis.value, found.inertia.value) == approx((axis, moment(axis, 2)), rel=1e-3)


@pytest.mark.parametrize("section", SECTIONS)
def test_cracked_section(section):
    y, area = steel_fibres(section)
    y, area = np.append(y, section.d + 0.105), np.append(area, 12e-4)
    axis = y @ area / area.sum()
    found = cracked(Shape(section, 355e6, 2e11), DECK, given("Asr", 12e-4))
    assert (found.axis.value, found.inertia.value) == approx((axis, area @ (y - axis) ** 2), rel=1e-3)


@pytest.mark.parametrize("section", SECTIONS)
@pytest.mark.parametrize("web_lost", [0, 0.4, 1])
def test_plastic_moment_with_the_axis_in_the_web_the_fillets_the_flange_or_the_slab(section, web_lost):
    """The formulas treat the fillets as web or as flange, which costs up to 0.3%."""
    y, area = steel_fibres(section, web_lost)
    for degree in np.linspace(0, 1, 41):
        tension = np.cumsum(area) <= area.sum() * (1 + degree) / 2 * (1 + 1e-9)
        exact = 355e6 * (np.where(tension, area, -area) @ (section.d + 0.1 - y))
        force, lost = given("C", degree * area.sum() * 355e6), given("ρ", web_lost) if web_lost else None
        with np.errstate(divide="ignore", invalid="ignore"):
            found = plastic_moment(Shape(section, 355e6, 2e11), force, given("d1", 0.1), lost)
        assert found.value == approx(exact, rel=3e-3)


@pytest.mark.parametrize("part", [0.2, 0.7, 0.85, 1.0])
def test_the_stress_block_reaches_into_ribs_along_the_beam(part):
    y, area = slab_fibres(DECK, 2.0, in_ribs=0.5)
    block = area * (np.cumsum(area) <= part * area.sum() * (1 + 1e-9))
    found = force_height(DECK, given("C", block.sum() * 20e6), given("be", 2.0), given("f", 20e6), True)
    assert found.value == approx(block @ y / block.sum(), rel=1e-3)
