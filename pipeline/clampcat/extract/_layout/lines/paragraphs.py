"""Set paragraphs aside, so that a table beside them is not read together with their lines."""

from dataclasses import dataclass

from clampcat.extract._layout.shapes import Line, Phrase
from clampcat.extract._layout.text_forms import is_sentence
from clampcat.extract._layout.tolerances import TOL

_STRETCHED_SPACE_EM = 1.5  # the widest that justification makes
_INDENT_EM = 3  # of a paragraph's first line
_LINE_PITCH_EM = 2.1
_FULL_LINE_SHARE = 0.75  # of the paragraph's width; a shorter line ends it
_FULL_LINES = 3  # the fewest in a paragraph
_FLOWING_SHARE = 0.4  # of its lines, which start with a small letter


@dataclass(slots=True)
class _ParagraphLine:
    """The phrases of one line of a paragraph; justification may have pulled them apart."""

    phrases: list[Phrase]
    text: str
    x0: float
    x1: float
    y: float

    def is_full(self, right: float) -> bool:
        return self.x1 - self.x0 > _FULL_LINE_SHARE * (right - self.x0)


_Chain = list[_ParagraphLine]


def find_prose(lines: list[Line]) -> set[Phrase]:
    """The phrases that are part of a paragraph."""
    open_chains: list[_Chain] = []
    chains: list[_Chain] = []
    for line in lines:
        open_chains = [chain for chain in open_chains if line.y - chain[-1].y < _LINE_PITCH_EM * line.size]
        for run in _runs(line, [chain[-1].x0 for chain in open_chains]):
            chain = next((chain for chain in open_chains if _goes_on(chain, run)), None)
            if chain is not None:
                chain.append(run)
            elif is_sentence(run.text):
                chains.append([run])
                open_chains.append(chains[-1])
    return {phrase for chain in filter(_is_paragraph, chains) for run in chain for phrase in run.phrases}


def _runs(line: Line, margins: list[float]) -> list[_ParagraphLine]:
    """Join the line's phrases of words that only a stretched space parts."""
    runs: list[_ParagraphLine] = []
    run = None
    for phrase in line.phrases:
        if phrase.numeric:
            run = None
        elif run is not None and _extends(run, phrase, margins):
            run.phrases.append(phrase)
            run.text, run.x1 = f"{run.text} {phrase.text}", phrase.x1
        else:
            runs.append(run := _ParagraphLine([phrase], phrase.text, phrase.x0, phrase.x1, phrase.y))
    return runs


def _extends(run: _ParagraphLine, phrase: Phrase, margins: list[float]) -> bool:
    """Is it more of this run? A gutter may be as narrow as a space, so a margin above starts a new one."""
    size = phrase.size
    near = (
        phrase.x0 - run.x1 < _STRETCHED_SPACE_EM * size and abs(phrase.y - run.y) < TOL.same_baseline * size
    )
    return near and all(abs(phrase.x0 - margin) > TOL.exact * size for margin in margins)


def _goes_on(chain: _Chain, run: _ParagraphLine) -> bool:
    """Does the run start under a full last line of the chain?"""
    last = chain[-1]
    slack = (_INDENT_EM if len(chain) == 1 else TOL.aligned) * run.phrases[0].size
    return abs(run.x0 - last.x0) < slack and run.y > last.y and last.is_full(max(other.x1 for other in chain))


def _is_paragraph(chain: _Chain) -> bool:
    right = max(run.x1 for run in chain)
    full = [run for run in chain if run.is_full(right) and is_sentence(run.text)]
    if len(full) < max(_FULL_LINES, TOL.most * len(chain)):
        return False
    flowing = sum(run.text[0].islower() for run in chain[1:])
    return flowing >= _FLOWING_SHARE * len(chain) or (flowing > 0 and _is_justified(full))


def _is_justified(runs: _Chain) -> bool:
    """Do the lines end flush? It tells a paragraph where few start with a small letter, as in German."""
    ends = [run.x1 for run in runs[:-1]]
    return len(ends) > _FULL_LINES and max(ends) - min(ends) < TOL.aligned * runs[0].phrases[0].size
