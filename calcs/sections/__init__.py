"""Steel sections: tabulated dimensions, with the properties computed from them."""

from calcs.sections.catalogue import FAMILIES, family_sections, find_section
from calcs.sections.i_shape import welded_section
from calcs.sections.section import Section

__all__ = ["FAMILIES", "Section", "family_sections", "find_section", "welded_section"]
