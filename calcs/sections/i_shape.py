"""Properties of doubly symmetric I-sections, rolled or welded."""

import math

from calcs.errors import InputError
from calcs.sections.section import Section


def welded_section(d: float, bf: float, tf: float, tw: float) -> Section:
    """Three plates, in metres, `d` being the overall depth. The welds are not counted."""
    if not all(math.isfinite(size) and size > 0 for size in (d, bf, tf, tw)):
        raise InputError("", "a plate has no size", "give d, bf, tf and tw above zero")
    if 2 * tf >= d:
        raise InputError("tf", "the two flanges fill the whole depth", "check tf and d, and their units")
    if max(tw, tf) >= bf:
        raise InputError("bf", "the flange is no wider than a plate is thick", "check bf, tf and tw")
    name = "I" + "x".join(f"{size * 1000:.5g}" for size in (d, bf, tf, tw))
    return i_section(name, "welded", d, bf, tf, tw, r=0.0)


def i_section(name: str, family: str, d: float, bf: float, tf: float, tw: float, r: float) -> Section:
    """Parallel flanges and a web, with four circular fillets of radius `r`; none means welded."""
    web = d - 2 * tf
    fillet = (1 - math.pi / 4) * r**2
    from_corner = (10 - 3 * math.pi) / (12 - 3 * math.pi) * r
    own_inertia = (1 - 5 * math.pi / 16) * r**4 - fillet * from_corner**2
    arm, arm_minor = web / 2 - from_corner, tw / 2 + from_corner
    inertia = (bf * d**3 - (bf - tw) * web**3) / 12 + 4 * (own_inertia + fillet * arm**2)
    inertia_minor = (2 * tf * bf**3 + web * tw**3) / 12 + 4 * (own_inertia + fillet * arm_minor**2)
    return Section(
        name=name,
        family=family,
        shape="I",
        welded=r == 0,
        d=d,
        bf=bf,
        tf=tf,
        tw=tw,
        r=r,
        area=2 * bf * tf + web * tw + 4 * fillet,
        inertia=inertia,
        inertia_minor=inertia_minor,
        torsion=_torsion_constant(web, bf, tf, tw, r),
        warping=inertia_minor * (d - tf) ** 2 / 4,
        plastic_modulus=bf * tf * (d - tf) + tw * web**2 / 4 + 4 * fillet * arm,
        plastic_modulus_minor=tf * bf**2 / 2 + web * tw**2 / 4 + 4 * fillet * arm_minor,
        elastic_modulus=2 * inertia / d,
        elastic_modulus_minor=2 * inertia_minor / bf,
        shear_area=d * tw,
        shear_area_minor=5 / 6 * 2 * bf * tf,
    )


def _torsion_constant(web: float, bf: float, tf: float, tw: float, r: float) -> float:
    """Thin plates; if rolled, with El Darwish and Johnston's (1965) terms for junctions and tips."""
    plates = (2 * bf * tf**3 + web * tw**3) / 3
    if r == 0:
        return plates
    alpha = -0.042 + (0.2204 * tw + 0.1355 * r) / tf - (0.0865 * r * tw + 0.0725 * tw**2) / tf**2
    inscribed_circle = ((tf + r) ** 2 + (r + tw / 4) * tw) / (2 * r + tf)
    return plates + 2 * alpha * inscribed_circle**4 - 0.42 * tf**4
