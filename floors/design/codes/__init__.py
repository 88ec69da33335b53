"""The design codes. Each has a module of clauses, and a class that applies them to a beam."""

from floors.design.codes.aisc360_22 import Aisc360
from floors.design.codes.asd89 import Asd89
from floors.design.codes.code import Code
from floors.design.codes.en1994 import En1994
from floors.schema import Floor

_CODES: dict[str, type[Code]] = {"asd89": Asd89, "aisc360-22": Aisc360, "en1994": En1994}


def code_of(floor: Floor) -> Code:
    return _CODES[floor.design.code](floor)
