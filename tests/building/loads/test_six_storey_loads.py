"""The recomputed loads of a worked design of a six-storey shop in Tehran, to Part 6 (2013)."""

import pytest

from building.loads import BuildUp, Snow, Wind, partition_load, roof_snow, static_wind
from calcs.units import GRAVITY as KGF

LEVELS = (4.0, 7.2, 10.4, 13.6, 16.8, 20.0)


def recomputed(value):
    return pytest.approx(value, rel=5e-3)  # The source rounds its intermediate figures.


def layer(metres, density, **more):
    return {"thickness": f"{metres} m", "density": f"{density} kg/m3", **more}


def sheet(weight):
    return {"weight": f"{weight} kgf/m2"}


MORTAR, RENDER, BRICK = layer(0.02, 2100), layer(0.02, 1600), layer(0.07, 850)
# The source counts one rib to the metre.
DECK = [
    MORTAR,
    layer(0.05, 2500),
    layer(0.2, 2500, width="0.1 m", spacing="1 m"),
    sheet(5),
    RENDER,
    layer(0.01, 1300),
]
WALL = [MORTAR, BRICK | {"count": 2}, sheet(15), RENDER, layer(0.015, 1300)]
SLOPE = {"slope": 26.57}
STAIR = [
    layer(0.03, 2700),
    layer(0.02, 2400, width="0.2 m", spacing="0.4 m"),
    layer(0.0875, 1700),
    *(one | SLOPE for one in (layer(0.1, 2500), RENDER, layer(0.01, 1300))),
]


@pytest.mark.parametrize(
    ("layers", "weight"),
    [
        pytest.param([sheet(15), layer(0.1, 1300), *DECK], 412, id="roof"),
        pytest.param([layer(0.01, 2100), layer(0.05, 1300), *DECK], 353, id="floor"),
        pytest.param(
            [layer(0.015, 2100), MORTAR, layer(0.15, 2500), RENDER, layer(0.015, 1300)], 500, id="landing"
        ),
        pytest.param(WALL, 227.5, id="wall"),
        pytest.param([*WALL, {"thickness": "2 cm", "material": "granite"}], 283.5, id="facade"),
        pytest.param([layer(0.015, 1300, count=2), RENDER | {"count": 2}, BRICK], 162.5, id="partition"),
        pytest.param([MORTAR | {"count": 2}, BRICK, sheet(12 / 0.8)], 126.8 / 0.8, id="parapet"),
        pytest.param(STAIR, 583.6, id="stair"),
    ],
)
def test_layers(layers, weight):
    build_up = BuildUp(name="any", layers=layers)
    assert build_up.weight / KGF == recomputed(weight)
    assert sum(pressure for _, pressure in build_up.rows) == pytest.approx(build_up.weight)


@pytest.mark.parametrize(("height", "computed"), [(3.7, 123.22), (2.9, 96.58)])
def test_partitions(height, computed):
    assert partition_load(162.5 * KGF, 93.35 * height, 455.5, 3500).computed / KGF == recomputed(computed)


def test_snow():
    snow = roof_snow(Snow(zone=4))
    assert (snow.pressure, snow.depth) == recomputed((1050, 0.369))
    assert {step.result.symbol: step.result.value for step in snow.working}["Pm"] == 1000
    assert snow.is_heavy_zone


def test_wind():
    wind = static_wind(Wind(speed="100 km/h", terrain="urban", parapet="0.8 m"), LEVELS, 26.0, 20.7)
    faces = dict(wind.faces)
    names = ("windward, at the base", "leeward", "sides", "roof")
    assert [faces[name] for name in names] == recomputed([687, -429, -709, -1012])
    # Above 12 m the source takes the mean of the two ends; the curve itself is integrated here.
    assert (faces["windward, at the base"] + faces["windward, at the top"]) / 2 == recomputed(748)
    assert wind.base_shear == recomputed(617.4e3)
    assert sum(wind.forces) == pytest.approx(wind.base_shear)
