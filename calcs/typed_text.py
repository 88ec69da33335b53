"""Folding the many ways of typing a digit, a sign or a space into one."""

import re
import unicodedata

DIGITS = str.maketrans("۰۱۲۳۴۵۶۷۸۹٠١٢٣٤٥٦٧٨٩٫−", "01234567890123456789.-")
DIRECTION_MARKS = (
    "\u061c\u200b\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069\ufeff"
)

_SIGNS = str.maketrans(
    {
        **dict.fromkeys(DIRECTION_MARKS, ""),
        **dict.fromkeys("‐‑‒–—", "-"),
        **dict.fromkeys("′’‘´", "'"),
        **dict.fromkeys("″”“", '"'),
        **dict.fromkeys("·⋅∙•", "*"),
        **dict.fromkeys("٬،", ","),
    }
)
_POWER = re.compile("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_VULGAR_FRACTION = re.compile("[¼-¾⅐-⅞]")


def plain(text: str) -> str:
    """The text with ASCII digits, signs and single spaces."""
    if not text.isascii():
        # Left to NFKC alone, 10³ would become 103, and 6½ would become 61/2.
        text = _POWER.sub(r"^\g<0>", text.translate(_SIGNS))
        text = _VULGAR_FRACTION.sub(r" \g<0>", text)
        text = unicodedata.normalize("NFKC", text).translate(DIGITS).replace("⁄", "/")
    return " ".join(text.split())
