"""Every element benchmark. `python -m tests.fem.verification.table` prints them in Markdown."""

from functools import partial

from tests.fem.models import SHAPES
from tests.fem.verification import beams, macneal_harder, plates, rates

_SHELL_CASES = (
    macneal_harder.patch,
    macneal_harder.straight_cantilever,
    macneal_harder.twisted_beam,
    macneal_harder.scordelis_lo,
    plates.square_plates,
    plates.morley_skew_plate,
    plates.nafems_vibration,
    beams.stiffened_plates,
    rates.plate_rates,
)
CASES = {(shape, case.__name__): partial(case, shape) for shape in SHAPES for case in _SHELL_CASES}
CASES |= {("beam", case.__name__): case for case in (beams.timoshenko_beam, rates.beam_rates)}

_TRAPEZOID = "A distorted four-node membrane locks in bending, one element deep (MacNeal 1987)"
_CONSTANT_STRAIN = "A constant-strain membrane is stiff in bending until many elements deep"
_EDGE_SHEAR = "Elements longer than the thickness give thin-plate torsion, J = b t^3 / 3"
_COARSE = "Six elements along, with the root's anticlastic curvature held"
_OBTUSE = "Singular obtuse corners: the error falls by only a quarter or a third as the mesh is halved"
KNOWN_LIMITS = {
    ("quad", "cantilever, trapezoids, in plane"): (-0.948, _TRAPEZOID),
    ("quad", "cantilever, parallelograms, in plane"): (-0.368, _TRAPEZOID),
    ("quad", "cantilever, rectangles, twist"): (-0.307, _EDGE_SHEAR),
    ("quad", "cantilever, trapezoids, twist"): (-0.308, _EDGE_SHEAR),
    ("quad", "cantilever, parallelograms, twist"): (-0.309, _EDGE_SHEAR),
    ("quad", "thin skew plate, deflection"): (0.025, _OBTUSE),
    ("quad", "thin skew plate, minor moment"): (0.038, _OBTUSE),
    ("triangle", "cantilever, rectangles, in plane"): (-0.968, _CONSTANT_STRAIN),
    ("triangle", "cantilever, trapezoids, in plane"): (-0.981, _CONSTANT_STRAIN),
    ("triangle", "cantilever, parallelograms, in plane"): (-0.978, _CONSTANT_STRAIN),
    ("triangle", "cantilever, trapezoids / 48, in plane"): (-0.022, _CONSTANT_STRAIN),
    ("triangle", "cantilever, rectangles, out of plane"): (-0.023, _COARSE),
    ("triangle", "cantilever, trapezoids, out of plane"): (-0.021, _COARSE),
    ("triangle", "cantilever, rectangles, twist"): (-0.320, _EDGE_SHEAR),
    ("triangle", "cantilever, trapezoids, twist"): (-0.319, _EDGE_SHEAR),
    ("triangle", "cantilever, parallelograms, twist"): (-0.319, _EDGE_SHEAR),
    ("triangle", "twisted beam, out of plane"): (-0.168, _CONSTANT_STRAIN),
    ("triangle", "thin skew plate, minor moment"): (0.028, _OBTUSE),
}
"""The rows that miss their tolerance: the error as last measured, and its cause."""


def main():
    print("| Element | Case | Computed | Reference | Error | Tolerance | Source | Known limit |")
    print("|---" * 8 + "|")
    for (element, _), case in CASES.items():
        for row in case():
            limit = "" if row.passed else KNOWN_LIMITS.get((element, row.name), (0, "UNEXPECTED"))[1]
            figures = (
                f"{row.computed:.5g} | {row.reference:.5g} | {row.error:+.2%} | {100 * row.tolerance:g}%"
            )
            print(f"| {element} | {row.name} | {figures} | {row.source} | {limit} |")


if __name__ == "__main__":
    main()
