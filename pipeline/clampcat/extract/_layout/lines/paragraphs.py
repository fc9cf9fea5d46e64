"""Set paragraphs aside, so that a table beside them is not read together with their lines."""

from dataclasses import dataclass
from itertools import pairwise

from clampcat.extract._layout.lines.ruling import Ruling
from clampcat.extract._layout.shapes import Line, Phrase
from clampcat.extract._layout.text_forms import is_sentence
from clampcat.extract._layout.tolerances import TOL

_FULL_LINES = 3
# In font sizes.
_STRETCHED_SPACE = 1.5
_INDENT = 3
_LINE_PITCH = 2.1


@dataclass(slots=True)
class _ParagraphLine:
    """The phrases of one line of a paragraph; justification may have pulled them apart."""

    phrases: list[Phrase]

    @property
    def x0(self) -> float:
        return self.phrases[0].x0

    @property
    def x1(self) -> float:
        return self.phrases[-1].x1

    @property
    def y(self) -> float:
        return self.phrases[0].y

    @property
    def text(self) -> str:
        return " ".join(phrase.text for phrase in self.phrases)


def find_prose(lines: list[Line], ruling: Ruling) -> set[Phrase]:
    open_chains: list[list[_ParagraphLine]] = []
    chains: list[list[_ParagraphLine]] = []
    for line in lines:
        open_chains = [chain for chain in open_chains if line.y - chain[-1].y < _LINE_PITCH * line.size]
        for run in _runs(line, [chain[-1].x0 for chain in open_chains]):
            chain = next((chain for chain in open_chains if _goes_on(chain, run)), None)
            if chain is not None:
                chain.append(run)
            elif is_sentence(run.text):
                chains.append([run])
                open_chains.append(chains[-1])
    rows = [line for line in lines if line.figures > 1]
    paragraphs = [
        chain
        for chain in chains
        if _is_paragraph(chain) and not _in_a_cell(chain, ruling) and not _labels_rows(chain, rows)
    ]
    return {phrase for chain in paragraphs for run in chain for phrase in run.phrases}


def _runs(line: Line, margins: list[float]) -> list[_ParagraphLine]:
    """A gutter may be as narrow as a stretched space, so the margins of the lines above start a run too."""
    runs: list[_ParagraphLine] = []
    for last, phrase in pairwise([None, *line.phrases]):
        if phrase is None or phrase.numeric:
            continue
        near = last is not None and not last.numeric and phrase.x0 - last.x1 < _STRETCHED_SPACE * phrase.size
        near = near and all(abs(phrase.x0 - margin) > 0.01 * phrase.size for margin in margins)
        if near and abs(phrase.y - runs[-1].y) < 0.1 * phrase.size:
            runs[-1].phrases.append(phrase)
        else:
            runs.append(_ParagraphLine([phrase]))
    return runs


def _goes_on(chain: list[_ParagraphLine], run: _ParagraphLine) -> bool:
    last, size = chain[-1], run.phrases[0].size
    slack = _INDENT if len(chain) == 1 else TOL.aligned
    full = last.x1 - last.x0 > 0.7 * (max(other.x1 for other in chain) - last.x0)
    return full and run.y > last.y and abs(run.x0 - last.x0) < slack * size


def _is_paragraph(chain: list[_ParagraphLine]) -> bool:
    right = max(run.x1 for run in chain)
    full = [run for run in chain if run.x1 - run.x0 > 0.78 * (right - run.x0) and is_sentence(run.text)]
    flowing = sum(run.text[0].islower() for run in chain[1:])
    words = sum(len(phrase.words) for run in full for phrase in run.phrases)
    spread = sum(len(run.phrases) for run in full) > 0.8 * words
    return (
        len(full) >= max(_FULL_LINES, 0.7 * len(chain))
        and (flowing >= 0.4 * len(chain) or (flowing > 0 and _justified(full)))
        and not (spread and _ragged(full))
    )


def _justified(runs: list[_ParagraphLine]) -> bool:
    """It tells a paragraph where few lines start with a small letter, as in German."""
    ends = [run.x1 for run in runs[:-1]]
    return len(ends) > _FULL_LINES and max(ends) - min(ends) < TOL.aligned * runs[0].phrases[0].size


def _ragged(runs: list[_ParagraphLine]) -> bool:
    return max(run.x1 for run in runs[:-1]) - min(run.x1 for run in runs[:-1]) > 1


def _labels_rows(chain: list[_ParagraphLine], rows: list[Line]) -> bool:
    """Long labels that wrap have figures on exactly the baseline of every second or third line."""
    level = [any(abs(row.y - run.y) < 0.2 and row.x1 > run.x1 for row in rows) for run in chain]
    return sum(upper != lower for upper, lower in pairwise(level)) >= 0.5 * len(chain)


def _in_a_cell(chain: list[_ParagraphLine], ruling: Ruling) -> bool:
    """Closely between two rules that also serve other columns."""
    size = chain[0].phrases[0].size
    left, right = min(run.x0 for run in chain), max(run.x1 for run in chain)
    return all(
        any(
            rule.start < left + size
            and rule.end > right - size
            and rule.end - rule.start > right - left + 5 * size
            for rule in ruling.between(top, bottom)
        )
        for top, bottom in ((chain[0].y - 2 * size, chain[0].y), (chain[-1].y, chain[-1].y + 3 * size))
    )
