"""The little LaTeX that PDF converters write, as text."""

import re

from clampcat.extract._cells.plain import END, SUB, SUP

_SYMBOLS = {
    "leq": " ≤ ", "le": " ≤ ", "geq": " ≥ ", "ge": " ≥ ", "neq": " ≠ ", "approx": " ≈ ", "lt": " < ",
    "gt": " > ", "cdot": " · ", "times": " × ", "div": " ÷ ", "pm": " ± ", "sim": "~", "to": " → ",
    "dots": " … ", "ldots": " … ", "cdots": " … ", "circ": "○", "bigcirc": "○", "bullet": "•",
    "degree": "°", "infty": "∞", "varnothing": "Ø", "emptyset": "Ø", "oslash": "Ø", "diameter": "Ø",
    "O": "Ø", "phi": "φ", "varphi": "φ", "Phi": "Φ", "mu": "µ", "sigma": "σ", "tau": "τ", "pi": "π",
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "Delta": "Δ", "epsilon": "ε", "eta": "η",
    "varepsilon": "ε", "lambda": "λ", "nu": "ν", "rho": "ρ", "omega": "ω", "sqrt": "√", "ast": "*",
    "dagger": "†", "prime": "'", "quad": " ", "qquad": " ", "max": "max", "min": "min",
}  # fmt: skip
_STYLES = re.compile(
    r"\\(?:text(?:bf|it|rm|normal)?|math(?:bf|it|rm|sf)|operatorname|boldsymbol|mbox|left|right|rm|bf"
    r"|displaystyle)(?![a-zA-Z])"
)
_COMMAND = re.compile(r"\\([a-zA-Z]+)( ?)")
_SINGLE_SCRIPT = re.compile(r"([_^])([^\s{}\\_^])")
# Innermost first, and a fraction as a whole.
_GROUP = re.compile(r"\\[dt]?frac ?\{([^{}]*)\} ?\{([^{}]*)\}|(?:([_^√])|(?<!frac)(?<!\}))\{([^{}]*)\}")
_MOST_NESTING = 12


def latex_to_text(source: str) -> str:
    text = re.sub(r"\^\{?\\circ\}?", "°", _STYLES.sub("", source))
    text = re.sub(r"\\[,;:! ]|\\\\|~", " ", text)
    text = _SINGLE_SCRIPT.sub(r"\1{\2}", replace_symbols(text))
    for _ in range(_MOST_NESTING):
        text, count = _GROUP.subn(_group, text)
        if not count:
            break
    return re.sub(r"\\([%&#$])|[{}]", r"\1", text)


def replace_symbols(text: str) -> str:
    def symbol(match: re.Match[str]) -> str:
        if match[1] not in _SYMBOLS:
            return match[0]
        return _SYMBOLS[match[1]] + ("" if match[1] == "mu" else match[2])

    return _COMMAND.sub(symbol, text)


def _group(match: re.Match[str]) -> str:
    if match[1] is not None:
        return f" {_bracketed(match[1])}/{_bracketed(match[2])}"
    prefix, content = match[3], match[4]
    if prefix == "√":
        return f"√({content})"
    return {"_": SUB + content + END, "^": SUP + content + END}.get(prefix, content)


def _bracketed(term: str) -> str:
    return f"({term.strip()})" if " " in term.strip() else term.strip()
