"""Turn PDFium's character codes into the characters that the page shows."""

import re
from typing import NamedTuple

import numpy as np

from clampcat.extract._cells.plain import fold_figures
from clampcat.extract._layout.geometry import Array

# Until OCR has had its turn, each glyph without Unicode has a private code of its own from here on.
FIRST_STAND_IN = 0xF0000
STAND_INS = re.compile("[\U000f0000-\U0010ffff]")
_LAST_CODE = 0x10FFFF
_UNKNOWN = 0xFFFD
_IS_SPACE = np.zeros(0x10000, bool)
_IS_SPACE[[*map(ord, "\t\n\r \xa0\u2028\u2029\u202f\u205f\u3000\uf020"), *range(0x2000, 0x200B)]] = True

_PRIVATE = range(0xE000, 0xF900)
_ZERO_WIDTH = [0x200B, 0x200C, 0x200D, 0x200E, 0x200F, 0x2060, 0xFEFF]
_HYPHENS = [0x02, 0xAD, 0x2010, 0x2011, 0xFFFE]  # PDFium gives 2 for a hyphen that ends a line
_SYMBOL_FONT = re.compile(r"(?:^|\+)(?:(?:MT|Euclid)\W?)?(?:Symbol(?![as])|StandardSym)", re.IGNORECASE)
_PRIVATE_SYMBOL_FONT = re.compile(r"(?:Open|Star)Symbol")  # it has Latin letters as well
_DINGBAT_FONT = re.compile(r"(?:wing|web)dings|dingbat|monotype ?sorts", re.IGNORECASE)
_PRIVATE_PAGE = 0xF000  # where Windows puts the codes of a symbol font

# Adobe's Symbol encoding, where it differs from ASCII.
_SYMBOL = {
    **dict(zip(range(0x41, 0x5B), "ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ", strict=True)),
    **dict(zip(range(0x61, 0x7B), "αβχδεφγηιϕκλµνοπθρστυϖωξψζ", strict=True)),
    **dict(zip(b"\x2d\x40\x5e\xa2\xa3\xa5\xa8\xab\xac\xad\xae\xaf", "−≅⊥′≤∞♦↔←↑→↓", strict=True)),
    **dict(zip(b"\xb0\xb1\xb2\xb3\xb4\xb7\xb8\xb9\xbb\xbe\xc6\xd6\xd7\xe5", "°±″≥×•÷≠≈—Ø√·∑", strict=True)),
    **dict(zip(b"\xd2\xd3\xd4\xe2\xe3\xe4", "®©™®©™", strict=True)),
}
# The font has none of these, so they are its raw codes read as Windows text. ¥ is the Macintosh's code of ×.
_MISREAD = {code: _SYMBOL[code] for code in _SYMBOL if chr(code).isalpha() or chr(code) in "¢£²³´¸¹»"}
_MISREAD[ord("¥")] = "×"
_LIGATURES = str.maketrans({"ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl", "ﬃ": "ffi", "ﬄ": "ffl", "∅": "Ø", "⁄": "/"})
_FRACTION = re.compile(r"(\d?)([⁰¹²³⁴-⁹]+/[\d₀-₉]+)")
_LEVEL = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉", "0123456789" * 2)


class Font(NamedTuple):
    address: int
    name: str


def are_spaces(codes: Array) -> Array:
    return _IS_SPACE.take(codes, mode="clip")


def repair_codes(codes: Array, unmapped: Array, font_of: Array, fonts: list[Font]) -> Array:
    """Return Unicode for each glyph: a stand-in where it has none, and 0 where there is nothing to see."""
    _join_surrogates(codes, unmapped)
    symbolic = {f for f in fonts if _SYMBOL_FONT.search(f.name) or _DINGBAT_FONT.search(f.name)}
    odd = unmapped | (codes < 0x20) | ((codes >= 0x7F) & (codes < 0xB0)) | (codes >= 0x2000)
    if symbolic:
        odd |= np.array([font in symbolic for font in fonts])[font_of]
    stand_ins: dict[object, int] = {}
    for index in np.flatnonzero(odd).tolist():
        code, font = int(codes[index]), fonts[font_of[index]]
        codes[index] = _repair(code, bool(unmapped[index]), font.name)
        if codes[index] == _UNKNOWN:
            # A broken map may give one code to many glyphs.
            glyph = (font, code) if unmapped[index] or code in _PRIVATE else index
            codes[index] = min(FIRST_STAND_IN + stand_ins.setdefault(glyph, len(stand_ins)), _LAST_CODE)
    return codes


def _join_surrogates(codes: Array, unmapped: Array) -> None:
    """PDFium gives a character beyond U+FFFF as two, in one box."""
    high = np.flatnonzero((codes[:-1] >> 10 == 0x36) & (codes[1:] >> 10 == 0x37) & ~unmapped[:-1])
    codes[high] = 0x10000 + ((codes[high] & 0x3FF) << 10) + (codes[high + 1] & 0x3FF)
    codes[high + 1] = _ZERO_WIDTH[0]


def _repair(code: int, unmapped: bool, font: str) -> int:
    private = code in _PRIVATE
    if (private or not unmapped) and (symbol := _symbol(code, font)):
        return symbol
    # The code of a tick or an arrow may be that of a digit.
    if (private or unmapped or code < 0x100) and _DINGBAT_FONT.search(font):
        return ord("•")
    return _UNKNOWN if unmapped or private else _plain_code(code)


def _symbol(code: int, font: str) -> int | None:
    """The character for a Symbol font's raw code, which its map gives as a private or a Latin one."""
    if code not in _PRIVATE:
        return ord(_MISREAD[code]) if code in _MISREAD and _SYMBOL_FONT.search(font) else None
    low = code - _PRIVATE_PAGE
    if not (_SYMBOL_FONT.search(font) or _PRIVATE_SYMBOL_FONT.search(font)):
        return None
    return ord(_SYMBOL[low]) if low in _SYMBOL else low if 0x20 < low < 0x7F else None


def _plain_code(code: int) -> int:
    if code in _HYPHENS:
        return ord("-")
    if code in _ZERO_WIDTH:
        return 0
    unprintable = code < 0x20 or 0x7F <= code < 0xA0 or 0xD800 <= code < 0xE000 or code >= FIRST_STAND_IN
    return _UNKNOWN if unprintable else ord(fold_figures(chr(code))[0])


def plain(text: str) -> str:
    return _FRACTION.sub(_plain_fraction, text.translate(_LIGATURES))


def _plain_fraction(match: re.Match[str]) -> str:
    return (match[1] and match[1] + " ") + match[2].translate(_LEVEL)
