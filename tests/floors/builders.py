"""Small floors for tests, as the data of a floor file."""

import numpy as np

from calcs.sections import find_section
from floors.analysis import analyse_floor
from floors.schema import Floor

STEEL_E, CONCRETE_E, LIVE = 200e9, 30e9, 5e3
RIBBED = {
    "deck": "ribbed",
    "thickness": "130 mm",
    "rib_height": "60 mm",
    "rib_width": "150 mm",
    "rib_spacing": "300 mm",
    "rib_angle": 90,
}


def rectangle(x0, y0, x1, y1):
    return [[x0, y0], [x1, y0], [x1, y1], [x0, y1]]


def beam(name, start, end, section="IPE360", **more):
    return {"name": name, "section": section, "from": list(start), "to": list(end), **more}


def wall(*points, **more):
    return {"line": [list(point) for point in points], **more}


def floor_data(outline, beams=(), supports=(), slab=(), concrete=(), analysis=(), modes=0, **more):
    """A 120 mm solid slab under 5 kPa of live load, linear elastic."""
    return {
        "plan_unit": "m",
        "steel": {"fy": "355 MPa", "E": "200 GPa"},
        "concrete": {
            "fc": "30 MPa",
            "density": "2500 kg/m3",
            "E": "30 GPa",
            "poisson": 0.2,
            **dict(concrete),
        },
        "slab": {"outline": outline, "thickness": "120 mm", **dict(slab)},
        "beams": list(beams),
        "supports": list(supports),
        "loads": [{"case": "live", "pressure": "5 kPa"}],
        "analysis": {"cracking": False, **dict(analysis)},
        "modal": {"count": modes, "mass": {"self": 1, "superimposed": 0, "live": 0}, "concrete_factor": 1},
        **more,
    }


def solve(data, mesh_size=None):
    return analyse_floor(Floor(**data), mesh_size)


def tee(span=8.0, width=1.0, member=(), **more):
    """One beam under a narrow strip, on a wall at each end. With no Poisson effect, beam theory holds."""
    half = width / 2
    walls = [wall((x, -half), (x, half)) for x in (0, span)]
    beams = [beam("T", (0, 0), (span, 0), **dict(member))]
    more = {"supports": walls, "concrete": {"poisson": 0}, **more}
    return floor_data(rectangle(0, -half, span, half), beams, **more)


def transformed(width, thickness=0.12, modulus=CONCRETE_E, section="IPE360"):
    """Inertia in steel units, and the neutral axis above the soffit, by the parallel-axis theorem."""
    steel, area = find_section(section), width * thickness * modulus / STEEL_E
    lever = (steel.d + thickness) / 2
    inertia = steel.inertia + area * thickness**2 / 12 + steel.area * area / (steel.area + area) * lever**2
    return inertia, steel.d / 2 + lever * area / (steel.area + area)


def bay(gap=0.0, **more):
    """Two secondaries between two girders, with edge beams; the secondaries stop `gap` short at one end."""
    beams = [
        beam("S", (0, 2), (8 - gap, 2), repeat={"count": 2, "step": [0, 2]}),
        beam("E", (0, 0), (8, 0), repeat={"count": 2, "step": [0, 6]}),
        beam("G", (0, 0), (0, 6), "IPE450", repeat={"count": 2, "step": [8, 0]}),
    ]
    return floor_data(rectangle(0, 0, 8.4, 6), beams, [{"points": rectangle(0, 0, 8, 6)}], **more)


def irregular(**more):
    """A five-sided floor with a skew opening, skew and pinned beams, a wall, a column and every kind of load."""
    outline = [[0, 0], [12, 0], [13, 5], [7, 9], [0, 7]]
    beams = [beam(f"P{i}", outline[i], outline[i + 1], "IPE500") for i in range(4)]
    beams += [beam("G", (7, 0), (7, 9), "IPE550"), beam("A", (0, 2.3), (7, 3)), beam("B", (0, 4.8), (7, 6))]
    beams += [beam("C", (7, 3), (12.6, 3))]
    column = {"section": "HEB240", "height": "3.5 m", "angle": 20}
    supports = [
        {"points": [[12, 0], [13, 5], [7, 9]]},
        {"points": [[7, 0]], "column": column},
        wall((0, 0), (0, 7)),
    ]
    loads = [
        {"case": "live", "pressure": "3 kPa"},
        {"case": "live", "pressure": "2 kPa", "area": [[1, 1], [5.3, 0.7], [4.4, 4.1]]},
        {"case": "superimposed", "intensity": "4 kN/m", "line": [[1.1, 6.1], [6.4, 7.3]]},
        {"case": "superimposed", "force": "20 kN", "points": [[7, 4.4], [10.3, 1.7]]},
    ]
    slab = {**RIBBED, "openings": [[[8.5, 4], [10.5, 4.2], [10, 5.5], [8.4, 5.8]]]}
    return floor_data(outline, beams, supports, **{"slab": slab, "loads": loads, "modes": 3, **more})


def moved(data, degrees=0.0, shift=(0, 0), scale=1.0):
    """The same floor turned about the origin, shifted, and with its coordinates scaled."""
    c, s = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))

    def visit(value, key=None):
        if key in ("outline", "openings", "from", "to", "points", "line", "area", "step"):
            turned = np.reshape(value, (*np.shape(value)[:-1], 2)) @ [[c, s], [-s, c]]
            return ((turned + (0 if key == "step" else np.array(shift))) * scale).tolist()
        if isinstance(value, dict):
            return {name: visit(item, name) for name, item in value.items()}
        if isinstance(value, list):
            return [visit(item) for item in value]
        return value + degrees if key in ("rib_angle", "angle") else value

    return visit(data)


def headline(results):
    """Every peak, by name."""
    keys = ("deflection", "relative_deflection", "moment", "shear", "steel_stress", "concrete_stress")
    figures = {}
    for name, case in results.cases.items():
        figures |= {(name, "applied"): case.applied, (name, "deflection"): case.max_deflection}
        figures |= {(name, b, key): getattr(case.beams[b], key) for b in case.beams for key in keys}
    for index, mode in enumerate(results.modes):
        figures |= {(index, "frequency"): mode.frequency, (index, "mass"): mode.modal_mass}
    return figures
