"""Text with raised and lowered runs -> the plain text and footnote marks of a cell or line."""

import re
import unicodedata

# Readers wrap runs in these control characters, which `printable` has removed from the document's own text.
SUP, SUB, END = "\x01", "\x02", "\x03"

RAISED, _LOWERED, LEVEL = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾", "₀₁₂₃₄₅₆₇₈₉₊₋₍₎", "0123456789+-()"
_RAISE = str.maketrans(LEVEL, RAISED)
# Full-width forms, the ideographic space, squared units such as ㎜, and mathematical letters and digits.
_STYLED = re.compile("[\uff01-\uff5e\u3000\u3380-\u33df\u210e\U0001d400-\U0001d7ff]+")
_SURROGATE = re.compile("[\ud800-\udfff]")
_INVISIBLE = re.compile(
    "\x1b\\[[0-9;]*m|[\x00-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\xad\u200b-\u200f\u202a-\u202e\u2060\ufeff]"
)
_SCRIPT_CHARACTERS = re.compile(f"[{RAISED}]+|[{_LOWERED}\u2090-\u209c]+")
_RUN = re.compile(f"( ?)([{SUP}{SUB}])([^{SUP}{SUB}{END}]*){END}")
_SENTINELS = re.compile(f"[{SUP}{SUB}{END}]")
_FRACTION = re.compile(f"{SUP}([0-9]+){END} ?[/⁄] ?{SUB}?([0-9]+){END}?")
_UNIT_WITH_POWER = re.compile(r"(?<![^\W\d])(?:(?:kg)?[mcd]?m|in|inch|ft|lb-?in|lb-?ft|s|min)$")
_POWER_OF_TEN = re.compile(r"(?<![0-9.,])10$")
_SYMBOL = re.compile(r"(?<![^\W\d])[^\W\d]{1,2}$")
_MARK = re.compile(r"[(\[]?(?:[0-9]{1,2}|[a-zA-Z]|[*†‡§#]{1,3})[)\]]?")


def printable(text: str) -> str:
    return _INVISIBLE.sub("", text)


def fold_figures(text: str) -> str:
    """Styled letters and digits as the plain ones, also where they come as two surrogates."""
    if text.isascii():
        return text
    if _SURROGATE.search(text):
        text = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    return _STYLED.sub(_unstyled, text)


def _unstyled(match: re.Match[str]) -> str:
    return re.sub("(?<=m)2$", "²", unicodedata.normalize("NFKC", match[0]))


def superscript(mark: str) -> str:
    return mark.translate(_RAISE)


def plain_cell(text: str) -> tuple[str, tuple[str, ...]]:
    """The text, and the footnote marks that were taken out of it."""
    if text.isascii() and text.isprintable():
        return " ".join(text.split()), ()
    marks: list[str] = []
    resolved = _resolve(text, marks)
    return (resolved, tuple(marks)) if resolved else (" ".join(marks), ())


def plain_line(text: str) -> str:
    """Marks stay in a line of text, set off so that they cannot join a number."""
    return " ".join(text.split()) if text.isascii() and text.isprintable() else _resolve(text, None)


def _resolve(text: str, marks: list[str] | None) -> str:
    text = _SCRIPT_CHARACTERS.sub(_as_run, _tidy(unicodedata.normalize("NFC", fold_figures(text))))
    text = text.replace(END + SUP, END + " " + SUP)
    text = _FRACTION.sub(r" \1/\2", text)

    formula = marks is None and bool(re.search("[=√≤≥]", text))

    def replace(match: re.Match[str]) -> str:
        before, content = text[max(0, match.start() - 12) : match.start()], match[3].strip()
        if not content:
            return match[1] + match[3]
        if match[2] == SUB:
            joins = _SYMBOL.search(before) or (not match[1] and not before[-1:].isdigit())
            return content if joins else " " + content
        power = content.replace("−", "-").replace("–", "-")
        if (formula and power.isdigit()) or _is_power(before, power, text[match.end() :][:1]):
            return power.translate(_RAISE)
        found = [part for part in re.split(r"[, ]+|(?<=\))", content) if part]
        if not all(_MARK.fullmatch(part) for part in found):
            return (" " if before[-1:].isdigit() else match[1]) + content
        if marks is None:
            return " " + " ".join(part + ")" if part.isalnum() else part for part in found) + " "
        marks.extend(found)
        return " " if text[match.end() :][:1].isalnum() else ""

    return _tidy(_SENTINELS.sub(" ", _RUN.sub(replace, text)))


def _is_power(before: str, power: str, after: str) -> bool:
    if power in ("2", "3", "4", "-1", "-2") and _UNIT_WITH_POWER.search(before):
        return True
    if not re.fullmatch("-?[0-9]", power):
        return False
    if _POWER_OF_TEN.search(before):
        # A cell that holds only a 10 with a raised digit is a value with a footnote.
        return power[0] == "-" or bool(re.search(r"[×·*(\[] ?10$", before)) or bool(after)
    return False


def _as_run(match: re.Match[str]) -> str:
    return (SUP if match[0][0] in RAISED else SUB) + unicodedata.normalize("NFKC", match[0]) + END


def _tidy(text: str) -> str:
    lines = (" ".join(line.split()) for line in text.split("\n"))
    return "\n".join(line for line in lines if line)
