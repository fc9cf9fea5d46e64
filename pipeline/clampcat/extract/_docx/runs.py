"""The text that a Word paragraph shows, with tracked changes accepted."""

import re
from collections.abc import Iterator

from lxml.etree import _Element as Element

from clampcat.extract._cells.plain import END, SUB, SUP, printable

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"

_SPACES = {"tab": " ", "ptab": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
# Deleted text, a field's code, properties, and what floats or is the second form of something else.
_NOT_IN_THE_LINE = frozenset(
    ("del", "moveFrom", "instrText", "pPr", "rPr", "sdtPr", "drawing", "pict", "object", "Fallback", "rt")
)
_MATH_SCRIPTS = {"sup": SUP, "sub": SUB}
# Codes of the font Symbol. Any other glyph of a symbol font is unknown.
_SYMBOLS = {
    0x66: "φ", 0x6D: "µ", 0x73: "σ", 0xA3: "≤", 0xB0: "°", 0xB1: "±", 0xB3: "≥", 0xB4: "×", 0xB7: "•",
    0xC6: "Ø", 0xD7: "·", 0x44: "Δ", 0x2D: "-", 0x2A: "*",
}  # fmt: skip
_SWITCHES = ("vanish", "strike", "dstrike", "b")
_LEAST_RAISE_HALF_POINTS = 3
_MOST_PARENT_STYLES = 10

Properties = dict[str, str]


def local_name(element: Element) -> str:
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def setting(element: Element | None, *path: str) -> str | None:
    """The value of a property; "true" for one that is only switched on."""
    found = element.find("/".join(W + name for name in path)) if element is not None else None
    return None if found is None else found.get(f"{W}val", "true")


def whole_number(text: str | None, default: int = 0) -> int:
    return int(text) if text and re.fullmatch("-?[0-9]{1,9}", text) else default


class Runs:
    """Knows the document's styles, and numbers its notes as they are met."""

    def __init__(self, styles: Element) -> None:
        self._styles = {style.get(f"{W}styleId"): style for style in styles.iter(f"{W}style")}
        self.notes: list[tuple[str, str]] = []  # the tags and ids of those that were referred to

    def text(self, paragraph: Element) -> str:
        """With raised and lowered runs marked for `plain_cell` and `plain_line`."""
        # Word cuts a raised 12 into two runs at will.
        return self._inside(paragraph, paragraph).replace(END + SUP, "")

    def level(self, paragraph: Element) -> int | None:
        for holder in (paragraph, *self._chain(setting(paragraph, "pPr", "pStyle"))):
            name = (setting(holder, "name") or "").lower()  # stored in English in every language
            if found := re.fullmatch("heading ([1-9])|title", name):
                return int(found[1] or 1)
            if (outline := whole_number(setting(holder, "pPr", "outlineLvl"), -1)) in range(9):
                return outline + 1
        return None

    def is_bold(self, paragraph: Element) -> bool:
        runs = [run for run in paragraph.iter(f"{W}r") if (run.findtext(f"{W}t") or "").strip()]
        return bool(runs) and all("b" in self._properties(run, paragraph) for run in runs)

    def _inside(self, element: Element, paragraph: Element) -> str:
        name = local_name(element)
        if name in _NOT_IN_THE_LINE:
            return ""
        if name == "t":
            return printable(element.text or "")
        if name in _SPACES or name == "sym":
            return _SPACES.get(name) or _symbol(element)
        if name in ("footnoteReference", "endnoteReference"):
            self.notes.append((name.removesuffix("Reference"), element.get(f"{W}id", "")))
            return f" {SUP}{len(self.notes)}{END}"
        text = "".join(self._inside(child, paragraph) for child in element)
        if name == "r":
            return _styled(text, self._properties(element, paragraph))
        if name == "den":
            return f"/{text}"
        return _MATH_SCRIPTS[name] + text + END if name in _MATH_SCRIPTS and END not in text else text

    def _chain(self, style_id: str | None) -> Iterator[Element]:
        for _ in range(_MOST_PARENT_STYLES):
            if style_id is None or style_id not in self._styles:
                return
            yield self._styles[style_id]
            style_id = setting(self._styles[style_id], "basedOn")

    def _properties(self, run: Element, paragraph: Element) -> Properties:
        """Those of the run before those of its styles. Switches that are off are left out."""
        styles = (
            *self._chain(setting(run, "rPr", "rStyle")),
            *self._chain(setting(paragraph, "pPr", "pStyle")),
        )
        found = {
            local_name(each): each.get(f"{W}val", "true")
            for holder in reversed((run, *styles))
            for each in holder.iterfind(f"{W}rPr/*")
        }
        return {
            name: value
            for name, value in found.items()
            if name not in _SWITCHES or value in ("true", "1", "on")
        }


def _symbol(element: Element) -> str:
    code = element.get(f"{W}char", "")[-2:]
    known = element.get(f"{W}font") == "Symbol" and re.fullmatch("[0-9A-Fa-f]{2}", code)
    return _SYMBOLS.get(int(code, 16), "\ufffd") if known else "\ufffd"


def _styled(text: str, properties: Properties) -> str:
    if "vanish" in properties:
        return ""
    if "strike" in properties or "dstrike" in properties:
        return " "
    if END in text or not text.strip():
        return text
    script, height = properties.get("vertAlign"), whole_number(properties.get("position"))
    if script == "superscript" or height >= _LEAST_RAISE_HALF_POINTS:
        return SUP + text + END
    return SUB + text + END if script == "subscript" or height <= -_LEAST_RAISE_HALF_POINTS else text
